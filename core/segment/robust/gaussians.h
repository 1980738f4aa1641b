#pragma once

#include "core/segment/parameters.h"
#include "core/segment/robust/hints.h"

namespace logos::segment::robust {

/// The side of the cells that `logos-robust` wants the points binned in: S / 2, kept between W / 8 and W / 2.
/// Past 1.5 m it is also held to 20 ε_c, because a wider piece of road is seldom flat to within ε_c.
double patchSize(const Parameters& parameters);

/// The Gaussians of `logos-robust`, each with its verdict.
std::vector<Gaussian> fitRobustly(const Bins& bins, const Parameters& parameters, std::span<const PlacedHint> hints,
                                  Run& run);

} // namespace logos::segment::robust
