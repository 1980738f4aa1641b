#pragma once

#include "core/batch/obstacle_list.h"
#include "core/drive/objects.h"
#include "core/report/report.h"

namespace logos::report {

/// One record for each obstacle, for `encodeReport` to write as CSV or JSON. Loads no frame.
Report obstacleReport(const batch::FrameLoader& loader, const batch::ParametersFor& parametersFor,
                      const batch::ObstacleList& list);

/// One row for each of the survey's objects that has at least this confidence, in the sheet "objects".
Report surveyReport(const batch::FrameLoader& loader, const batch::ParametersFor& parametersFor,
                    const drive::Survey& survey, double leastConfidence = analysis::kBelievable);

/// The sheet "suspects": one row for each frame that labels a place otherwise than most.
Sheet conflictSheet(const batch::FrameLoader& loader, std::span<const drive::LabelConflict> conflicts);

} // namespace logos::report
