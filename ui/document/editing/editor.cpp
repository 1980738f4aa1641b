#include "ui/document/editing/editor.h"

#include "core/base/cancel.h"

namespace logos::ui {

Editor::Editor(State& state)
    : m_state(state), m_history([this](const Gesture& gesture) { perform(gesture); },
                                [this](std::size_t index) { return m_workspace->annotations(index); }) {
    connect(&state.drawn, &Notifier::changed, this, &Editor::releaseUnseen);
}

Editor::~Editor() = default;

void Editor::open(dataset::Dataset dataset) {
    m_workspace = std::make_unique<store::Workspace>(std::move(dataset));
    checkEditable();
    emit datasetChanged();
}

void Editor::close(Unsaved unsaved) {
    if (unsaved == Unsaved::Discard) {
        m_workspace->discardUnsaved();
    }
    m_work.cancel();
    m_history.clear();
    m_savedAt.clear();
    m_held.clear();
    m_entered.reset();
    m_workspace.reset();
    m_state.notices.clear(Topic::Editing);
    emit datasetChanged();
}

std::shared_ptr<const batch::FrameLoader> Editor::snapshot() const {
    batch::DatasetLoader::Unsaved unsaved;
    for (const std::size_t index : m_workspace->modifiedFrames()) {
        const store::LoadedAnnotations& saved = *m_workspace->saved(index);
        unsaved[index] = {m_workspace->annotations(index), saved.fingerprint, saved.classes,
                          store::editedRows(saved, *m_workspace->annotations(index))};
    }
    return std::make_shared<batch::DatasetLoader>(dataset(), *m_state.loadOptions, std::move(unsaved));
}

void Editor::enter(const LoadedFrame& loaded) {
    m_entered = std::make_shared<const LoadedFrame>(loaded);
    hold(loaded);
    m_history.enter(loaded.index);
}

bool Editor::checkFits(const LoadedFrame& loaded, Topic topic) {
    if (m_workspace->fitsEdits(loaded.index, loaded.annotations)) {
        return true;
    }
    const io::FileError error(dataset().frames[loaded.index].path,
                              tr("Its unsaved edits are for other points than it has now."));
    m_state.notices.postError(topic, error.message());
    return false;
}

void Editor::hold(const LoadedFrame& loaded) {
    // A frame is read ahead of its use, and a gesture from a neighbour may have been saved into it since.
    const auto saved = m_savedAt.find(loaded.index);
    const bool isStale = saved != m_savedAt.end() && saved->second > loaded.savesBefore;
    const bool wasHeld = m_workspace->annotations(loaded.index) != nullptr;
    if (!isStale && !m_workspace->adopt(loaded.index, loaded.annotations) && wasHeld) {
        m_history.forget(loaded.index);
    }
    m_held.insert(loaded.index);
}

void Editor::releaseUnseen() {
    const Shown& drawn = *m_state.drawn;
    for (const std::size_t index : std::exchange(m_held, {})) {
        if (index == m_entered->index || isDrawn(drawn, index)) {
            m_held.insert(index);
        } else {
            m_workspace->release(index);
        }
    }
}

bool Editor::retryLock() {
    const bool isWon = m_workspace->retryLock();
    if (isWon) {
        emit datasetChanged();
    }
    return isWon;
}

bool Editor::checkEditable() {
    if (!m_workspace) {
        return false;
    }
    if (const std::optional<io::SaveError>& locked = m_workspace->lockError()) {
        m_state.notices.postError(
            Topic::Editing,
            tr("%1\nYou can look here, and edit once the other Studio is closed.").arg(locked->message()));
        return false;
    }
    m_state.notices.clear(Topic::Editing);
    return true;
}

void Editor::apply(const annotate::Edit& edit, const QString& title) {
    if (!edit.isEmpty() && checkEditable()) {
        const Gesture gesture{{m_state.shown->index, edit}};
        perform(gesture);
        m_history.record(gesture, title);
        emit m_state.notices.remarked(title);
    }
}

void Editor::apply(const TitledEdit& step) {
    if (!checkEditable()) {
        return;
    }
    for (const LoadedFrame& loaded : step.unseen) {
        if (!checkFits(loaded, Topic::Editing)) {
            return;
        }
        hold(loaded);
    }
    perform(step.gesture);
    m_history.record(withOnlookers(step.gesture, *m_state.drawn), step.title);
    emit m_state.notices.remarked(step.title);
}

std::optional<TitledEdit> Editor::labelling(std::span<const Row> rows, Ink ink, const QString& gesture) {
    const Shown& drawn = *m_state.drawn;
    if (m_state.keysAreWaiting) {
        emit m_state.notices.remarked(tr("Nothing was painted, because earlier keys still wait. Esc drops them."));
        return std::nullopt;
    }
    if (!ink.truth && !drawn.predictions) {
        return std::nullopt;
    }
    Gesture edits = inkGesture(drawn, *m_workspace, rows, ink);
    if (edits.empty()) {
        emit m_state.notices.remarked(
            !rows.empty()  ? tr("Those points have that label already.")
            : drawn.merged ? tr("No point there is within the limits. To label what moved, press U for single frames.")
                           : tr("No point there is within the limits on the Labels panel."));
        return std::nullopt;
    }
    const QString title = titleOf(edits, gesture, ink, drawn.classes.get());
    return TitledEdit{std::move(edits), title};
}

void Editor::label(std::span<const Row> rows, Ink ink, const QString& gesture) {
    if (const std::optional<TitledEdit> step = labelling(rows, ink, gesture)) {
        apply(*step);
        reveal(ink);
    }
}

void Editor::reveal(Ink ink) {
    const ColourMode mode = m_state.display->colourMode;
    if (ink.ownClass != kNoClass && (mode == ColourMode::Prediction || mode == ColourMode::Truth)) {
        m_state.colourBy(ColourMode::Classes);
    } else if (mode == ColourMode::Prediction) {
        m_state.colourBy(ColourMode::Truth);
    }
}

void Editor::takeAllFromLogos() {
    if (const Shown& shown = *m_state.shown; shown.predictions) {
        const std::vector<Row> rows = annotate::allowedRows(shown.canvas(), m_state.limits());
        apply(annotate::takePredictions(*shown.annotations, rows, *shown.predictions),
              tr("Take LOGOS's labels for the frame"));
        m_state.colourBy(ColourMode::Truth);
    }
}

void Editor::setStatus(annotate::Status status, const QString& title) {
    annotate::FrameNotes notes = m_state.shown->annotations->notes;
    notes.status = status;
    apply(annotate::changeNotes(*m_state.shown->annotations, std::move(notes)), title);
}

void Editor::setHints(std::vector<Hint> hints, const QString& title) {
    annotate::FrameNotes notes = m_state.shown->annotations->notes;
    notes.hints = std::move(hints);
    apply(annotate::changeNotes(*m_state.shown->annotations, std::move(notes)), title);
}

void Editor::revert() {
    m_work.run([shown = *m_state.shown, scheme = m_state.loadOptions->scheme](
                   const std::stop_token&) { return store::loadOriginal(shown.ref, *shown.frame, scheme); },
               [this, frame = m_state.shown->frame](const store::LoadedAnnotations& original) {
                   if (original.problem) {
                       m_state.notices.postError(Topic::File, original.problem->message());
                   } else if (frame == m_state.shown->frame) {
                       emit m_state.notices.remarked(tr("The labels are the original ones."));
                       apply(annotate::revertTo(*m_state.shown->annotations, original.annotations.truth),
                             tr("Revert to the original labels"));
                   }
               },
               [this](const QString& message) { m_state.notices.postError(Topic::File, message); });
}

void Editor::save(std::size_t index, io::Overwrite overwrite) {
    m_savedAt[index] = ++m_saveCount;
    m_workspace->save(index, overwrite);

    emit frameTouched(index);
}

void Editor::saveAs(const QString& folder, const store::CopyProgress& progress) {
    m_work.cancel();
    const std::vector<std::size_t> modified = m_workspace->modifiedFrames();
    m_workspace->saveAs(folder, progress);
    for (const std::size_t index : modified) {
        m_savedAt[index] = ++m_saveCount;
    }
    m_state.current.edit([this](CurrentFrame& next) { next.ref = dataset().frames[next.index]; });
    checkEditable();
    emit datasetChanged();
}

void Editor::restore(const std::function<void(std::size_t)>& then) {
    std::map<std::size_t, dataset::FrameRef> refs;
    std::set<std::size_t> sharing;
    for (const store::Recoverable& lost : m_workspace->recoverable()) {
        refs.emplace(lost.frame, dataset().frames[lost.frame]);
        if (lost.sharesGestures) {
            sharing.insert(lost.frame);
        }
    }
    using Loaded = std::pair<std::map<std::size_t, store::LoadedAnnotations>, QStringList>;
    const auto load = [refs, options = *m_state.loadOptions](const std::stop_token& stop) {
        Loaded loaded;
        for (const auto& [index, ref] : refs) {
            throwIfCancelled(stop);
            try {
                loaded.first.emplace(index,
                                     store::loadAnnotations(ref, dataset::loadFrame(ref, options), options.scheme));
            } catch (const io::FileError& error) {
                loaded.second << error.message();
            }
        }
        return loaded;
    };
    const auto fail = [this](const QString& message) { m_state.notices.postError(Topic::Recovery, message); };
    const auto finish = [this, fail, then, sharing](Loaded loaded) {
        auto& [frames, problems] = loaded;
        Gesture together;
        for (auto& [index, annotations] : frames) {
            try {
                if (!m_workspace->adopt(index, std::move(annotations))) {
                    m_history.forget(index);
                }
                const Gesture restored{{index, m_workspace->restore(index)}};
                sharing.contains(index) ? together.push_back(restored.front())
                                        : m_history.record(restored, tr("Recovered edits"));
                publish(restored);
            } catch (const io::FileError& error) {
                problems << error.message();
            }
        }
        m_history.record(std::move(together), tr("Recovered edits"));
        if (!problems.isEmpty()) {
            fail(problems.join('\n'));
        }
        if (!frames.empty()) {
            then(frames.begin()->first);
        }
    };
    m_work.run(load, finish, fail);
}

void Editor::discardRecoverable() {
    for (const store::Recoverable& lost : m_workspace->recoverable()) {
        m_workspace->discardRecoverable(lost.frame);
    }
}

void Editor::perform(const Gesture& gesture) {
    if (const std::optional<io::FileError> error = m_workspace->apply(gesture)) {
        m_state.notices.postError(
            Topic::Editing, tr("%1\nThe edit stands, but a crash would lose it. Save soon.").arg(error->message()));
    }
    publish(gesture);
}

void Editor::publish(const Gesture& gesture) {
    m_state.current.edit([&](CurrentFrame& next) { next.annotations = m_workspace->annotations(next.index); });
    for (const store::FrameEdit& part : gesture) {
        emit frameTouched(part.frame);
    }
}

} // namespace logos::ui

#include "moc_editor.cpp"
