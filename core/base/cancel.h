#pragma once

#include <exception>
#include <stop_token>

namespace logos {

/// Thrown out of long work whose stop token was triggered.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

inline void throwIfCancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace logos
