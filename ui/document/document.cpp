#include "ui/document/document.h"

namespace logos::ui {
namespace {

constexpr std::size_t kPointsScannedUnasked = 2'000'000; // About a second's work.

} // namespace

Document::Document() {
    connect(&frames, &Frames::frameFailed, &ledger, &Ledger::noteProblem);
    connect(&frames, &Frames::opened, this, [this] {
        const std::size_t count = editor.dataset().frames.size();
        const bool quick = shown->result && count * shown->frame->table.rows <= kPointsScannedUnasked;
        if (count > 1 && quick && shown->annotations->hasTruth()) {
            ledger.scan();
        }
    });
}

bool Document::isBusy() {
    return frames.work().isBusy() || frames.isPrefetching() || segmenter.isBusy() || editor.work().isBusy() ||
           carry.isBusy() || analyst.isBusy() || ledger.isBusy() || tuner.work().isBusy();
}

} // namespace logos::ui
