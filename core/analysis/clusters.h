#pragma once

#include "core/cloud/cloud.h"
#include "core/segment/parameters.h"

#include <span>

namespace logos::analysis {

/// Points about this close, seen from above, belong to one thing. Off-road scans are the sparser.
constexpr float linkDistance(segment::Preset preset) {
    return preset == segment::Preset::Road ? 0.5F : 1.0F;
}

/// Splits valid, ascending rows into groups joined by steps of about `link` in x and y, in time linear in their
/// number. Groups come in the order of their first rows, and are ascending.
std::vector<std::vector<Row>> clusterRows(const Cloud& cloud, std::span<const Row> rows, float link);

/// The smallest box along a group's main horizontal direction.
struct Footprint {
    Vec3d centre; ///< Vehicle coordinates; z is the points' mean.
    double length = 0;
    double width = 0;
};

Footprint footprintOf(const Cloud& cloud, std::span<const Row> rows);

} // namespace logos::analysis
