#pragma once

#include "ui/document/frames/scan_shelf.h"

namespace logos::ui {

struct CarriedAlong {
    std::size_t corrections = 0; ///< In the frame that they come from.
    TitledEdit step;             ///< With no title yet.
    std::vector<drive::Merged::Break> breaks;
    QStringList problems; ///< Why frames could not be read.
};

struct CarryOrder {
    Shown source;
    std::vector<Truth> original; ///< The source's truth before its corrections.
    FrameRange drive;
    annotate::Limits limits;
    std::function<void(std::size_t done, std::size_t total)> progress;
};

/// Takes a frame's corrections up and down its drive, until they are out of the scanner's sight. For a worker thread.
CarriedAlong carryAlong(const CarryOrder& order, ScanShelf& shelf, const std::stop_token& stop);

} // namespace logos::ui
