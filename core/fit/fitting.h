#pragma once

#include "core/fit/example.h"
#include "core/segment/model/model.h"
#include "core/segment/run.h"

namespace logos::fit {

/// The scans of one real place, such as one drive.
using Place = std::span<const Example>;

/// Fits the road's rounds in turn, and then the obstacles' trees to what those leave. The simulated scenes count for
/// as much as all places together, and each place for as much as any other. The same at any thread count.
segment::Model fitModel(std::span<const Example> simulated, std::span<const Place> places, std::uint32_t seed,
                        const segment::Run& run);

} // namespace logos::fit
