#pragma once

#include "core/segment/bins.h"
#include "core/segment/parameters.h"

namespace logos::segment::paper {

/// One Gaussian for each W x W window with enough points. Windows start at the corners of the bins, which are S wide.
Buffer<Gaussian> fitWindows(const Bins& bins, const Parameters& parameters, const Run& run);

} // namespace logos::segment::paper
