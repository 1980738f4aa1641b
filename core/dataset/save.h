#pragma once

#include "core/dataset/annotations.h"
#include "core/dataset/frame_files.h"
#include "core/dataset/save_error.h"

namespace logos {

/// A save that is worked out and checked, with nothing written yet.
struct SavePlan {
    FrameFiles before;
    FrameFiles after;
    bool overwrites = false;  ///< It replaces what the user has not seen, so a copy of that is kept.
    LoadedAnnotations result; ///< The frame as it would then load.
};

/// Plans to store `now` for a frame that was loaded as `loaded`. Throws `SaveError`.
SavePlan planSave(const FrameRef& frame, const LoadedAnnotations& loaded, const Annotations& now, Overwrite overwrite);

/// Throws `SaveError`; the frame then loads either as before or as the plan's result.
void commitSave(const FrameRef& frame, const SavePlan& plan);

} // namespace logos
