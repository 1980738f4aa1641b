#include "ui/document/document.h"

namespace logos::ui {
namespace {

constexpr std::size_t kPointsScannedUnasked = 2'000'000; // About a second's work.

} // namespace

Document::Document() {
    connect(&frames, &Frames::frameFailed, &summaries, &FrameSummaries::noteProblem);
    connect(&frames, &Frames::opened, this, [this] {
        const std::size_t count = editor.dataset().frames.size();
        const bool quick = shown->result && count * shown->frame->table.rows <= kPointsScannedUnasked;
        if (count > 1 && quick && shown->annotations->hasTruth()) {
            summaries.scan();
        }
    });
}

bool Document::isBusy() {
    return frames.work().isBusy() || frames.isPrefetching() || segmenter.isBusy() || editor.work().isBusy() ||
           carry.isBusy() || analyser.isBusy() || summaries.isBusy() || tuner.work().isBusy();
}

} // namespace logos::ui
