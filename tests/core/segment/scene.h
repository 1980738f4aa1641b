#pragma once

#include "core/segment/segment.h"

#include <functional>

namespace logos::test {

using HeightMap = std::function<float(Vec2f)>;

/// Simulated points, and what each should be called; `Prediction::None` where either answer would do.
struct Scene {
    Cloud cloud;
    std::vector<Prediction> truth;

    void add(Vec3f point, Prediction label);
    void transform(const std::function<Vec3f(Vec3f)>& move);
    void keepIf(const std::function<bool(Vec3f)>& keep);
    Row rowNear(Vec2f place) const;
};

/// The rings of a spinning scanner, from 3.5 m to 30 m out, on `road` plus `relief`.
Scene scan(const HeightMap& road, const HeightMap& relief, float noise = 0.007F);

/// Along x, 9 m wide and crowned.
float streetRoad(Vec2f place);

/// Kerbs of 14 cm, and a stone and a pothole both ahead and behind.
float streetRelief(Vec2f place);

inline Scene street() {
    return scan(streetRoad, streetRelief);
}

/// The share of the points of one true class that get that label.
double recall(const Scene& scene, const segment::Segmentation& result, Prediction label);

segment::Parameters roadParameters(segment::Method method = segment::Method::LogosRobust);

} // namespace logos::test
