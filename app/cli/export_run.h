#pragma once

#include "app/cli/command.h"
#include "app/options/shared_flags.h"
#include "core/export/exporter.h"

namespace logos::cli {

/// What `logos segment` and `logos export` share: exports `frames`, or all when empty, and tells the user how it went.
Exit runExport(const dataset::Dataset& dataset, std::vector<std::size_t> frames, exports::ExportRequest request,
               const options::SharedFlags& flags);

} // namespace logos::cli
