#pragma once

#include "core/base/buffer.h"
#include "core/cloud/geometry.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace logos {

/// A square of an unbounded grid.
struct CellKey {
    std::int32_t x = 0;
    std::int32_t y = 0;

    friend bool operator==(const CellKey&, const CellKey&) = default;
    friend CellKey operator+(CellKey a, CellKey b) { return {a.x + b.x, a.y + b.y}; }
};

/// The square of twice the side that holds a square.
inline CellKey blockOf(CellKey key) {
    return {key.x >> 1, key.y >> 1};
}

using Index = std::uint32_t;
inline constexpr Index kNoIndex = ~Index{0};

/// Numbers grid squares in the order they are added. Its memory follows the squares, not their bounds.
class CellMap {
public:
    CellMap() { rebuild(kFirstSlotCount); }

    /// `kNoIndex` for a square that was never added.
    Index find(CellKey key) const { return m_slots[slotOf(key)].index; }

    Index findOrAdd(CellKey key) {
        Slot& slot = m_slots[slotOf(key)];
        if (slot.index != kNoIndex) {
            return slot.index;
        }
        const auto index = static_cast<Index>(m_keys.size());
        slot = {key, index};
        m_keys.push_back(key);
        if (m_keys.size() * 3 > m_slots.size()) {
            rebuild(m_slots.size() * 2);
        }
        return index;
    }

    const Buffer<CellKey>& keys() const { return m_keys; }
    std::size_t size() const { return m_keys.size(); }

private:
    static constexpr std::size_t kFirstSlotCount = 4096;

    struct Slot {
        CellKey key;
        Index index = kNoIndex;
    };

    std::size_t slotOf(CellKey key) const {
        // The two steps of the R2 sequence spread any compact patch of squares with hardly a collision.
        const std::uint32_t hash =
            static_cast<std::uint32_t>(key.x) * 0xC13FA9A9U + static_cast<std::uint32_t>(key.y) * 0x91E10DA5U;
        std::size_t slot = hash >> m_shift;
        while (m_slots[slot].key != key && m_slots[slot].index != kNoIndex) {
            slot = (slot + 1) & m_mask;
        }
        return slot;
    }

    void rebuild(std::size_t slotCount) {
        m_slots.assign(slotCount, {});
        m_mask = slotCount - 1;
        m_shift = 32 - std::countr_zero(slotCount);
        for (Index index = 0; index < m_keys.size(); ++index) {
            m_slots[slotOf(m_keys[index])] = {m_keys[index], index};
        }
    }

    Buffer<Slot> m_slots;
    Buffer<CellKey> m_keys;
    std::size_t m_mask = 0;
    int m_shift = 0;
};

inline constexpr std::array<CellKey, 8> kNeighbourCells{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};

inline CellKey cellAt(Vec2d place, double cellSize) {
    const auto cell = [cellSize](double value) {
        return static_cast<std::int32_t>(std::floor(std::clamp(value / cellSize, -1e9, 1e9)));
    };
    return {cell(place.x), cell(place.y)};
}

inline Vec2d centreOf(CellKey cell, double cellSize) {
    return {(cell.x + 0.5) * cellSize, (cell.y + 0.5) * cellSize};
}

} // namespace logos
