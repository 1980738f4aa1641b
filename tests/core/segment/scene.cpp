#include "tests/core/segment/scene.h"

#include <algorithm>
#include <numbers>
#include <random>

using namespace logos::segment;

namespace logos::test {

void Scene::add(Vec3f point, Prediction label) {
    cloud.points.push_back(point);
    truth.push_back(label);
}

void Scene::transform(const std::function<Vec3f(Vec3f)>& move) {
    std::ranges::transform(cloud.points, cloud.points.begin(), move);
}

void Scene::keepIf(const std::function<bool(Vec3f)>& keep) {
    Scene kept;
    for (std::size_t row = 0; row < truth.size(); ++row) {
        if (keep(cloud.points[row])) {
            kept.add(cloud.points[row], truth[row]);
        }
    }
    *this = kept;
}

Row Scene::rowNear(Vec2f place) const {
    const auto nearest = std::ranges::min_element(cloud.points, {}, [&](Vec3f p) { return length(p.xy() - place); });
    return static_cast<Row>(nearest - cloud.points.begin());
}

Scene scan(const HeightMap& road, const HeightMap& relief, float noise) {
    constexpr int kRings = 45;
    constexpr int kSteps = 900;
    std::mt19937 random(1);
    std::normal_distribution<float> error;
    Scene scene;
    for (int ring = 0; ring < kRings; ++ring) {
        const float range = 3.5F * std::pow(1.05F, static_cast<float>(ring));
        for (int step = 0; step < kSteps; ++step) {
            const float angle = 2 * std::numbers::pi_v<float> * (static_cast<float>(step) + 0.3F) / kSteps;
            const Vec2f place = Vec2f{std::cos(angle), std::sin(angle)} * range;
            const float height = relief(place);
            const bool isClear = std::abs(height) < 0.02F || std::abs(height) > 0.08F;
            scene.add({place.x, place.y, road(place) + height + noise * error(random)},
                      isClear ? classify(height, 0.05F) : Prediction::None);
        }
    }
    return scene;
}

float streetRoad(Vec2f place) {
    return -1.8F - 0.02F * std::sqrt(1 + std::min(place.y * place.y, 20.0F));
}

float streetRelief(Vec2f place) {
    const auto isWithin = [&](Vec2f centre, float radius) {
        return length(place - centre) < radius || length(place + centre) < radius;
    };
    if (std::abs(place.y) > 4.5F) {
        return 0.14F;
    }
    if (isWithin({6, 1.5F}, 0.25F)) {
        return 0.11F;
    }
    return isWithin({9, -1}, 0.5F) ? -0.12F : 0;
}

double recall(const Scene& scene, const Segmentation& result, Prediction label) {
    double found = 0;
    for (std::size_t row = 0; row < scene.truth.size(); ++row) {
        found += scene.truth[row] == label && result.predictions[row] == label ? 1 : 0;
    }
    return found / static_cast<double>(std::ranges::count(scene.truth, label));
}

Parameters roadParameters(Method method) {
    Parameters parameters = presetParameters(Preset::Road);
    parameters.method = method;
    return parameters;
}

} // namespace logos::test
