#pragma once

#include "core/drive/merged.h"
#include "core/simulate/sweep.h"

namespace logos::test {

/// A simulated scan in the scanner's own coordinates, as a driver would give it, with its true pose.
struct Shot {
    drive::Scan scan;
    std::vector<Truth> truth;
    std::vector<std::uint32_t> hazard;

    Vec3d inWorld(Row row) const { return scan.toWorld->apply(toDouble(scan.frame->cloud.points[row])); }
};

/// `tilt` turns the points, as an unknown mounting would.
Shot shotOf(const simulate::SimulatedScan& simulated, std::size_t index, const Pose& tilt = {});

/// The first frames of the sample's drive.
std::vector<Shot> townDrive(int frames, double density);

/// Straight and smooth, with a flat roof.
std::unique_ptr<simulate::Site> makeTunnel();

Pose pitchedBy(double degrees);

drive::MergeJob jobOver(std::vector<drive::Scan> scans, std::size_t centre);

/// On a drive of which nothing is known yet.
drive::Merged mergeAfresh(const drive::MergeJob& job);

/// `withPoses` false leaves them to be estimated.
std::vector<drive::Scan> scansOf(std::span<const Shot> shots, bool withPoses);

} // namespace logos::test
