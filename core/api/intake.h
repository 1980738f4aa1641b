#pragma once

#include "core/api/logos/scene.h"
#include "core/cloud/cloud.h"

namespace logos::api {

/// Overwrites `cloud` with the same, bit for bit, as `makeFrame` gives for a file of these values.
template <typename T>
void takeIn(const ScanView<T>& scan, Cloud& cloud);

} // namespace logos::api
