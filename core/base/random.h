#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>

namespace logos {

/// SplitMix64 with its own distributions: the standard ones differ between libraries, and a seed must mean one thing.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    /// An independent stream for one of many things, whatever the order in which they are visited.
    Random stream(std::int64_t key) const {
        Random mixer(m_state ^ (static_cast<std::uint64_t>(key) * 0xD1342543DE82EF95U));
        return Random(mixer.next());
    }

    /// From 0 up to, but not including, 1.
    double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    double between(double low, double high) { return low + (high - low) * unit(); }
    std::size_t below(std::size_t count) { return next() % count; }
    bool chance(double probability) { return unit() < probability; }
    double exponential(double mean) { return -mean * std::log(1 - unit()); }

    double normal(double sigma) {
        const double radius = std::sqrt(exponential(2));
        return sigma * radius * std::cos(2 * std::numbers::pi * unit());
    }

private:
    std::uint64_t next() {
        std::uint64_t bits = m_state += 0x9E3779B97F4A7C15U;
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
        return bits ^ (bits >> 31U);
    }

    std::uint64_t m_state;
};

} // namespace logos
