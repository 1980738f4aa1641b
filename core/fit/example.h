#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/frame.h"
#include "core/segment/parameters.h"
#include "core/segment/run.h"

#include <optional>
#include <span>

namespace logos::fit {

/// What shape alone can say of a point of known truth. Lengths are those of the road preset, and three times as much
/// off-road.
enum class Role : std::uint8_t {
    InnerRoad, ///< Road at least 0.3 m from its edge.
    RoadEdge,  ///< The rest of the road, where labels often take in the face of the kerb.
    Flush,     ///< Not road, but within 3 cm of its level.
    Beside,    ///< Not road, and 3 to 8 cm over it or up to 30 cm under it.
    LowStep,   ///< 8 to 30 cm over the road, and within 2 m of it.
    Elsewhere,
    Hazard, ///< Clearly on a stone or in a pothole.
};

/// A scan to fit to or to score on. The vectors have one entry for each row, and every row is valid.
struct Example {
    Cloud cloud;
    segment::Parameters parameters;
    std::vector<Role> roles;
    /// Equal within one stone or pothole, positive for the one and negative for the other, and 0 elsewhere.
    std::vector<std::int32_t> hazards;
    std::optional<Vec3f> scanner{}; ///< Set for a real scan, into which things are still to be planted.

    /// With only these rows, in their order.
    Example only(std::span<const Row> rows) const;
};

/// Whatever is not labelled road is taken not to be road. `hazards` is as in `SimulatedScan`, or empty.
Example makeExample(const Cloud& cloud, std::span<const Truth> truth, std::span<const std::uint32_t> hazards,
                    segment::Preset preset);

/// Hard scenes: a mine for every fifth, and otherwise a street.
std::vector<Example> simulateExamples(std::uint32_t seed, int count, const segment::Run& run);

/// Things can be planted in it if the file's viewpoint lies over the road, as in a scanner's own coordinates.
Example realExample(const Frame& frame, std::span<const Truth> truth, segment::Preset preset);

} // namespace logos::fit
