#include "ui/document/editor.h"

#include "core/base/cancel.h"
#include "ui/style/numbers.h"

#include <QUndoStack>

namespace logos::ui {

class Editor::Step : public QUndoCommand {
public:
    /// The edit has been performed already.
    Step(Editor& editor, std::size_t index, annotate::Edit edit, const QString& title)
        : QUndoCommand(title), m_editor(editor), m_index(index), m_edit(std::move(edit)) {}

    void undo() override { m_editor.perform(m_index, m_edit.inverse()); }
    void redo() override {
        if (std::exchange(m_pushed, true)) {
            m_editor.perform(m_index, m_edit);
        }
    }

private:
    Editor& m_editor;
    std::size_t m_index;
    annotate::Edit m_edit;
    bool m_pushed = false;
};

Editor::Editor(State& state) : m_state(state) {}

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
    m_stacks.clear();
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

void Editor::enter(std::size_t index, store::LoadedAnnotations loaded) {
    if (m_state.shown->frame && m_state.shown->index != index) {
        m_workspace->release(m_state.shown->index);
    }
    if (!m_workspace->adopt(index, std::move(loaded))) {
        m_stacks.erase(index);
    }
    stackOf(index).setActive();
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
    if (edit.isEmpty() || !checkEditable()) {
        return;
    }
    const std::size_t index = m_state.shown->index;
    perform(index, edit);
    stackOf(index).push(new Step(*this, index, edit, title));
    emit m_state.notices.remarked(title);
}

std::optional<TitledEdit> Editor::labelling(std::span<const Row> rows, Ink ink, const QString& gesture) {
    const Shown& shown = *m_state.shown;
    if (m_state.keysAreWaiting) {
        emit m_state.notices.remarked(tr("Nothing was painted, because earlier keys still wait. Esc drops them."));
        return std::nullopt;
    }
    if (!ink.truth && !shown.predictions) {
        return std::nullopt;
    }
    const SchemeClass* own = shown.classes ? shown.classes->scheme->find(ink.ownClass) : nullptr;
    annotate::Edit edit = own != nullptr ? annotate::paintClass(*shown.annotations, rows, *own, *shown.classes)
                          : ink.truth    ? annotate::paint(*shown.annotations, rows, *ink.truth)
                                         : annotate::takePredictions(*shown.annotations, rows, *shown.predictions);
    if (edit.rows.empty()) {
        emit m_state.notices.remarked(rows.empty() ? tr("No point there is within the limits on the Labels panel.")
                                                   : tr("Those points have that label already."));
        return std::nullopt;
    }
    const QString inkName = own != nullptr ? QString::fromStdString(own->name)
                            : ink.truth    ? className(*ink.truth)
                                           : tr("LOGOS's labels");
    const QString title = QString("%1: %2 → %3").arg(gesture, wholeNumber(edit.rows.size()), inkName);
    return TitledEdit{std::move(edit), title};
}

void Editor::label(std::span<const Row> rows, Ink ink, const QString& gesture) {
    if (const std::optional<TitledEdit> step = labelling(rows, ink, gesture)) {
        apply(step->edit, step->title);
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
    ++m_saveCount;
    m_workspace->save(index, overwrite);
    stackOf(index).setClean();
    emit frameTouched(index);
}

void Editor::saveAs(const QString& folder, const store::CopyProgress& progress) {
    m_work.cancel();
    m_workspace->saveAs(folder, progress);
    for (const auto& [index, stack] : m_stacks) {
        stack->setClean();
    }
    m_state.current.edit([this](CurrentFrame& next) { next.ref = dataset().frames[next.index]; });
    checkEditable();
    emit datasetChanged();
}

void Editor::restore(const std::function<void(std::size_t)>& then) {
    std::map<std::size_t, dataset::FrameRef> refs;
    for (const store::Recoverable& lost : m_workspace->recoverable()) {
        refs.emplace(lost.frame, dataset().frames[lost.frame]);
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
    const auto finish = [this, fail, then](Loaded loaded) {
        auto& [frames, problems] = loaded;
        for (auto& [index, annotations] : frames) {
            try {
                if (!m_workspace->adopt(index, std::move(annotations))) {
                    stackOf(index).clear();
                }
                stackOf(index).push(new Step(*this, index, m_workspace->restore(index), tr("Recovered edits")));
                publish(index);
            } catch (const io::FileError& error) {
                problems << error.message();
            }
        }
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

void Editor::perform(std::size_t index, const annotate::Edit& edit) {
    if (const std::optional<io::FileError> error = m_workspace->apply(index, edit)) {
        m_state.notices.postError(
            Topic::Editing, tr("%1\nThe edit stands, but a crash would lose it. Save soon.").arg(error->message()));
    }
    publish(index);
}

void Editor::publish(std::size_t index) {
    if (index == m_state.shown->index) {
        m_state.current.edit([&](CurrentFrame& next) { next.annotations = m_workspace->annotations(index); });
    }
    emit frameTouched(index);
}

QUndoStack& Editor::stackOf(std::size_t index) {
    std::unique_ptr<QUndoStack>& stack = m_stacks[index];
    if (!stack) {
        stack = std::make_unique<QUndoStack>();
        m_history.addStack(stack.get());
    }
    return *stack;
}

} // namespace logos::ui

#include "moc_editor.cpp"
