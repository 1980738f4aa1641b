#pragma once

#include "core/batch/obstacle_list.h"
#include "core/report/report.h"

namespace logos::report {

/// One record for each obstacle, for `encodeReport` to write as CSV or JSON. Loads no frame.
Report obstacleReport(const batch::FrameLoader& loader, const batch::ParametersFor& parametersFor,
                      const batch::ObstacleList& list);

} // namespace logos::report
