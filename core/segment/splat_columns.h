#pragma once

#include "core/segment/kernels.h"

namespace logos::segment {

/// A choice among some splats, holding field by field what their distances follow from.
class SplatColumns {
public:
    /// `Number` is a splat's place among all of them, which a float holds exactly at any allowed count.
    enum class Column : std::uint8_t { X, Y, Ux, Uy, Vy, Steepness, Number };
    static constexpr std::array kColumns{Column::X,  Column::Y,         Column::Ux,    Column::Uy,
                                         Column::Vy, Column::Steepness, Column::Number};

    /// Empty. Each column can be read and written for `kMaxLanes` values past `capacity`.
    explicit SplatColumns(std::size_t capacity)
        : m_stride(capacity + kMaxLanes), m_values(kColumns.size() * m_stride) {}

    explicit SplatColumns(std::span<const Splat> all) : SplatColumns(all.size()) {
        for (const Splat& splat : all) {
            const std::array row{
                splat.mean.x, splat.mean.y, splat.ux, splat.uy, splat.vy, splat.steepness, static_cast<float>(m_size)};
            for (const Column column : kColumns) {
                *end(column) = row[static_cast<std::size_t>(column)];
            }
            grow(1);
        }
    }

    std::size_t size() const { return m_size; }
    const float* begin(Column column) const { return m_values.data() + static_cast<std::size_t>(column) * m_stride; }
    float* end(Column column) { return m_values.data() + static_cast<std::size_t>(column) * m_stride + m_size; }

    /// Takes in the rows written at `end`.
    void grow(std::size_t rows) { m_size += rows; }

    std::vector<Splat> pickFrom(std::span<const Splat> all) const {
        std::vector<Splat> chosen;
        chosen.reserve(m_size);
        for (const float number : std::span(begin(Column::Number), m_size)) {
            chosen.push_back(all[static_cast<std::size_t>(number)]);
        }
        return chosen;
    }

    bool isFar = true; ///< Whether a place that they were chosen for may lie `kFarFromSplats` from them.

private:
    std::size_t m_size = 0;
    std::size_t m_stride;
    UnsetBuffer<float> m_values;
};

} // namespace logos::segment
