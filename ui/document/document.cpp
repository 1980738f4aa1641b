#include "ui/document/document.h"

#include <QCoreApplication>

namespace logos::ui {
namespace {

constexpr std::size_t kPointsScannedUnasked = 2'000'000; // About a second's work.
/// Keys that have waited this long for a scan would come as a surprise.
constexpr std::chrono::seconds kScanPatience{3};

} // namespace

Document::Document() {
    jobs.add(this, Lane::Aside, [this] { return *queue.isWaiting; });
    frames.isPictureOnItsWay = [this] { return merger.isBusy(); };
    connect(&frames, &Frames::frameFailed, this, &Document::dropWaitingCommands);
    connect(&editor, &Editor::datasetChanged, this, &Document::dropWaitingCommands);
    connect(&queue.isWaiting, &Notifier::changed, this, [this] {
        keysAreWaiting = *queue.isWaiting;
        if (*queue.isWaiting) {
            frames.playing.set(false);
        }
        *queue.isWaiting ? m_scanPatience.start(kScanPatience) : m_scanPatience.stop();
    });
    connect(&m_scanPatience, &QTimer::timeout, this, [this] {
        if (suspectWalk.waitsForScan()) {
            dropWaitingCommands();
        }
    });
    connect(&frames, &Frames::frameFailed, &summaries, &FrameSummaries::noteProblem);
    connect(&frames, &Frames::opened, this, [this] {
        const std::size_t count = editor.dataset().frames.size();
        const bool quick = shown->result && count * shown->frame->table.rows <= kPointsScannedUnasked;
        if (count > 1 && quick && shown->annotations->hasTruth()) {
            summaries.scan();
        }
    });
}

bool Document::isReady(Waits waits) {
    const bool hasSuspects =
        !jobs.isBusy(Lane::Result) && !suspectWalk.waitsForScan() && !(suspectWalk.isTravelling() && shown->result);
    switch (waits) {
    case Waits::ForFrame: return !jobs.isBusy(Lane::Frame);
    case Waits::ForSuspects: return hasSuspects;
    case Waits::ForSight:
        return hasSuspects && (drawn->parts.empty() || drawn->parts.front().index == shown->index) &&
               (!showNow || showNow());
    case Waits::ForTurn: break;
    }
    return true;
}

bool Document::dropWaitingCommands() {
    const bool hadAny = queue.drop();
    if (hadAny) {
        emit notices.remarked(
            QCoreApplication::translate("Document", "The keys that were still waiting were not carried out."));
    }
    return hadAny;
}

} // namespace logos::ui
