#include "ui/document/review/drive_walk.h"

#include "core/base/cancel.h"
#include "ui/document/frames/scan_shelf.h"

namespace logos::ui {
namespace {

constexpr qsizetype kWarningsShown = 3;

LoadedFrame labelsAlone(std::size_t index, store::LoadedAnnotations annotations, std::size_t savesBefore) {
    LoadedFrame loaded;
    loaded.index = index;
    loaded.annotations = std::move(annotations);
    loaded.savesBefore = savesBefore;
    return loaded;
}

} // namespace

DriveWalk::DriveWalk(State& state, Editor& editor, Frames& frames)
    : m_state(state), m_editor(editor), m_frames(frames) {
    const auto forget = [this] {
        m_finding.cancel();
        m_labelling.cancel();
        survey.set(nullptr);
        m_state.notices.clear(Topic::Drive);
    };
    connect(&editor, &Editor::datasetChanged, this, forget);
    connect(&state.loadOptions, &Notifier::changed, this, forget);
    connect(&survey, &Notifier::changed, this, [this] {
        m_last.reset();
        current.set({});
    });
    // A key never labels something that the user is not looking at.
    connect(&state.spotlight, &Notifier::changed, this, [this] { current.set({}); });
}

void DriveWalk::find() {
    const batch::Job job{.frames = FrameRange::driveOf(m_editor.dataset(), m_state.shown->index).frames(),
                         .useHints = true,
                         .threads = m_state.threads,
                         .progress = m_finding.progressReporter()};
    const auto work = [job, loader = m_editor.snapshot(),
                       parameters = *m_state.parameters](const std::stop_token& stop) {
        return std::make_shared<const drive::Survey>(
            drive::surveyDrive(*loader, stoppedBy(job, stop), [&](std::size_t) { return parameters; }));
    };
    const auto done = [this, parameters = *m_state.parameters](const std::shared_ptr<const drive::Survey>& found) {
        m_surveyedWith = parameters;
        survey.set(found);
        found->warnings.isEmpty()
            ? m_state.notices.clear(Topic::Drive)
            : m_state.notices.post(Topic::Drive, {found->warnings.mid(0, kWarningsShown).join('\n')});
    };
    m_finding.run(work, done, [this](const QString& message) { m_state.notices.postError(Topic::Drive, message); });
}

bool DriveWalk::coversShownFrame() const {
    return *survey && std::ranges::count((*survey)->frames, m_state.shown->index) > 0;
}

bool DriveWalk::isUpToDate() const {
    return coversShownFrame() && !*m_state.predictionFiles && m_surveyedWith == *m_state.parameters;
}

std::size_t DriveWalk::count(DriveList which) const {
    if (!*survey) {
        return 0;
    }
    return which == DriveList::Conflicts
               ? (*survey)->conflicts.size()
               : std::ranges::count_if((*survey)->objects,
                                       [least = *m_state.leastConfidence](const drive::Object& object) {
                                           return object.confidence >= least;
                                       });
}

void DriveWalk::step() {
    if (!coversShownFrame()) {
        if (!m_finding.isBusy()) {
            find();
        }
    } else if (count(*list) > 0) {
        visit({*list, m_last && m_last->list == *list ? (m_last->position + 1) % count(*list) : 0});
    } else {
        emit m_state.notices.remarked(tr("This list is empty."));
    }
}

const std::vector<drive::Sighting>& DriveWalk::sightingsOf(DriveEntry entry) const {
    return entry.list == DriveList::Objects ? (*survey)->objects.at(entry.position).sightings
                                            : (*survey)->conflicts.at(entry.position).oddOnes;
}

void DriveWalk::visit(DriveEntry entry) {
    m_last = entry;
    const drive::Sighting best =
        std::ranges::max(sightingsOf(entry), {}, [](const drive::Sighting& one) { return one.rows.size(); });
    m_frames.playing.set(false);
    m_frames.show(best.frame, [this, entry, best, found = *survey] {
        if (found != *survey || best.rows.back() >= m_state.shown->frame->table.rows) {
            return;
        }
        m_state.spotlightRows(best.rows);
        current.set(entry);
        if (entry.list == DriveList::Conflicts && !m_state.display->showsTruth()) {
            m_state.colourBy(ColourMode::Truth);
        }
    });
}

Ink DriveWalk::inkFor(DriveEntry entry) const {
    if (entry.list == DriveList::Conflicts) {
        return {(*survey)->conflicts.at(entry.position).usual};
    }
    // The chosen ink may be a finer class of the same sign.
    const Ink chosen = m_state.tools->ink;
    if ((*survey)->objects.at(entry.position).kind == analysis::ObstacleKind::Stone) {
        return chosen.truth && isPositive(*chosen.truth) ? chosen : Ink{Truth::Positive};
    }
    return chosen.truth == Truth::Negative ? chosen : Ink{Truth::Negative};
}

void DriveWalk::labelEverywhere() {
    if (!*current) {
        emit m_state.notices.remarked(tr("No entry of the Drive list is shown. J goes to the next."));
        return;
    }
    const DriveEntry entry = **current;
    const std::vector<drive::Sighting>& sightings = sightingsOf(entry);
    std::map<std::size_t, dataset::FrameRef> refs;
    std::vector<LoadedFrame> held;
    for (const drive::Sighting& sighting : sightings) {
        if (const store::LoadedAnnotations* saved = m_editor.workspace().saved(sighting.frame)) {
            held.push_back(labelsAlone(sighting.frame, *saved, m_editor.saveCount()));
        } else {
            refs.emplace(sighting.frame, m_editor.dataset().frames[sighting.frame]);
        }
    }
    const auto load = [refs, held, options = *m_state.loadOptions,
                       saves = m_editor.saveCount()](const std::stop_token& stop) {
        std::vector<LoadedFrame> frames = held;
        for (const auto& [index, ref] : refs) {
            throwIfCancelled(stop);
            frames.push_back(labelsAlone(
                index, store::loadAnnotations(ref, dataset::loadFrame(ref, options), options.scheme), saves));
        }
        return frames;
    };
    const QString name = entry.list == DriveList::Objects ? tr("Object") : tr("Suspect");
    m_labelling.run(
        load,
        [this, sightings, name, ink = inkFor(entry)](const std::vector<LoadedFrame>& frames) {
            label(frames, sightings, ink, name);
        },
        [this](const QString& message) { m_state.notices.postError(Topic::Drive, message); });
}

void DriveWalk::label(const std::vector<LoadedFrame>& frames, const std::vector<drive::Sighting>& sightings, Ink ink,
                      const QString& name) {
    const ToolSettings& tools = *m_state.tools;
    const SourceClasses* shownClasses = m_state.shown->classes.get();
    Gesture gesture;
    for (const LoadedFrame& loaded : frames) {
        if (!m_editor.checkFits(loaded, Topic::Drive)) {
            return;
        }
        m_editor.hold(loaded);
        const annotate::Annotations& now = *m_editor.workspace().annotations(loaded.index);
        std::vector<Row> rows = std::ranges::find(sightings, loaded.index, &drive::Sighting::frame)->rows;
        std::erase_if(rows, [&](Row row) {
            return row >= now.truth.size() || tools.locked[static_cast<std::size_t>(now.truth[row])] ||
                   (tools.only && tools.only != now.truth[row]);
        });
        if (annotate::Edit edit = inkEdit(now, rows, ink, alikeClasses(loaded.annotations, shownClasses), {});
            !edit.rows.empty()) {
            gesture.push_back({loaded.index, std::move(edit)});
        }
    }
    if (gesture.empty()) {
        emit m_state.notices.remarked(tr("Those points have that label already, or their class is locked."));
        return;
    }
    m_editor.apply({gesture, titleOf(gesture, name, ink, shownClasses)});
    m_editor.reveal(ink);
}

} // namespace logos::ui

#include "moc_drive_walk.cpp"
