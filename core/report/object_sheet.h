#pragma once

#include "core/batch/evaluation.h"
#include "core/report/report.h"

namespace logos::report {

/// For each subset, its objects as a whole and then by kind, length and range. Empty classes are left out.
Sheet objectSheet(const batch::Evaluation& evaluation);

} // namespace logos::report
