#pragma once

#include "core/dataset/load.h"
#include "core/dataset/placement_advice.h"
#include "ui/document/state/shown.h"

#include <QStringList>

namespace logos::ui {

/// A frame as it comes off the loading thread.
struct LoadedFrame {
    std::size_t index = 0;
    std::shared_ptr<const Frame> frame;
    store::LoadedAnnotations annotations;
    QStringList warnings;
    std::optional<dataset::PlacementAdvice> advice;
    std::shared_ptr<const segment::Segmentation>
        result; ///< Only where it takes a moment, so that the frame appears coloured.
    Recipe recipe;
    std::size_t savesBefore = 0; ///< `Editor::saveCount` when it was asked for.

    /// For editing a frame that is not drawn.
    LoadedFrame withoutPoints() &&;

    /// The recipe's hints are the frame's own. Throws `FileError`.
    static LoadedFrame load(std::size_t index, const dataset::FrameRef& ref, const dataset::LoadOptions& options,
                            Recipe recipe, const std::stop_token& stop);
};

} // namespace logos::ui
