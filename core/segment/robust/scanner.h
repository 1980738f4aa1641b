#pragma once

#include "core/segment/robust/patches.h"

namespace logos::segment::robust {

/// The ground under the scanner, as a plane whose point is the scanner's foot. It is found from where the ground is
/// densest, so neither the cloud's origin nor its heading matters.
///
/// The road lies under the scanner. So patches that hang over this plane, such as a ceiling or the vehicle's own body,
/// are fitted anew to the ground below them, or else set aside.
Plane findScannerFoot(Terrain& terrain);

} // namespace logos::segment::robust
