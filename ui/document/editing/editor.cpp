#include "ui/document/editing/editor.h"

#include "ui/style/numbers.h"

namespace logos::ui {
namespace {

constexpr std::chrono::seconds kJournalRetry{2};

} // namespace

Editor::Editor(State& state) : m_state(state) {
    connect(&state.drawn, &Notifier::changed, this, &Editor::releaseUnseen);
    connect(&state.loadOptions, &Notifier::changed, this, [this] { m_state.notices.clear(Topic::Kept); });
    connect(&m_writing, &Background::givenUp, this, [this] { m_isGivenUp = true; });
    connect(&m_journalRetry, &QTimer::timeout, this, [this] {
        if (!m_writing.isBusy() && !m_workspace->commit()) {
            commit(); // Only to take the notice down. One that the user has dismissed does not come back.
        }
    });
}

Editor::~Editor() = default;

void Editor::open(dataset::Dataset dataset) {
    m_workspace = std::make_unique<store::Workspace>(std::move(dataset));
    checkEditable();
    emit datasetChanged();
}

void Editor::close(Unsaved unsaved) {
    m_writing.finishSteps();
    if (unsaved == Unsaved::Discard) {
        m_workspace->discardUnsaved();
    } else if (m_journalRetry.isActive()) {
        commit();
    }
    m_reading.cancel();
    m_journalRetry.stop();
    m_history.clear();
    m_held.clear();
    m_workspace.reset();
    m_state.notices.clear(Topic::Editing);
    m_state.notices.clear(Topic::Kept);
    emit datasetChanged();
}

std::shared_ptr<const batch::DatasetLoader> Editor::snapshot() {
    m_writing.finishSteps();
    return snapshotAsItIs();
}

std::shared_ptr<const batch::DatasetLoader> Editor::snapshotAsItIs() const {
    return std::make_shared<batch::DatasetLoader>(dataset(), *m_state.loadOptions, m_workspace->editedFrames());
}

void Editor::enter(std::size_t index, const store::LoadedAnnotations& read) {
    hold(index, read);
    m_entered = index;
}

void Editor::hold(std::size_t index, const store::LoadedAnnotations& read) {
    adopt(index, read);
    m_held.insert(index);
}

void Editor::adopt(std::size_t index, const store::LoadedAnnotations& read) {
    // A frame that was freed has at most shown gestures, and can still undo those.
    const std::shared_ptr<const store::LoadedAnnotations> before = m_workspace->saved(index);
    const bool isAsBefore = m_workspace->adopt(index, read);
    if (before && !isAsBefore) {
        m_history.forget(index);
    } else if (const std::shared_ptr<const store::LoadedAnnotations> now = m_workspace->saved(index);
               before && before->datasetTruth != now->datasetTruth && !now->keepsAllSaved()) {
        std::vector<Truth> to = now->unedited();
        for (const Row row : before->keepsAllSaved() ? before->editedRows : std::vector<Row>()) {
            to[row] = before->unedited()[row];
        }
        m_history.rebase(index, *m_workspace->annotations(index), before->unedited(), to);
    }
}

QString Editor::misfit(std::size_t index) const {
    return io::FileError(dataset().frames[index].path, tr("Its unsaved edits are for other points than it has now."))
        .message();
}

bool Editor::isInView(std::size_t index) const {
    return index == m_entered || m_state.drawn->find(index) != nullptr;
}

void Editor::releaseUnseen() {
    if (m_writing.isBusy()) {
        return; // The gesture may not have reached them yet.
    }
    for (const std::size_t index : std::exchange(m_held, {})) {
        isInView(index) ? static_cast<void>(m_held.insert(index)) : m_workspace->release(index);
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
    m_writing.finishSteps();
    if (!m_workspace) {
        return false;
    }
    if (const std::optional<io::SaveError>& locked = m_workspace->lockError()) {
        m_state.notices.postError(
            Topic::Editing,
            tr("%1\nYou can look here, and edit once the other Studio is closed.").arg(locked->message()));
        return false;
    }
    if (!m_journalRetry.isActive()) {
        m_state.notices.clear(Topic::Editing);
    }
    return true;
}

void Editor::apply(annotate::Edit edit, const QString& title) {
    if (!edit.isEmpty() && checkEditable()) {
        const std::size_t index = m_state.shown->index;
        const auto step = std::make_shared<History::Step>(title);
        const auto change = [=, this, edit = std::move(edit)](std::size_t) {
            step->edits[index] = store::Packable(m_workspace->change(index, edit)).packed();
        };
        perform({index}, title, Stoppable::No, change, [=, this] { m_history.record(step); });
        emit m_state.notices.remarked(title);
    }
}

void Editor::apply(const Gesture& gesture) {
    if (!checkEditable()) {
        return;
    }
    std::vector<std::size_t> frames;
    for (const Gesture::Part& part : gesture.parts) {
        frames.push_back(part.frame);
        if (part.read && (isInView(part.frame) || m_workspace->isModified(part.frame)) &&
            !m_workspace->holdsPoints(part.frame, part.read->outline().fingerprint)) {
            m_state.notices.postError(
                Topic::Editing,
                io::FileError(dataset().frames[part.frame].path,
                              tr("The cloud has changed on disk, so nothing was labelled. Open the dataset again."))
                    .message());
            return;
        }
    }
    const auto step = std::make_shared<History::Step>(gesture.title);
    const auto change = [this, step, parts = gesture.parts](std::size_t place) {
        const Gesture::Part& part = parts[place];
        if (part.read && !isInView(part.frame)) {
            adopt(part.frame, *part.read->get());
        }
        // An edit that was made while the gesture was being worked out has the last word.
        annotate::Edit edit = part.edit.get()->fittedTo(*m_workspace->annotations(part.frame));
        edit.notes = m_workspace->change(part.frame, edit).notes;
        if (m_workspace->wasEdited(part.frame) && !edit.isEmpty()) {
            step->edits[part.frame] = store::Packable(std::move(edit)).packed();
        }
    };
    perform(frames, gesture.title, Stoppable::Yes, change, [this, step, gesture, onlookers = m_state.drawn->parts] {
        if (!step->edits.empty()) {
            for (const Drawn::Part& onlooker : onlookers) {
                step->edits.try_emplace(onlooker.index);
            }
        }
        step->isDone = !m_isGivenUp;
        m_history.record(step);
        if (step->isDone) {
            report(gesture);
        } else {
            catchUp(step, Stoppable::No);
            emit m_state.notices.remarked(tr("No label was changed"));
        }
    });
}

void Editor::report(const Gesture& gesture) {
    const QString heldBack = gesture.heldBack.sentence();
    const QString done = gesture.points > 0 ? gesture.title : tr("No label was changed");
    emit m_state.notices.remarked(heldBack.isEmpty() ? done : done + ". " + heldBack);
    if (gesture.keptPoints > 0) {
        m_state.notices.post(
            Topic::Kept,
            {tr("Points that you labelled yourself keep their labels: %1.").arg(wholeNumber(gesture.keptPoints)),
             {{tr("Replace Them Too"), [this, rest = gesture.overruling()] { apply(Gesture(rest)); }}}});
    }
}

void Editor::travel(int steps) {
    for (int left = std::abs(steps); left > 0 && checkEditable(); --left) {
        const std::vector<History::SharedStep> next =
            steps < 0 ? m_history.done(m_entered) : m_history.undone(m_entered);
        if (!next.empty()) {
            m_history.turn(next.back());
            catchUp(next.back(), Stoppable::Yes);
        }
    }
}

void Editor::catchUp(const History::SharedStep& step, Stoppable stoppable) {
    std::vector<std::size_t> frames;
    for (const auto& [frame, edit] : step->edits) {
        // A frame that only showed the gesture may have been freed.
        if (m_workspace->notes(frame) != nullptr) {
            frames.push_back(frame);
        }
    }
    const auto change = [this, frames](std::size_t place) {
        m_workspace->change(frames[place], m_history.catchUp(frames[place], *m_workspace->annotations(frames[place])));
    };
    perform(frames, step->isDone ? tr("Redoing") : tr("Undoing"), stoppable, change, [this, step] {
        if (m_isGivenUp) {
            m_history.turn(step);
            catchUp(step, Stoppable::No);
        }
    });
}

void Editor::perform(const std::vector<std::size_t>& frames, const QString& title, Stoppable stoppable,
                     std::function<void(std::size_t)> change, std::function<void()> done) {
    m_isGivenUp = false;
    if (frames.size() > 1) {
        m_workspace->beginSharedGesture();
    }
    const auto step = [this, frames, change = std::move(change)](std::size_t place) {
        if (!m_isGivenUp) {
            change(place);
        }
        if (!isInView(frames[place])) {
            m_workspace->release(frames[place]);
        }
    };
    m_writing.runInSteps(frames.size(), step, [this, frames, done = std::move(done)] {
        if (!m_isGivenUp) { // Or taking it back is a part of the same gesture.
            commit();
        }
        m_state.notices.clear(Topic::Kept);
        if (m_state.current->frame) {
            m_state.current.edit([&](CurrentFrame& next) { next.annotations = m_workspace->annotations(next.index); });
        }
        emit labelsChanged(frames);
        done();
        releaseUnseen();
    });
    m_writing.announce(title,
                       stoppable == Stoppable::Yes ? std::chrono::milliseconds() : std::chrono::milliseconds::max());
}

void Editor::commit() {
    if (const std::optional<io::FileError> error = m_workspace->commit()) {
        m_state.notices.postError(
            Topic::Editing, tr("%1\nThe edit stands, but a crash would lose it. Save soon.").arg(error->message()));
        m_journalRetry.start(kJournalRetry);
    } else if (m_journalRetry.isActive()) {
        m_journalRetry.stop();
        m_state.notices.clear(Topic::Editing);
    }
}

} // namespace logos::ui

#include "moc_editor.cpp"
