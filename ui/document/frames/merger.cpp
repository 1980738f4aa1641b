#include "ui/document/frames/merger.h"

#include <QGuiApplication>

namespace logos::ui {

/// All that a merged picture is made from.
struct Merger::Order {
    std::shared_ptr<const Frame> frame;
    std::shared_ptr<const segment::Segmentation> result;
    drive::FrameRange range;

    friend bool operator==(const Order&, const Order&) = default;
};

struct Merger::Outcome {
    Drawn picture;
    std::shared_ptr<const drive::Merged> scans;
};

Merger::Merger(State& state, Editor& editor, Frames& frames) : m_state(state), m_editor(editor), m_frames(frames) {
    state.jobs.add(this, Lane::Aside, [this] { return m_waiting != nullptr; });
    connect(&state.shown, &Notifier::changed, this, &Merger::follow);
    connect(&settings, &Notifier::changed, this, &Merger::follow);
    connect(&editor, &Editor::labelsChanged, this, &Merger::draw);
    connect(&editor, &Editor::datasetChanged, this, &Merger::restart);
    connect(&state.loadOptions, &Notifier::changed, this, &Merger::restart);
    connect(&m_work, &Background::givenUp, this, &Merger::switchOff);
    // Queued, so that the stroke is applied first.
    const auto takeWaiting = [this] {
        if (m_waiting && m_state.preview->empty()) {
            take(std::move(*std::exchange(m_waiting, nullptr)));
        }
    };
    connect(&state.preview, &Notifier::changed, this, takeWaiting, Qt::QueuedConnection);
}

Merger::~Merger() = default;

void Merger::stop() {
    m_work.cancel();
    m_ordered.reset();
    m_waiting.reset();
    m_outcome.reset();
}

void Merger::switchOff() {
    settings.edit([](Merging& merging) { merging.isOn = false; });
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
    if (m_outcome && std::ranges::none_of(m_outcome->scans->parts, [&](const drive::Merged::Part& part) {
            return part.scan.frame == shown.frame;
        })) {
        m_outcome.reset();
    }
    const Order order{shown.frame, shown.result,
                      m_frames.drives().of(shown.index).frames().around(shown.index, settings->frames)};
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
    const auto work = [access = m_frames.driveAccess(), range = order.range,
                       earlier = m_outcome ? m_outcome->scans : nullptr](const batch::Job& job) {
        drive::Merged scans =
            drive::mergeScans(access.drive(), {access.shown->index, range.frames(), access.scans(job.stop), earlier,
                                               job.stop, job.progress});
        Drawn picture = Drawn::of(scans);
        return Outcome{std::move(picture), std::make_shared<const drive::Merged>(std::move(scans))};
    };
    m_work.run(
        work, [this](Outcome outcome) { take(std::move(outcome)); },
        [this](const QString& message) {
            switchOff();
            m_state.notices.postError(Topic::Merging, message);
        });
    // Once there is a merged picture, it stays in sight while the next is made.
    m_work.announce(tr("Merging frames"), m_outcome ? Background::kRoutine : std::chrono::milliseconds());
}

void Merger::take(Outcome outcome) {
    if (!m_state.preview->empty() && QGuiApplication::mouseButtons().testFlag(Qt::LeftButton)) {
        m_waiting = std::make_unique<Outcome>(std::move(outcome));
        return;
    }
    for (const Drawn::Part& part : std::span(outcome.picture.parts).subspan(1)) {
        if (!m_editor.workspace().fitsEdits(part.index, *part.read)) {
            switchOff();
            m_state.notices.postError(Topic::Editing, m_editor.misfit(part.index));
            return;
        }
        m_editor.hold(part.index, *part.read);
    }
    m_outcome = std::make_unique<Outcome>(std::move(outcome));
    draw();
    explain();
}

void Merger::explain() {
    QStringList lines;
    for (const drive::Merged::Break& stop : m_outcome->scans->breaks) {
        lines << explainBreak(m_editor.dataset(), stop);
    }
    for (const Drawn::Part& part : std::span(m_outcome->picture.parts).subspan(1)) {
        if (const std::optional<io::FileError>& problem = part.read->problem; problem && lines.size() < 3) {
            lines << problem->message();
        }
    }
    if (m_ordered->range.size() == 1) {
        lines << tr("This frame has no neighbours to merge with. Open the folder or the recording that it is from.");
    }
    lines.isEmpty() ? m_state.notices.clear(Topic::Merging) : m_state.notices.post(Topic::Merging, {lines.join('\n')});
}

void Merger::draw() {
    const Shown& shown = *m_state.shown;
    if (!m_outcome || !m_outcome->picture.isMerged()) {
        m_labels.clear();
        m_state.drawn.set(Drawn::of(shown));
        return;
    }
    Drawn next = m_state.drawn->frame == m_outcome->picture.frame ? *m_state.drawn : m_outcome->picture;
    if (!next.predictions || next.recipe.parameters.epsD != shown.recipe.parameters.epsD) {
        next.setResult(next.result, shown.recipe);
    }
    std::vector<std::shared_ptr<const annotate::Annotations>> labels(next.parts.size());
    std::ranges::transform(next.parts, labels.begin(),
                           [this](const Drawn::Part& part) { return m_editor.workspace().annotations(part.index); });
    if (!next.annotations || labels != m_labels) {
        next.joinLabels(labels);
        m_labels = std::move(labels);
    }
    m_state.drawn.set(std::move(next));
}

} // namespace logos::ui

#include "moc_merger.cpp"
