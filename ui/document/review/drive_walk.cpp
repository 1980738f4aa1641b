#include "ui/document/review/drive_walk.h"

#include "core/base/cancel.h"

#include <variant>

namespace logos::ui {
namespace {

constexpr qsizetype kWarningsShown = 3;

/// Gives an ink to the points of an entry, in all the frames that saw it.
struct EntryLabelling {
    std::shared_ptr<const drive::Survey> survey;
    std::vector<drive::Sighting> sightings;
    std::shared_ptr<const batch::DatasetLoader> loader;
    Ink ink;
    std::shared_ptr<const SourceClasses> classesOfInk;
    annotate::Limits limits;
    bool keepsHandLabels = true;

    /// The gesture, or else a frame whose points are not those that were surveyed. For a worker thread.
    std::variant<Gesture, std::size_t> operator()(const batch::Job& job) const {
        Gesture gesture;
        const dataset::LoadOptions& options = loader->options();
        for (const drive::Sighting& sighting : sightings) {
            throwIfCancelled(job.stop);
            job.progress(&sighting - sightings.data(), sightings.size());
            const dataset::FrameRef& ref = loader->ref(sighting.frame);
            const Frame frame = dataset::loadFrame(ref, options);
            const store::LoadedAnnotations read = store::loadAnnotations(ref, frame, options.scheme);
            if (!survey->isOf(sighting.frame, read.fingerprint) || sighting.rows.back() >= frame.table.rows) {
                return sighting.frame;
            }
            const std::shared_ptr<const annotate::Annotations> now = loader->withEdits(sighting.frame, read);
            const std::vector<Row> rows =
                gesture.heldBack.sift({frame.cloud.points, now->truth, {}, {}}, limits, sighting.rows);
            const annotate::Edit edit = inkEdit(*now, rows, ink, read.classes.get(), classesOfInk.get(), {});
            const std::vector<Truth> original = keepsHandLabels
                                                    ? store::loadOriginal(ref, frame, options.scheme).annotations.truth
                                                    : std::vector<Truth>();
            annotate::BulkEdit bulk = annotate::inBulk(edit, annotate::Provenance::Carried, *now, original);
            affirm(bulk.free, *now, rows, ink.truth);
            gesture.add(sighting.frame, std::move(bulk), &read);
        }
        return gesture;
    }
};

} // namespace

DriveWalk::DriveWalk(State& state, Editor& editor, Labeller& labeller, Frames& frames)
    : m_state(state), m_editor(editor), m_labeller(labeller), m_frames(frames) {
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
    const auto work = [drives = m_frames.drives(), index = m_state.shown->index, loader = m_editor.snapshot(),
                       parameters = *m_state.parameters](batch::Job job) {
        job.frames = drives.of(index).frames().frames();
        return std::make_shared<const drive::Survey>(
            drive::surveyDrive(*loader, job, drives, [&](std::size_t) { return parameters; }));
    };
    const auto done = [this, parameters = *m_state.parameters](const std::shared_ptr<const drive::Survey>& found) {
        m_surveyedWith = parameters;
        survey.set(found);
        found->warnings.isEmpty()
            ? m_state.notices.clear(Topic::Drive)
            : m_state.notices.post(Topic::Drive, {found->warnings.mid(0, kWarningsShown).join('\n')});
    };
    m_finding.run(work, done);
    m_finding.announce(tr("Finding objects"));
}

void DriveWalk::dropOutdated(std::size_t frame) {
    survey.set(nullptr);
    const auto again = [this] {
        m_state.notices.clear(Topic::Drive);
        m_frames.reload(*m_state.loadOptions);
        find();
    };
    const io::FileError error(
        m_editor.dataset().frames[frame].path,
        tr("The scans have changed on disk, so the list no longer fits them. Nothing was labelled."));
    m_state.notices.post(Topic::Drive, {error.message(), {{tr("Find Again"), again}}, true});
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
        if (found != *survey) {
            return;
        }
        const Table& points = m_state.shown->frame->table;
        if (!found->isOf(best.frame, fingerprintOf(points)) || best.rows.back() >= points.rows) {
            dropOutdated(best.frame);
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
    const bool isObject = entry.list == DriveList::Objects;
    const Ink ink = inkFor(entry);
    annotate::Limits limits;
    limits.locked = m_state.tools->locked;
    limits.only = m_state.tools->only;
    // The labels of a conflict's odd frames are the very thing that the user is deciding against.
    m_labelling.run(
        EntryLabelling{*survey, sightingsOf(entry), m_editor.snapshot(), ink, m_state.shown->classes, limits, isObject},
        [this, ink, isObject](std::variant<Gesture, std::size_t> outcome) {
            Gesture* gesture = std::get_if<Gesture>(&outcome);
            if (gesture == nullptr) {
                dropOutdated(std::get<std::size_t>(outcome));
            } else if (gesture->points + gesture->keptPoints == 0) {
                emit m_state.notices.remarked(tr("Those points have that label already, or their class is locked."));
            } else {
                gesture->name(isObject ? tr("Object") : tr("Suspect"), ink, m_state.shown->classes.get());
                m_editor.apply(*gesture);
                m_labeller.reveal(ink);
            }
        });
    m_labelling.announce(tr("Labelling in every frame"));
}

} // namespace logos::ui

#include "moc_drive_walk.cpp"
