#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/geometry.h"

#include <limits>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace logos::segment {

/// Why a Gaussian was kept or pruned.
enum class Verdict : std::uint8_t {
    Seed,
    Smooth,
    Unpruned,
    OffSurface,
    Thick,
    Steep,
    Unreached,
    HintedNotRoad,
    HintedRoad,
    Unlikely,
    Overhead
};

bool isKept(Verdict verdict);

/// A word for files, such as "off-surface".
std::string_view keyOf(Verdict verdict);

/// A translatable sentence for users.
const char* explain(Verdict verdict);

/// What the fitted model may hold against a piece of ground.
enum class Objection : std::uint8_t { Few, Cluttered, Rough, Brightness, Tilted, Level, Remote, Narrow, Step, Company };

inline constexpr std::size_t kObjectionCount = static_cast<std::size_t>(Objection::Company) + 1;

/// A translatable sentence for users.
const char* explain(Objection objection);

/// What the fitted model made of the main patch of a Gaussian.
struct Judgement {
    float roadChance = std::numeric_limits<float>::quiet_NaN(); ///< NaN if it was not asked.
    std::uint32_t patch = std::numeric_limits<std::uint32_t>::max();
};

/// Tells on demand what the model's trees held against a patch. Safe to call from any thread.
class Objections {
public:
    virtual ~Objections() = default;
    /// The weightiest first.
    virtual std::vector<Objection> against(std::uint32_t patch) const = 0;
};

/// One flat Gaussian, in local coordinates.
struct Gaussian {
    Vec3f mean;
    Vec3f normal;    ///< Unit length, upward.
    Vec3f majorAxis; ///< Unit length, in the plane; the minor axis is cross(normal, majorAxis).
    float majorSigma = 0;
    float minorSigma = 0;
    float thickness = 0; ///< Standard deviation of its points along the normal.
    float offset = 0;    ///< Height above the surface that its kept neighbours predict; NaN if never compared.
    float window = 0;    ///< Side of its window.
    std::uint32_t pointCount = 0;
    Verdict verdict = Verdict::Unreached;
    Judgement judgement{};
};

struct SurfaceSample {
    float z = 0;
    float support = 0; ///< As in `Segmentation::support`.
};

/// The fitted road, for drawing. Safe to call from any thread.
class Surface {
public:
    virtual ~Surface() = default;
    virtual std::vector<SurfaceSample> sample(std::span<const Vec2f> localPlaces) const = 0;
};

struct StageTime {
    std::string_view stage; ///< A literal, fit to be a JSON key.
    double milliseconds = 0;
};

/// What a method makes of a cloud. Per-point vectors have one entry for each row.
struct Segmentation {
    std::vector<Prediction> predictions;
    /// The signed distance h in metres, NaN where the label is `None`. It never depends on ε_d.
    std::vector<float> distance;
    /// How well the surface is known under each point: 255 on a kept Gaussian, falling to 0 where it is a guess.
    std::vector<std::uint8_t> support;
    std::vector<Gaussian> gaussians;
    std::shared_ptr<const Surface> surface;       ///< Null when no road was found, or the method has no surface.
    std::shared_ptr<const Objections> objections; ///< Null for a method with no fitted model.
    std::vector<StageTime> stages;
    bool foundRoad = false;
    /// False where labels do not come from the ±ε_d rule, as in another program's output.
    bool followsThreshold = true;

    std::size_t keptCount() const;
    double milliseconds() const;

    /// The labels for another ε_d, with nothing refitted.
    std::vector<Prediction> predictionsAt(double epsD) const;
};

} // namespace logos::segment
