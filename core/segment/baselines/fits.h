#pragma once

#include "core/segment/baselines/ground.h"
#include "core/segment/parameters.h"
#include "core/segment/run.h"

namespace logos::segment::baselines {

struct Fit {
    std::shared_ptr<const Ground> ground;  ///< Null when no road was found.
    std::vector<Prediction> predictions{}; ///< For each point, from a method that does not use the ±ε_d rule.
};

// Each takes the valid points inside the ROI. None looks at ε_d.

Fit fitQuadric(std::span<const Vec3f> points, const Parameters& parameters, const std::stop_token& stop);
Fit fitPmf(std::span<const Vec3f> points, const Parameters& parameters, const Run& run);
Fit fitTaTos(std::span<const Vec3f> points, const Parameters& parameters, Run& run, const std::stop_token& stop);

} // namespace logos::segment::baselines
