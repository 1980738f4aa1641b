#pragma once

#include "core/analysis/clusters.h"
#include "core/annotate/annotations.h"
#include "core/segment/result.h"

namespace logos::analysis {

/// A cluster of points whose truth and prediction clearly disagree in the same way.
struct Suspect {
    std::vector<Row> rows; ///< Ascending. Empty in a survey, which would otherwise grow with the points.
    Row anchor = 0;        ///< Its clearest point, by which to find it again.
    std::size_t pointCount = 0;
    Truth truth = Truth::Unlabelled; ///< That of the anchor.
    Prediction prediction = Prediction::None;
    Footprint footprint;
    double distance = 0; ///< Mean h of its clear points.
    double support = 0;  ///< 0 to 1.
    double score = 0;    ///< 0 to 1, higher first; comparable between frames and presets.
};

/// The frame's suspects at `parameters.epsD`, best first, leaving out the rows that the user confirmed.
/// A result whose labels do not follow ε_d has none.
std::vector<Suspect> findSuspects(const Cloud& cloud, const annotate::Annotations& annotations,
                                  const segment::Segmentation& result, const segment::Parameters& parameters);

} // namespace logos::analysis
