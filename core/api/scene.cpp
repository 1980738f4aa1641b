#include "core/api/logos/scene.h"

#include "core/analysis/obstacles.h"
#include "core/api/intake.h"
#include "core/base/buffer.h"
#include "core/segment/paper/paper.h"
#include "core/segment/robust/robust.h"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace logos {
namespace {

segment::Parameters toParameters(const SceneSettings& settings) {
    segment::Parameters parameters = segment::presetParameters(
        settings.ground == Ground::Offroad ? segment::Preset::Offroad : segment::Preset::Road);
    parameters.method = settings.algorithm == Algorithm::Paper ? segment::Method::Logos : segment::Method::LogosRobust;
    parameters.window = settings.window.value_or(parameters.window);
    parameters.stride = settings.stride.value_or(settings.window ? parameters.window / 2 : parameters.stride);
    parameters.epsC = settings.epsC.value_or(parameters.epsC);
    parameters.epsD = settings.epsD.value_or(parameters.epsD);
    parameters.minPoints = settings.minPoints.value_or(parameters.minPoints);
    parameters.pruning = settings.pruning;
    parameters.normals = settings.normals;
    if (const std::optional<Roi>& roi = settings.roi) {
        parameters.roi = Box2{roi->xMin, roi->xMax, roi->yMin, roi->yMax};
    }
    return parameters;
}

std::vector<Hint> toHints(const std::vector<RoadHint>& given, std::size_t rows) {
    std::vector<Hint> hints;
    for (const RoadHint& hint : given) {
        if (hint.row >= rows) {
            throw std::invalid_argument("A hint names row " + std::to_string(hint.row) + ", but the scan has " +
                                        std::to_string(rows) + " points.");
        }
        hints.push_back({static_cast<Row>(hint.row), hint.isRoad ? HintKind::Road : HintKind::NotRoad});
    }
    return hints;
}

template <typename T>
std::array<T, 3> toArray(Vec3<T> vector) {
    return {vector.x, vector.y, vector.z};
}

} // namespace

/// The part of a scene that is reused once the scene has gone.
struct SegmentedScan {
    static constexpr std::size_t kMostSpareBytes = 24 << 20;

    Cloud cloud;
    segment::Segmentation result;

    /// A small scene that lives long must not hold the memory of a large one.
    bool suits(std::size_t rows) const {
        return cloud.points.capacity() / 2 <= rows && rows / 2 <= cloud.points.capacity();
    }

    std::size_t bytes() const {
        const auto sum = [](const auto&... all) { return (... + (all.capacity() * sizeof all.front())); };
        return sum(cloud.points, cloud.intensity, result.predictions, result.distance, result.support,
                   result.gaussians);
    }
};

struct v1::Scene::Fit {
    template <typename T>
    Fit(const ScanView<T>& view, const SceneSettings& settings)
        : scan([&](const SegmentedScan& spare) { return spare.suits(view.count); }),
          parameters(toParameters(settings)) {
        const BufferWorkspace workspace;
        api::takeIn(view, cloud);
        const std::vector<Hint> hints = toHints(settings.hints, cloud.points.size());
        const auto method = settings.algorithm == Algorithm::Paper ? segment::paper::segment : segment::robust::segment;
        result = method(cloud, parameters, {hints, settings.threads, {}, &result});
        result.objections.reset(); // Only the Studio asks for these two.
        result.surface.reset();
    }

    Borrowed<SegmentedScan, SegmentedScan::kMostSpareBytes> scan;
    Cloud& cloud = scan.get().cloud;
    segment::Segmentation& result = scan.get().result;
    segment::Parameters parameters;
};

Scene::Scene(const ScanView<float>& scan, const SceneSettings& settings)
    : m_fit(std::make_shared<Fit>(scan, settings)) {}

Scene::Scene(const ScanView<double>& scan, const SceneSettings& settings)
    : m_fit(std::make_shared<Fit>(scan, settings)) {}

Labelling Scene::labelling() const {
    const segment::Segmentation& result = m_fit->result;
    std::vector<PointClass> classes(result.predictions.size());
    std::ranges::transform(result.predictions, classes.begin(),
                           [](Prediction value) { return static_cast<PointClass>(value); });
    return {std::move(classes), result.distance, result.support, result.foundRoad};
}

std::vector<Gaussian> Scene::gaussians() const {
    std::vector<Gaussian> gaussians;
    gaussians.reserve(m_fit->result.gaussians.size());
    for (const segment::Gaussian& g : m_fit->result.gaussians) {
        gaussians.push_back({toArray(m_fit->cloud.toVehicle(g.mean)), toArray(g.normal), toArray(g.majorAxis),
                             g.majorSigma, g.minorSigma, g.thickness, g.offset, g.window, g.pointCount,
                             segment::isKept(g.verdict), keyOf(g.verdict)});
    }
    return gaussians;
}

std::vector<Obstacle> Scene::obstacles(double leastConfidence) const {
    const BufferWorkspace workspace;
    const std::vector<analysis::Obstacle> found =
        analysis::findObstacles(m_fit->cloud, m_fit->result, m_fit->parameters, leastConfidence);
    std::vector<Obstacle> obstacles;
    obstacles.reserve(found.size());
    for (const analysis::Obstacle& one : found) {
        obstacles.push_back({one.kind == analysis::ObstacleKind::Stone ? PointClass::Positive : PointClass::Negative,
                             toArray(one.footprint.centre), one.footprint.length, one.footprint.width, one.height,
                             one.confidence, one.rows});
    }
    return obstacles;
}

} // namespace logos
