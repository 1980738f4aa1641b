#pragma once

#include "core/cloud/table.h"

#include <QString>

#include <functional>

namespace logos::test {

/// A simulated street on a grid: flat road, a pavement with a car on it, and a wall behind.
struct Street {
    enum class Part : std::uint8_t { Road, Pavement, Car, Wall };

    /// `shift` moves it along, which makes another scan of the same size.
    explicit Street(float shift = 0);

    std::vector<Part> parts;
    std::vector<float> values; ///< x, y, z and intensity of each point.

    QByteArray bin() const;
    /// A `.label` file with one value for each `Part`.
    QByteArray labels(std::array<std::uint32_t, 4> ids) const;
    QByteArray csv(int decimals, const QString& field = {}, std::array<int, 4> ids = {}) const;
    std::uint32_t firstRowOf(Part part) const;
    /// Writes SCANS/000000.bin and LABELS/000000.label in `folder`, and returns the second.
    QString writeKitti(const QString& folder, std::array<std::uint32_t, 4> ids, const QString& scans = "velodyne",
                       const QString& labels = "labels") const;
};

/// SemanticKITTI's road, sidewalk, car number 7 and building.
inline constexpr std::array<std::uint32_t, 4> kKittiIds{40, 48, 10 | 7U << 16U, 50};

} // namespace logos::test
