#pragma once

#include "core/annotate/edit.h"
#include "core/annotate/selection.h"
#include "core/cloud/pose.h"

namespace logos::annotate {

/// The frame that corrections come from.
struct CarrySource {
    const Cloud& cloud;
    const Annotations& annotations;
    std::vector<Row> corrected; ///< Ascending.
};

/// The edit that gives the target's points the corrections at their places. `toTarget` leads from the source's
/// vehicle coordinates to the target's local ones.
Edit carryCorrections(const CarrySource& source, const Pose& toTarget, const Canvas& target, const Annotations& now);

} // namespace logos::annotate
