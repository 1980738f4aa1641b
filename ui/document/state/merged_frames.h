#pragma once

#include "core/cloud/cloud.h"

#include <memory>

namespace logos::ui {

struct LoadedFrame;

/// Tells which frame each row of the merged view comes from.
struct MergedFrames {
    struct Part {
        std::size_t index = 0;
        Row first = 0;
        Row count = 0;
        Vec3d scanner; ///< Where it was taken from, in the view's local coordinates.
        std::shared_ptr<const LoadedFrame> loaded;
    };

    std::vector<Part> parts;         ///< The shown frame comes first, so its rows keep their numbers. Then by index.
    std::vector<std::uint8_t> moved; ///< For each row, 1 on a thing that did not stay in its place.

    const Part& partOf(Row row) const;
    /// Null for a frame that is not among them.
    const Part* find(std::size_t index) const;
    /// The scanner's places, in the order of time.
    std::vector<Vec3d> path() const;
};

} // namespace logos::ui
