#pragma once

#include "core/drive/merged.h"
#include "core/drive/range_image.h"
#include "core/drive/raster.h"

namespace logos::drive {

/// Something that stands on the ground by itself, and is no larger than a bus.
struct Body {
    std::vector<Row> rows;
    std::vector<std::pair<Row, float>> feet; ///< The low points under it, with their heights. They may be the ground's.
    std::vector<Vec3f> samples;
    Vec3f offset;                 ///< Of its middle from the scanner.
    bool isAllNearScanner = true; ///< If not, it is no part of the vehicle, however near it passes.
};

/// What stands in one scan, in its local coordinates.
struct Bodies {
    std::vector<Body> all;
    Raster<std::uint8_t> relief;    ///< The top of what is low and under no body, in centimetres over the ground.
    std::vector<Row> nearScanner{}; ///< Off the ground, and so near that they may be on the vehicle itself.
};

Bodies findBodies(const Scan& scan, Vec3f eye);

/// Another scan of the same drive.
struct Witness {
    const Bodies& bodies;
    const RangeImage& ranges;
    Pose fromOwn; ///< To its local coordinates, from those of the scan in question.
};

/// What the witnesses so far have said of one body.
struct Testimony {
    std::uint8_t gone = 0;
    std::uint8_t stayed = 0;

    bool saysMoved() const { return gone > 0 && 2 * gone > stayed; }
    bool isSilent() const { return gone == 0 && stayed == 0; }
};

/// Adds a witness's word to the testimony on each body.
void hear(const Witness& witness, const Bodies& bodies, std::span<Testimony> testimonies);

/// Whether two bodies in neighbouring scans may be one vehicle that keeps pace with the scanner.
bool mayBeTheSame(const Body& body, const Body& other);

/// Sets the flags of the body's rows, and of those of its feet that stand above all that the witnesses saw there.
void flagBody(const Body& body, const Cloud& cloud, std::span<const Witness> witnesses,
              std::span<annotate::Motion> flags);

/// Gives `flag` to the rows near the scanner that the witnesses do not bear out. A bonnet, a mirror or a roof rack
/// gives a few in each scan, and they leave a trail over the lane.
void flagOwnVehicle(const Bodies& bodies, std::span<const Testimony> testimonies, const Cloud& cloud,
                    std::span<const Witness> witnesses, annotate::Motion flag, std::span<annotate::Motion> flags);

} // namespace logos::drive
