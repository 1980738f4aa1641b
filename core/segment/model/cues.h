#pragma once

#include "core/segment/result.h"

#include <array>

// What the fitted trees may ask about. A change here, or in how a cue is measured, needs a new `logos fit`.

namespace logos::segment {

/// Which way a greater value may move the score. Ruling out the absurd keeps the trees from learning chance.
enum class Trend : std::int8_t { Against = -1, Either = 0, For = 1 };

struct CueSpec {
    std::string_view key; ///< As `weights.txt` spells it.
    Trend trend = Trend::Either;
    Objection objection = Objection::Few; ///< What the user is told when it counts against a patch.
};

/// From -1 to 1, and the same whatever the unit of the two values. Zero if both are.
inline float contrastOf(float value, float usual) {
    return (value - usual) / (std::abs(value) + std::abs(usual) + 1e-12F);
}

/// Of one flat patch. Heights are in ε_c and lengths in units. A *run* goes straight from the patch for as long as the
/// ground is smooth; the *lane* is the vehicle's most likely way, ahead and behind.
enum class RoadCue : std::uint8_t {
    Points,        ///< In its layer.
    LayerShare,    ///< Of its cell's points.
    Breadth,       ///< Its variance across its main direction: near 0 for one scan line.
    Thickness,     ///< Of its layer.
    Grain,         ///< Height between one point of a scan line and the next, against the lane's: -1 to 1.
    RunGrain,      ///< The mean of that along its runs.
    Brightness,    ///< Intensity against the lane's: -1 to 1, and 0 if the cloud has none.
    RunBrightness, ///< The mean of that along its runs.
    Tilt,          ///< Its slope against that of the ground at the scanner.
    Height,        ///< Over the lane abreast of it, along the slope of the ground at the scanner.
    Range,         ///< From the scanner.
    Flow,          ///< How smoothly it meets its eight neighbours: 0 to 8.
    Bend,          ///< Summed over those; positive in a hollow.
    Hurdles,       ///< Cells with no flat patch between it and those.
    Narrowest,     ///< The shortest pair of opposite runs.
    Longest,       ///< The longest such pair.
    Openness,      ///< All its runs together.
    StepsUp,       ///< The steps up that end its runs, summed.
    StepsDown,     ///< The steps down.
    NearStepDown,  ///< The greatest step down, less for its distance.
    Trough,        ///< The greatest step up that ends both of two opposite runs, as the kerbs of a road do.
    Aside,         ///< Its distance from the line of the lane.
    SlopeAway,     ///< Its rise away from that line. A road falls toward its gutter, and a pavement rises from it.
    RunsAcross,    ///< The share of its runs that lies across that line: low on a pavement, and high on a side road.
    PathCost,      ///< Squared mismatches along the smoothest path from the lane.
    PathClimb,     ///< The steps along that path, summed with their signs.
    PathBend,      ///< The bends.
    // The rest follow from the road that the rounds so far have found, or at first from the lane.
    RoadAround,   ///< The share of its neighbours that are road.
    RoadAlong,    ///< The share of its runs.
    RoadSeen,     ///< How near the road is, summed over eight directions.
    RoadBetween,  ///< How near it is on two opposite sides.
    StepFromRoad, ///< The mean step up from the road in those directions.
    OverNearRoad, ///< Height over a plane through the road within about three cells.
    OverWideRoad, ///< The same within about six.
    RunOverRoad,  ///< The mean of that along its runs.
    WideRoad,     ///< The number of patches of road there.
};

inline constexpr auto kRoadCues = std::to_array<CueSpec>({
    {"points", Trend::Either, Objection::Few},
    {"layer_share", Trend::For, Objection::Cluttered},
    {"breadth", Trend::Either, Objection::Few},
    {"thickness", Trend::Either, Objection::Rough},
    {"grain", Trend::Either, Objection::Rough},
    {"run_grain", Trend::Against, Objection::Rough},
    {"brightness", Trend::Either, Objection::Brightness},
    {"run_brightness", Trend::Either, Objection::Brightness},
    {"tilt", Trend::Either, Objection::Tilted},
    {"height", Trend::Either, Objection::Level},
    {"range", Trend::Either, Objection::Remote},
    {"flow", Trend::For, Objection::Rough},
    {"bend", Trend::Either, Objection::Tilted},
    {"hurdles", Trend::Against, Objection::Cluttered},
    {"narrowest", Trend::For, Objection::Narrow},
    {"longest", Trend::For, Objection::Narrow},
    {"openness", Trend::For, Objection::Narrow},
    {"steps_up", Trend::Either, Objection::Step},
    {"steps_down", Trend::Against, Objection::Step},
    {"near_step_down", Trend::Against, Objection::Step},
    {"trough", Trend::For, Objection::Step},
    {"aside", Trend::Either, Objection::Remote},
    {"slope_away", Trend::Either, Objection::Tilted},
    {"runs_across", Trend::Either, Objection::Narrow},
    {"path_cost", Trend::Against, Objection::Step},
    {"path_climb", Trend::Either, Objection::Step},
    {"path_bend", Trend::Either, Objection::Tilted},
    {"road_around", Trend::For, Objection::Company},
    {"road_along", Trend::For, Objection::Company},
    {"road_seen", Trend::For, Objection::Company},
    {"road_between", Trend::For, Objection::Company},
    {"step_from_road", Trend::Either, Objection::Step},
    {"over_near_road", Trend::Either, Objection::Level},
    {"over_wide_road", Trend::Either, Objection::Level},
    {"run_over_road", Trend::Either, Objection::Level},
    {"wide_road", Trend::For, Objection::Company},
});
static_assert(kRoadCues.size() == static_cast<std::size_t>(RoadCue::WideRoad) + 1);

/// Of one cluster of points beyond ε_d. Heights are in the preset's own ε_d and count away from the road, and lengths
/// are in link distances. The *ring* is the ground around it.
enum class ObstacleCue : std::uint8_t {
    IsStone,        ///< 1, or 0 for a pothole.
    IsAttached,     ///< 1 if it protrudes from something larger, such as a kerb.
    Points,         ///< Their number.
    Peak,           ///< The greatest height.
    MeanHeight,     ///< Of its points.
    Base,           ///< The least height.
    Length,         ///< Of its footprint.
    Width,          ///< Of its footprint.
    Fill,           ///< Its share of the low points in its footprint. Road shows through rain and reflections.
    Scatter,        ///< The mean distance from a point to its nearest. Raindrops lie far apart.
    Mirrored,       ///< The share of its points that lie right under a positive one, as on a wet road.
    Clearance,      ///< From its centre to the nearest point of its sign that is not its own.
    Standoff,       ///< How far it stands out from a straight line that has those farther points behind it.
    Backing,        ///< How far they run along that line on both sides, as a kerb does behind a stone.
    Overhead,       ///< Points that carry on beyond its peak, for each of its own, as on a pole or a car.
    Support,        ///< Of the surface under it: 0 to 1.
    RoadChance,     ///< How surely the ground around it is road: 0 to 1.
    RingPoints,     ///< Their number.
    RingGap,        ///< The widest angle with no road, in turns.
    RingLevel,      ///< The mean height of the ring's road.
    RingSpread,     ///< The root mean square of that height.
    RingRoughness,  ///< That against the frame's own road.
    RingGrain,      ///< Height between one point of a scan line and the next, against the frame's own road.
    RingUneven,     ///< The share of the ring that is over half of ε_d from the surface.
    RingBlocked,    ///< The share that is beyond ε_d.
    RingTall,       ///< The share that is too tall for a stone.
    RingBrightness, ///< Intensity against the frame's road: -1 to 1, and 0 if the cloud has none.
    Contrast,       ///< Its peak over the ring's level, against the ring's own spread.
    Rivals,         ///< Other clusters nearby. Tufts of grass come in crowds.
};

inline constexpr auto kObstacleCues = std::to_array<CueSpec>({
    {"is_stone", Trend::Either},
    {"is_attached", Trend::Against},
    {"points", Trend::Either},
    {"peak", Trend::For},
    {"mean_height", Trend::For},
    {"base", Trend::Either},
    {"length", Trend::Either},
    {"width", Trend::Either},
    {"fill", Trend::For},
    {"scatter", Trend::Against},
    {"mirrored", Trend::Against},
    {"clearance", Trend::For},
    {"standoff", Trend::For},
    {"backing", Trend::Either},
    {"overhead", Trend::Against},
    {"support", Trend::For},
    {"road_chance", Trend::For},
    {"ring_points", Trend::Either},
    {"ring_gap", Trend::Against},
    {"ring_level", Trend::Either},
    {"ring_spread", Trend::Against},
    {"ring_roughness", Trend::Against},
    {"ring_grain", Trend::Against},
    {"ring_uneven", Trend::Against},
    {"ring_blocked", Trend::Against},
    {"ring_tall", Trend::Against},
    {"ring_brightness", Trend::Either},
    {"contrast", Trend::For},
    {"rivals", Trend::Against},
});
static_assert(kObstacleCues.size() == static_cast<std::size_t>(ObstacleCue::Rivals) + 1);

} // namespace logos::segment
