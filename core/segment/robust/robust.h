#pragma once

#include "core/segment/model/model.h"
#include "core/segment/segment.h"

#include <functional>

namespace logos::segment::robust {

/// `logos-robust`, the default method.
Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options = {});

/// The same with another model than the built-in one. It must have a round, and outlive the result.
Segmentation segmentWith(const Model& model, const Cloud& cloud, const Parameters& parameters,
                         const RunOptions& options = {});

/// A flat patch as the model's last round saw it.
struct PatchView {
    std::span<const float> cues; ///< One for each `RoadCue`.
    float score = 0;             ///< Its log-odds of being road.
    std::span<const Row> rows;   ///< The points of its layer.
};

/// For fitting. The model must have a round.
void visitPatches(const Model& model, const Cloud& cloud, const Parameters& parameters,
                  const std::function<void(const PatchView&)>& visit);

} // namespace logos::segment::robust
