#pragma once

#include "core/export/request.h"

namespace logos::exports {

/// The file that each frame of the source is exported to. No two frames share one, except in the report of changes.
std::vector<QString> outputPaths(const batch::FrameLoader& loader, const ExportRequest& request);

} // namespace logos::exports
