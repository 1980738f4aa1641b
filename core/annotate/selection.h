#pragma once

#include "core/annotate/projection.h"
#include "core/cloud/classes.h"

#include <bitset>

namespace logos::annotate {

/// What other scans of a drive say of a point.
enum class Motion : std::uint8_t {
    Stayed,
    Moved,
    OwnVehicle, ///< It rode along with the scanner. Never shown.
};

/// What the tools see: one frame, or several as one. Each span has an entry for every row.
struct Canvas {
    std::span<const Vec3f> points;
    std::span<const Truth> truth;
    std::span<const float> distance;         ///< Empty until there is a result.
    std::span<const Prediction> predictions; ///< Likewise.
    std::span<const Motion> motion{};        ///< Empty for one frame. Tools take only what stayed.

    Motion motionAt(Row row) const { return motion.empty() ? Motion::Stayed : motion[row]; }
    bool hasMoved(Row row) const { return motionAt(row) != Motion::Stayed; }
};

struct DistanceBand {
    float low = 0;
    float high = 0;

    friend bool operator==(const DistanceBand&, const DistanceBand&) = default;
};

/// What no tool may change.
struct Limits {
    std::bitset<kTruthCount> locked; ///< By the value of `Truth`.
    std::bitset<kTruthCount> hidden;
    std::vector<Prediction> hiddenPredictions; ///< Predicted classes that the view leaves out.
    std::optional<float> ceiling;              ///< The view leaves out points whose signed distance is above it.
    bool hidesMoved = false;
    std::optional<Truth> only;
    std::optional<DistanceBand> band; ///< A point without a signed distance is outside every band.
    /// For tools that select on screen: how many metres a stroke reaches behind the first obstacle that it meets at
    /// each place. Open road stops nothing, however far it runs from the eye.
    std::optional<float> depth;

    bool shows(const Canvas& canvas, Row row) const;
    bool allows(const Canvas& canvas, Row row) const;

    friend bool operator==(const Limits&, const Limits&) = default;
};

/// The rows of a brush move, lasso or box that the limits allow, ascending.
std::vector<Row> allowedRows(const Canvas& canvas, const Limits& limits, const ScreenMap& map,
                             std::vector<Projection::Dot> dots);
std::vector<Row> allowedRows(const Canvas& canvas, const Limits& limits, std::vector<Row> rows);
/// Those of the whole frame.
std::vector<Row> allowedRows(const Canvas& canvas, const Limits& limits);

/// The shown point under the cursor: of those drawn over `pixel` with radius `pointRadius` the front one, or else
/// the closest on screen within `reach`.
std::optional<Row> pick(const Canvas& canvas, const Limits& limits, const Projection& projection, Vec2f pixel,
                        float pointRadius, float reach);

} // namespace logos::annotate
