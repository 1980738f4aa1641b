// The part of `Editor` that reads and writes the frames' files.

#include "core/base/cancel.h"
#include "ui/document/editing/editor.h"

namespace logos::ui {

void Editor::revert() {
    m_reading.run([shown = *m_state.shown, scheme = m_state.loadOptions->scheme](
                      const batch::Job&) { return store::loadOriginal(shown.ref, *shown.frame, scheme); },
                  [this, frame = m_state.shown->frame](const store::LoadedAnnotations& original) {
                      if (original.problem) {
                          m_state.notices.postError(Topic::File, original.problem->message());
                      } else if (frame == m_state.shown->frame) {
                          emit m_state.notices.remarked(tr("The labels are the original ones."));
                          apply(annotate::revertTo(*m_state.shown->annotations, original.annotations.truth),
                                tr("Revert to the original labels"));
                      }
                  });
}

void Editor::save(std::size_t index, io::Overwrite overwrite) {
    m_writing.finishSteps();
    if (m_journalRetry.isActive()) {
        commit(); // Or a kill would leave a gesture in the saved frames alone.
    }
    const QScopeGuard tidy([&] {
        m_savedAt = std::chrono::steady_clock::now();
        if (!isInView(index)) {
            m_workspace->release(index);
        }
    });
    m_workspace->save(index, overwrite);
    emit saved(index);
}

void Editor::saveAs(const QString& folder, const store::CopyProgress& progress) {
    m_writing.finishSteps();
    m_reading.cancel();
    m_workspace->saveAs(folder, progress);
    m_savedAt = std::chrono::steady_clock::now();
    m_state.current.edit([this](CurrentFrame& next) { next.ref = dataset().frames[next.index]; });
    m_state.loadOptions.edit([this](dataset::LoadOptions& next) { next.open = dataset().options; });
    checkEditable();
    emit datasetChanged();
}

void Editor::reread(const std::vector<std::size_t>& frames, Topic topic, const std::function<void(std::size_t)>& each,
                    const std::function<void()>& done) {
    struct Readings {
        std::vector<std::size_t> frames;
        std::vector<store::Packable<store::LoadedAnnotations>> labels;
        QStringList problems;
    };
    const auto read = [frames, loader = snapshot()](const batch::Job& job) {
        const auto all = std::make_shared<Readings>();
        for (const std::size_t index : frames) {
            throwIfCancelled(job.stop);
            job.progress(all->frames.size(), frames.size());
            try {
                const Frame frame = dataset::loadFrame(loader->ref(index), loader->options());
                all->labels.push_back(
                    store::Packable(store::loadAnnotations(loader->ref(index), frame, loader->options().scheme))
                        .packed());
                all->frames.push_back(index);
            } catch (const io::FileError& error) {
                all->problems << error.message();
            }
        }
        return all;
    };
    m_reading.run(read, [=, this](const std::shared_ptr<Readings>& all) {
        const auto change = [=, this](std::size_t place) {
            const std::size_t index = all->frames[place];
            const std::shared_ptr<const store::LoadedAnnotations> labels = all->labels[place].get();
            try {
                if (!m_workspace->fitsEdits(index, *labels) ||
                    (isInView(index) && !m_workspace->holdsPoints(index, labels->fingerprint))) {
                    all->problems << misfit(index);
                    return;
                }
                adopt(index, *labels);
                each(index);
            } catch (const io::FileError& error) {
                all->problems << error.message();
            }
        };
        m_writing.finishSteps();
        perform(all->frames, {}, Stoppable::No, change, [=, this] {
            if (!all->problems.isEmpty()) {
                m_state.notices.postError(topic, all->problems.join('\n'));
            }
            done();
        });
    });
    m_reading.announce(tr("Reading labels"));
}

void Editor::rereadModified() {
    std::vector<std::size_t> frames = m_workspace->modifiedFrames();
    std::erase(frames, m_entered);
    if (!frames.empty()) {
        reread(frames, Topic::File, [](std::size_t) {}, [] {});
    }
}

void Editor::restore(const std::function<void(std::size_t)>& then) {
    std::vector<std::size_t> frames;
    std::set<std::size_t> sharing;
    for (const store::Recoverable& lost : m_workspace->recoverable()) {
        frames.push_back(lost.frame);
        if (lost.sharesGestures) {
            sharing.insert(lost.frame);
        }
    }
    const auto together = std::make_shared<History::Step>(tr("Recovered edits"));
    const auto restoreOne = [=, this](std::size_t index) {
        const auto step = sharing.contains(index) ? together : std::make_shared<History::Step>(together->title);
        step->edits[index] = store::Packable(m_workspace->restore(index)).packed();
        if (step != together) {
            m_history.record(step);
        }
    };
    reread(frames, Topic::Recovery, restoreOne, [=, this] {
        m_history.record(together);
        if (const auto first =
                std::ranges::find_if(frames, [this](std::size_t index) { return m_workspace->isModified(index); });
            first != frames.end()) {
            then(*first);
        }
    });
}

void Editor::discardRecoverable() {
    for (const store::Recoverable& lost : m_workspace->recoverable()) {
        m_workspace->discardRecoverable(lost.frame);
    }
}

} // namespace logos::ui
