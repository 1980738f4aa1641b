#pragma once

#include "core/cloud/frame.h"
#include "core/cloud/placement.h"
#include "core/dataset/dataset.h"
#include "core/dataset/scheme.h"
#include "core/io/read.h"

#include <map>

namespace logos::dataset {

struct LoadOptions {
    io::ReadOptions read;
    Placement placement; ///< Applied after the frame's pose file.
    LabelScheme scheme = LabelScheme::Automatic;
    /// For frames that lie another way than the rest, by `FrameRef::relativePath`.
    std::map<QString, Placement> ownPlacements{};
    OpenOptions open{}; ///< For `openDataset`.

    const Placement& placementOf(const FrameRef& frame) const {
        const auto own = ownPlacements.find(frame.relativePath);
        return own == ownPlacements.end() ? placement : own->second;
    }

    friend bool operator==(const LoadOptions&, const LoadOptions&) = default;
};

/// Reads the cloud and its pose. Throws `FileError`, and appends to `warnings` as `readTable` does. Safe on any thread.
Frame loadFrame(const FrameRef& ref, const LoadOptions& options = {}, QStringList* warnings = nullptr);

/// The map from the frame's vehicle coordinates to the world of `ref.sequence`; nothing when it has no pose.
/// Throws `FileError` for a broken pose file.
std::optional<Pose> vehicleToWorld(const FrameRef& ref, const Frame& frame);
/// The same, without reading the cloud.
std::optional<Pose> vehicleToWorld(const FrameRef& ref, const LoadOptions& options);

} // namespace logos::dataset
