#pragma once

#include "core/segment/bins.h"
#include "core/segment/parameters.h"

namespace logos::segment::paper {

/// The paper's Algorithm 1: gives each Gaussian its verdict, visiting them outward from a dense, flat one.
void pruneOutward(std::span<Gaussian> gaussians, const Bins& bins, const Parameters& parameters, const Run& run);

} // namespace logos::segment::paper
