#pragma once

#include "core/base/borrowed.h"

#include <cstddef>
#include <memory>
#include <vector>

namespace logos {

/// While one exists, its thread's `Buffer`s reuse the memory of earlier calls, because fresh pages from the kernel are
/// slow and malloc's settings belong to the user's program. No other thread shares it, so a buffer takes no lock.
class BufferWorkspace {
public:
    static constexpr std::size_t kMostBytes = 40 << 20;

    BufferWorkspace() {
        m_idle.get().blocks.reserve(kMostBlocks + 1); // So that `giveBack` cannot fail.
        s_idle = &m_idle.get();
    }
    ~BufferWorkspace() { s_idle = nullptr; }

    [[gnu::noinline, gnu::malloc]] static void* take(std::size_t bytes) {
        std::size_t capacity = 0;
        if (s_idle != nullptr && bytes >= kSmallestBlock) {
            const auto waste = [&](const Block& block) { return block[0].capacity - bytes; }; // Huge if too small.
            const auto best = std::ranges::min_element(s_idle->blocks, {}, waste);
            if (best != s_idle->blocks.end() && waste(*best) <= bytes) {
                return s_idle->remove(best).release() + 1;
            }
            capacity = bytes + bytes / 8; // The next scan may have a few more points.
        }
        const std::size_t units = (std::max(bytes, capacity) + sizeof(Unit) - 1) / sizeof(Unit);
        Block block = std::make_unique_for_overwrite<Unit[]>(1 + units);
        block[0].capacity = capacity;
        return block.release() + 1;
    }

    [[gnu::noinline]] static void giveBack(void* memory) noexcept {
        if (Block block(static_cast<Unit*>(memory) - 1); s_idle != nullptr && block[0].capacity > 0) {
            s_idle->total += block[0].capacity;
            s_idle->blocks.push_back(std::move(block));
            while (s_idle->blocks.size() > kMostBlocks || s_idle->total > kMostBytes) {
                s_idle->remove(s_idle->blocks.begin());
            }
        }
    }

private:
    static constexpr std::size_t kSmallestBlock = 8 << 10; ///< malloc reuses smaller ones well.
    static constexpr std::size_t kMostBlocks = 128;

    struct alignas(std::max_align_t) Unit {
        std::size_t capacity;
    };
    /// Its first unit tells the bytes in the others, or 0 if it is not to be kept.
    using Block = std::unique_ptr<Unit[]>;

    struct Idle {
        std::vector<Block> blocks; ///< The longest unused first.
        std::size_t total = 0;

        std::size_t bytes() const { return total; }
        Block remove(std::vector<Block>::iterator place) {
            Block block = std::move(*place);
            blocks.erase(place);
            total -= block[0].capacity;
            return block;
        }
    };

    static inline thread_local Idle* s_idle = nullptr;
    Borrowed<Idle, kMostBytes> m_idle{[](const Idle&) { return true; }};
};

template <typename T, typename IsZeroed>
struct BufferAllocator {
    using value_type = T;

    T* allocate(std::size_t count) {
        static_assert(alignof(T) <= alignof(std::max_align_t));
        return static_cast<T*>(BufferWorkspace::take(count * sizeof(T)));
    }
    void deallocate(T* values, std::size_t /*count*/) { BufferWorkspace::giveBack(values); }
    template <std::same_as<std::false_type> = IsZeroed>
    void construct(T* value) {
        ::new (value) T;
    }
    bool operator==(const BufferAllocator&) const = default;
};

/// A vector for large working data. It uses its thread's `BufferWorkspace`, if there is one, but may outlive that or go
/// to another thread.
template <typename T>
using Buffer = std::vector<T, BufferAllocator<T, std::true_type>>;

/// The same, but its new values are left unset.
template <typename T>
using UnsetBuffer = std::vector<T, BufferAllocator<T, std::false_type>>;

} // namespace logos
