#pragma once

#include "core/cloud/cloud.h"
#include "ui/document/state/camera.h"

namespace logos::ui {

enum class StandardView : std::uint8_t { Perspective, Top, Side, Driver };

/// Where the bulk of a cloud lies, in local coordinates. Stray points have no say in it.
struct Overview {
    Vec3d centre; ///< On the ground.
    double radius = 20;
    double heading = 0; ///< Where the sensor seems to look.
    Vec3d driver;
    Camera first; ///< The perspective view, which the ground fills.

    static Overview of(const Cloud& cloud);
    Camera camera(StandardView view) const;
};

/// The value below which `share` of `values` lie; reorders them. They must not be empty.
float quantile(std::vector<float>& values, double share);

} // namespace logos::ui
