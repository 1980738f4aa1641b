#include "ui/document/frames/merger.h"

#include "ui/document/frames/merged_picture.h"

#include <QGuiApplication>

namespace logos::ui {

/// All that a merged picture is made from.
struct Merger::Order {
    std::shared_ptr<const Frame> frame;
    std::shared_ptr<const segment::Segmentation> result;
    FrameRange range;

    friend bool operator==(const Order&, const Order&) = default;
};

struct Merger::Outcome {
    MergedPicture picture;
    std::shared_ptr<const drive::Merged> scans;
    ScanShelf::Kept kept;
    QStringList problems;
};

Merger::Merger(State& state, Editor& editor) : m_state(state), m_editor(editor) {
    connect(&state.shown, &Notifier::changed, this, &Merger::follow);
    connect(&settings, &Notifier::changed, this, &Merger::follow);
    connect(&editor, &Editor::frameTouched, this, &Merger::draw);
    connect(&editor, &Editor::datasetChanged, this, &Merger::restart);
    connect(&state.loadOptions, &Notifier::changed, this, &Merger::restart);
    // Queued, since work also ends when it is delivered or replaced.
    const auto noteCancel = [this] {
        if (m_isAwaited && !m_work.isBusy()) {
            settings.edit([](Merging& merging) { merging.isOn = false; });
        }
    };
    connect(&m_work, &Background::busyChanged, this, noteCancel, Qt::QueuedConnection);
    // Queued too, so that the stroke is applied first.
    const auto takeWaiting = [this] {
        if (m_waiting && m_state.preview->empty()) {
            take(std::move(*std::exchange(m_waiting, nullptr)));
        }
    };
    connect(&state.preview, &Notifier::changed, this, takeWaiting, Qt::QueuedConnection);
}

Merger::~Merger() = default;

void Merger::stop() {
    m_isAwaited = false;
    m_work.cancel();
    m_ordered.reset();
    m_waiting.reset();
    m_outcome.reset();
}

void Merger::restart() {
    stop();
    m_state.notices.clear(Topic::Merging);
    draw();
    // Later, because a frame that is read in another way follows its options.
    if (settings->isOn && m_state.shown->frame) {
        QMetaObject::invokeMethod(this, &Merger::follow, Qt::QueuedConnection);
    }
}

void Merger::follow() {
    const Shown& shown = *m_state.shown;
    if (!settings->isOn || !shown.frame) {
        restart();
        return;
    }
    // After a step the last picture stays until the next is ready, as long as the new frame is a part of it.
    if (const MergedFrames::Part* part = m_outcome ? m_outcome->picture.merged->find(shown.index) : nullptr;
        part == nullptr || part->loaded->frame != shown.frame) {
        m_outcome.reset();
    }
    const Order order{shown.frame, shown.result,
                      FrameRange::driveOf(m_editor.dataset(), shown.index).around(shown.index, settings->frames)};
    if (!shown.result) {
        stop();
    } else if (!m_ordered || *m_ordered != order) {
        start(order);
    }
    draw();
}

void Merger::start(const Order& order) {
    m_ordered = std::make_unique<Order>(order);
    m_waiting.reset();
    const auto shelf = std::make_shared<ScanShelf>(m_state, m_editor, m_outcome ? m_outcome->kept : ScanShelf::Kept());
    const drive::MergeJob job{.centre = m_state.shown->index,
                              .earlier = m_outcome ? m_outcome->scans : nullptr,
                              .progress = m_work.progressReporter()};
    const auto work = [shelf, job, range = order.range](const std::stop_token& stop) {
        drive::MergeJob stoppable = job;
        stoppable.stop = stop;
        drive::Merged scans = shelf->merge(range, stoppable);
        shelf->keepOnly(range);
        MergedPicture picture = MergedPicture::of(scans, shelf->kept());
        return Outcome{std::move(picture), std::make_shared<const drive::Merged>(std::move(scans)), shelf->kept(),
                       shelf->problems()};
    };
    m_work.run(
        work, [this](Outcome outcome) { take(std::move(outcome)); },
        [this](const QString& message) {
            settings.edit([](Merging& merging) { merging.isOn = false; });
            m_state.notices.postError(Topic::Merging, message);
        });
    m_isAwaited = true;
}

void Merger::take(Outcome outcome) {
    m_isAwaited = false;
    if (!m_state.preview->empty() && QGuiApplication::mouseButtons().testFlag(Qt::LeftButton)) {
        m_waiting = std::make_unique<Outcome>(std::move(outcome));
        return;
    }
    const std::vector<MergedFrames::Part>& parts = outcome.picture.merged->parts;
    for (const MergedFrames::Part& part : parts) {
        if (!m_editor.checkFits(*part.loaded, Topic::Editing)) {
            settings.edit([](Merging& merging) { merging.isOn = false; });
            return;
        }
    }
    for (const MergedFrames::Part& part : std::span(parts).subspan(1)) {
        m_editor.hold(*part.loaded);
    }
    m_outcome = std::make_unique<Outcome>(std::move(outcome));
    draw();
    explain();
}

void Merger::explain() {
    QStringList lines = m_outcome->problems;
    for (const drive::Merged::Break& stop : m_outcome->scans->breaks) {
        lines << explainBreak(m_editor.dataset(), stop);
    }
    for (const MergedFrames::Part& part : std::span(m_outcome->picture.merged->parts).subspan(1)) {
        if (const std::optional<io::FileError>& problem = part.loaded->annotations.problem;
            problem && lines.size() < 3) {
            lines << problem->message();
        }
    }
    if (m_ordered->range.first == m_ordered->range.last) {
        lines << tr("This frame has no neighbours to merge with. Open the folder or the recording that it is from.");
    }
    lines.isEmpty() ? m_state.notices.clear(Topic::Merging) : m_state.notices.post(Topic::Merging, {lines.join('\n')});
}

void Merger::draw() {
    const Shown& shown = *m_state.shown;
    if (!m_outcome || m_outcome->picture.merged->parts.size() == 1) {
        m_labels.clear();
        m_state.drawn.set(shown);
        return;
    }
    const MergedPicture& picture = m_outcome->picture;
    Shown next = m_state.drawn->frame == picture.frame ? *m_state.drawn : Shown();
    next.index = picture.merged->parts.front().index;
    next.ref = m_editor.dataset().frames[next.index];
    next.frame = picture.frame;
    next.classes = picture.classes;
    next.merged = picture.merged;
    if (!next.result || next.recipe.parameters.epsD != shown.recipe.parameters.epsD) {
        next.setResult(picture.result, shown.recipe);
    }
    std::vector<std::shared_ptr<const annotate::Annotations>> labels(picture.merged->parts.size());
    std::ranges::transform(picture.merged->parts, labels.begin(), [this](const MergedFrames::Part& part) {
        return m_editor.workspace().annotations(part.index);
    });
    if (!next.annotations || labels != m_labels) {
        next.annotations = std::make_shared<const annotate::Annotations>(joinLabels(labels));
        m_labels = std::move(labels);
    }
    m_state.drawn.set(std::move(next));
}

} // namespace logos::ui

#include "moc_merger.cpp"
