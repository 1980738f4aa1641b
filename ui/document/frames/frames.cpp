#include "ui/document/frames/frames.h"

#include "core/base/cancel.h"
#include "ui/document/frames/sample.h"

#include <QGuiApplication>

namespace logos::ui {
namespace {

constexpr std::chrono::milliseconds kPlaybackStep{100}; // The rate at which most sensors scan.
constexpr std::chrono::milliseconds kLockRetry{1000};
constexpr std::size_t kFramesToTry = 20;

} // namespace

struct Frames::Opened {
    dataset::Dataset dataset;
    LoadedFrame first;
    QString skipped; ///< Why the dataset's very first frame is not the one shown.
    std::optional<dataset::TopicNeeded> question{};
};

Frames::Frames(State& state, Editor& editor) : m_state(state), m_editor(editor) {
    state.jobs.add(this, Lane::Picture, [this] { return m_dialogWatch.isActive(); });
    connect(&editor, &Editor::datasetChanged, this, [this] { renewCache(true); });
    connect(&m_loader, &Background::givenUp, this, &Frames::settle);
    connect(&m_playback, &QTimer::timeout, this, &Frames::advancePlayback);
    connect(&m_lockWatch, &QTimer::timeout, this, &Frames::retryLock);
    connect(&playing, &Notifier::changed, this, [this] {
        if (!*playing) {
            m_playback.stop();
            return;
        }
        if (!neighbour(1) && !m_state.listed->empty()) {
            show(m_state.listed->front());
        }
        m_playback.start(kPlaybackStep);
    });
}

void Frames::open(const QString& path, const dataset::LoadOptions& options) {
    startOpening([path](const std::stop_token&) { return path; }, withScheme(path, options));
}

void Frames::openSample(const dataset::LoadOptions& options) {
    startOpening(ensureSample, withScheme(sampleFolder(), options));
}

dataset::LoadOptions Frames::withScheme(const QString& path, dataset::LoadOptions options) const {
    if (schemeFor && options.scheme == dataset::LabelScheme::Automatic) {
        options.scheme = schemeFor(path);
    }
    return options;
}

void Frames::startOpening(std::function<QString(const std::stop_token&)> locate, const dataset::LoadOptions& options) {
    playing.set(false);
    m_dialogWatch.stop();
    const auto work = [locate = std::move(locate), options, road = m_state.parameters.of(segment::Preset::Road),
                       offroad = m_state.parameters.of(segment::Preset::Offroad)](const batch::Job& job) {
        const std::stop_token& stop = job.stop;
        Opened opened;
        try {
            opened.dataset.path = locate(stop);
            opened.dataset = dataset::openDataset(QString(opened.dataset.path), options.open, stop);
        } catch (const dataset::TopicNeeded& question) {
            opened.question = question;
            return opened;
        }
        for (std::size_t index = 0; index < std::min(opened.dataset.frames.size(), kFramesToTry); ++index) {
            throwIfCancelled(stop);
            const dataset::FrameRef& ref = opened.dataset.frames[index];
            try {
                const Recipe recipe{ref.preset == segment::Preset::Road ? road : offroad, {}, {}, {}, job.threads};
                opened.first = LoadedFrame::read(index, ref, options, recipe, stop);
                return opened;
            } catch (const io::FileError& error) {
                opened.skipped = index == 0 ? error.message() : opened.skipped;
            }
        }
        throw std::runtime_error(opened.skipped.toStdString());
    };
    m_opener.run(
        work, [this, options](Opened opened) { finishOpening(std::move(opened), options); },
        [this](const QString& message) { report(message); });
    m_opener.announce(tr("Opening"));
}

void Frames::finishOpening(Opened opened, const dataset::LoadOptions& options) {
    if (QGuiApplication::modalWindow() != nullptr) {
        m_dialogWatch.disconnect();
        // The dialog may save into the very files that were read, so they are read again once it has gone.
        connect(&m_dialogWatch, &QTimer::timeout, this, [this, path = opened.dataset.path, options] {
            if (QGuiApplication::modalWindow() == nullptr) {
                open(path, options);
            }
        });
        m_dialogWatch.start(kPlaybackStep);
        return;
    }
    settle();
    if (opened.question) {
        report(opened.question->message());
        emit topicNeeded(opened.dataset.path, options, opened.question->topics);
        return;
    }
    const bool hadEdits = m_editor.isOpen() && !m_editor.workspace().modifiedFrames().empty();
    if (m_mayLeave && !m_mayLeave()) {
        return;
    }
    if (hadEdits || m_editor.savedAt() > opened.first.annotations.readAt) {
        open(opened.dataset.path, options); // They may just have been saved into the very files that were read.
        return;
    }
    if (m_editor.isOpen()) {
        close();
    }
    m_state.loadOptions.set(options);
    m_editor.open(std::move(opened.dataset));
    present(m_cache->add(std::move(opened.first)));
    if (m_editor.workspace().lockError()) {
        m_lockWatch.start(kLockRetry);
    }
    if (!opened.skipped.isEmpty()) {
        m_state.notices.postError(Topic::File, opened.skipped);
    }
    emit this->opened(m_editor.dataset().path);
}

// The lock is taken only once the frame has been read again, so that no edit lands on what the other Studio replaced.
void Frames::retryLock() {
    if (!m_editor.workspace().lockError()) {
        m_lockWatch.stop();
    } else if (!m_loader.isBusy() && QGuiApplication::modalWindow() == nullptr &&
               !m_editor.workspace().isLockedElsewhere()) {
        settle();
        const auto done = [this](LoadedFrame loaded) {
            if (m_editor.retryLock()) {
                renewCache(false);
                present(m_cache->add(std::move(loaded)));
                m_state.notices.post(
                    Topic::Editing, {tr("The other Studio has closed. The labels were read again, and you can edit.")});
                emit opened(m_editor.dataset().path);
            }
        };
        load(m_loader, m_wanted, *m_state.loadOptions, done, [this](const QString& message) { report(message); });
    }
}

void Frames::restoreEdits() {
    m_editor.restore([this](std::size_t first) { show(first); });
}

void Frames::close(Unsaved unsaved) {
    settle();
    m_lockWatch.stop();
    m_entered.reset();
    m_state.current.set({});

    m_state.predictionFiles.set({});
    m_state.scoringBox.set({});
    m_state.parameters.clearRois();
    if (m_state.display->showsTruth()) {
        m_state.colourBy(ColourMode::Prediction); // The next dataset may have no truth, and would be all grey.
    }
    for (const Topic topic : {Topic::File, Topic::Recovery, Topic::Labels, Topic::Placement, Topic::Predictions}) {
        m_state.notices.clear(topic);
    }
    m_editor.close(unsaved);
}

void Frames::settle() {
    playing.set(false);
    m_loader.cancel();
    m_prefetcher.cancel();
    m_ahead.reset();
    m_wanted = m_state.shown->index;
}

void Frames::show(std::size_t index, std::function<void()> then) {
    m_wanted = index;
    const auto arrive = [this, then = std::move(then)](const SharedFrame& loaded) {
        if (loaded) {
            present(loaded);
        }
        if (then) {
            then();
        }
    };
    m_loader.cancel();
    if (index == m_state.shown->index) {
        arrive({});
    } else if (const SharedFrame cached = m_cache->find(index);
               cached && m_editor.workspace().fitsEdits(index, cached->annotations)) {
        arrive(cached);
    } else {
        if (cached) {
            renewCache(true); // It holds a reading from a time when the file was another.
        }
        m_prefetcher.cancel();
        load(
            m_loader, index, *m_state.loadOptions,
            [this, arrive](LoadedFrame loaded) { arrive(m_cache->add(std::move(loaded))); },
            [this, index](const QString& message) {
                report(message);
                emit frameFailed(index, message);
            });
        m_loader.announce(tr("Reading the frame"), Background::kRoutine);
    }
}

void Frames::step(int direction) {
    m_direction = direction;
    if (const std::optional<std::size_t> index = neighbour(direction)) {
        show(*index);
    }
}

void Frames::reload(const dataset::LoadOptions& options) {
    settle();
    const auto done = [this, options](LoadedFrame loaded) {
        const bool newScheme = options.scheme != m_state.loadOptions->scheme;
        renewCache(false);
        m_state.loadOptions.set(options);
        present(m_cache->add(std::move(loaded)), newScheme);
        m_editor.rereadModified();
    };
    load(m_loader, m_wanted, options, done, [this](const QString& message) { report(message); });
    m_loader.announce(tr("Reading the frame"), Background::kRoutine);
}

void Frames::load(Background& thread, std::size_t index, const dataset::LoadOptions& options,
                  const std::function<void(LoadedFrame)>& done, const Background::Failed& failed) {
    const dataset::FrameRef& ref = m_editor.dataset().frames.at(index);
    const auto checked = [this, done, failed](LoadedFrame loaded) {
        m_editor.workspace().fitsEdits(loaded.index, loaded.annotations) ? done(std::move(loaded))
                                                                         : failed(m_editor.misfit(loaded.index));
    };
    thread.run([index, ref, options, recipe = m_state.recipeFor(ref, {})](
                   const batch::Job& job) { return LoadedFrame::read(index, ref, options, recipe, job.stop); },
               checked, failed);
}

// A job that still runs keeps the old ones, and cannot spoil the new.
void Frames::renewCache(bool keepsShown) {
    m_cache = std::make_shared<FrameCache>();
    m_drives = m_editor.isOpen() ? std::optional(drive::Drives(*m_editor.snapshotAsItIs())) : std::nullopt;
    if (m_entered && keepsShown) {
        m_entered = m_cache->add(*m_entered);
    }
}

DriveAccess Frames::driveAccess() {
    const Shown& shown = *m_state.shown;
    LoadedFrame centre = *m_entered;
    centre.result = shown.result;
    centre.recipe = shown.result ? shown.recipe : m_state.recipeFor(shown.ref, {});
    const SharedFrame shared = m_cache->add(std::move(centre));
    return {m_cache, drives(), m_editor.snapshotAsItIs(), shared, shared->recipe};
}

void Frames::present(const SharedFrame& loaded, bool isNewScheme) {
    const std::size_t index = m_wanted = loaded->index;
    m_editor.enter(index, loaded->annotations);
    m_entered = loaded;
    m_state.current.set({index, m_editor.dataset().frames[index], loaded->frame,
                         m_editor.workspace().annotations(index), loaded->annotations.classes, loaded->result,
                         loaded->recipe});
    m_state.parameters.enter(m_state.shown->ref.preset);
    emit presented(*loaded, isNewScheme);
    prefetch();
}

void Frames::prefetch() {
    m_prefetcher.cancel();
    const std::optional<std::size_t> index = neighbour(m_direction);
    m_ahead = index ? m_cache->find(*index) : nullptr;
    if (index && !m_ahead) {
        // A failure is reported if the user goes there.
        load(
            m_prefetcher, *index, *m_state.loadOptions,
            [this](LoadedFrame loaded) { m_ahead = m_cache->add(std::move(loaded)); }, [](const QString&) {});
    }
}

void Frames::advancePlayback() {
    if (!neighbour(1)) {
        playing.set(false);
    } else if (!m_loader.isBusy() && !m_prefetcher.isBusy() && !isPictureOnItsWay() &&
               (m_state.shown->result || m_state.notices.all().contains(Topic::Result))) {
        step(1);
    }
}

void Frames::report(const QString& message) {
    m_state.notices.postError(Topic::File, message);
    emit failed(message);
}

std::optional<std::size_t> Frames::neighbour(int direction) const {
    const auto here = std::ranges::find(*m_state.listed, m_wanted);
    if (here == m_state.listed->end()) {
        // The filter has dropped this frame, as when it was just marked done.
        const auto later =
            std::ranges::find_if(*m_state.listed, [this](std::size_t index) { return index > m_wanted; });
        const auto next = direction > 0 ? later : later == m_state.listed->begin() ? m_state.listed->end() : later - 1;
        return next == m_state.listed->end() ? std::nullopt : std::optional(*next);
    }
    const std::ptrdiff_t position = here - m_state.listed->begin() + direction;
    return position < 0 || position >= std::ssize(*m_state.listed) ? std::nullopt
                                                                   : std::optional((*m_state.listed)[position]);
}

} // namespace logos::ui

#include "moc_frames.cpp"
