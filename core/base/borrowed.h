#pragma once

#include <algorithm>
#include <list>
#include <mutex>

namespace logos {

/// The sole use of a spare `T` that suits, or else of a new one. The spares' `bytes()` add up to `kMostBytes` at most.
/// It goes without a spare rather than wait for the lock, which a forked process may find held for ever.
template <typename T, std::size_t kMostBytes>
class Borrowed {
public:
    explicit Borrowed(const auto& suits) {
        if (const std::unique_lock lock(s_mutex, std::try_to_lock); lock) {
            s_spares = s_spares != nullptr ? s_spares : new std::list<T>;
            if (const auto spare = std::ranges::find_if(*s_spares, suits); spare != s_spares->end()) {
                m_own.splice(m_own.end(), *s_spares, spare);
            }
        }
        m_own.resize(1);
    }

    ~Borrowed() {
        if (const std::unique_lock lock(s_mutex, std::try_to_lock); lock && s_spares != nullptr) {
            s_spares->splice(s_spares->begin(), m_own);
            auto isTooMuch = [sum = std::size_t{0}](const T& spare) mutable {
                sum += std::max(spare.bytes(), kMostBytes / 256); // Tiny ones must not make the list long.
                return sum > kMostBytes;
            };
            m_own.splice(m_own.end(), *s_spares, std::ranges::find_if(*s_spares, isTooMuch), s_spares->end());
        }
    }

    Borrowed(const Borrowed&) = delete;
    Borrowed& operator=(const Borrowed&) = delete;

    T& get() { return m_own.front(); }

private:
    static inline std::mutex s_mutex;
    static inline std::list<T>* s_spares = nullptr; ///< The last used first. Never freed: a call may outlast `main`.
    std::list<T> m_own;                             ///< A list, so that giving it back allocates nothing.
};

} // namespace logos
