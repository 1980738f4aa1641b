#pragma once

#include "core/io/save_error.h"
#include "core/store/frame_files.h"
#include "core/store/loading.h"

namespace logos::store {

/// A save that is worked out and checked, with nothing written yet.
struct SavePlan {
    FrameFiles before;
    FrameFiles after;
    bool overwrites = false;  ///< It replaces what the user has not seen, so a copy of that is kept.
    LoadedAnnotations result; ///< The frame as it would then load.
};

/// Plans to store `now` for a frame that was loaded as `loaded`. Throws `SaveError`.
SavePlan planSave(const dataset::FrameRef& frame, const LoadedAnnotations& loaded, const annotate::Annotations& now,
                  io::Overwrite overwrite);

/// Throws `SaveError`; the frame then loads either as before or as the plan's result.
void commitSave(const dataset::FrameRef& frame, const SavePlan& plan);

} // namespace logos::store
