#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/cloud.h"

#include <QString>

#include <span>

namespace logos::dataset {

/// Why the truth cannot be that of this scan, as a translated sentence; empty when it can. It looks at the shape alone,
/// with no method, and objects only to what is plainly wrong.
QString findContradiction(const Cloud& cloud, std::span<const Truth> truth);

} // namespace logos::dataset
