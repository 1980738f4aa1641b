#pragma once

#include "core/cloud/geometry.h"
#include "core/cloud/table.h"

namespace logos {

/// Recognises a scan's points in their order, however the file encodes them. A hash could not: text rounds them.
struct Fingerprint {
    static constexpr std::size_t kStretches = 32;

    /// For each stretch of rows its first point and its mean, in the file's coordinates. Empty when unknown.
    std::vector<Vec3d> marks;

    /// True when either is unknown.
    bool matches(const Fingerprint& other) const;
};

Fingerprint fingerprintOf(const Table& table);

} // namespace logos
