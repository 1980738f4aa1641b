#include "ui/document/review/frame_summaries.h"

#include "core/base/cancel.h"
#include "ui/style/numbers.h"

namespace logos::ui {
namespace {

constexpr std::chrono::milliseconds kRefreshDelay{400}; // So that it does not compete with the next stroke.

batch::DatasetAudit auditWith(const batch::FrameLoader& loader, const std::vector<Recipe>& recipes,
                              const batch::Job& job) {
    if (!recipes.front().predictionFiles) {
        return batch::auditDataset(loader, [&](std::size_t index) { return recipes[index].parameters; }, job);
    }
    std::vector<std::optional<batch::FrameAudit>> entries(recipes.size());
    batch::DatasetAudit audit;
    audit.problems = batch::forEachFrame(loader, job, [&](const batch::Visit& visit) {
        visit.requireReadableTruth();
        const Recipe& recipe = recipes[visit.index];
        entries[visit.index] = batch::auditFrame(
            visit.index, visit.reference, *visit.loaded.annotations,
            *recipe.run(visit.index, loader.ref(visit.index), visit.loaded.frame, job.stop), recipe.parameters);
        entries[visit.index]->nameClasses(visit.loaded.classes.get(), *visit.loaded.annotations);
    });
    for (std::optional<batch::FrameAudit>& entry : entries) {
        if (entry) {
            audit.frames.push_back(std::move(*entry));
        }
    }
    return audit;
}

} // namespace

FrameSummaries::FrameSummaries(State& state, Editor& editor, const FrameAnalyser& analyser)
    : m_state(state), m_editor(editor), m_analyser(analyser) {
    connect(&editor, &Editor::datasetChanged, this, &FrameSummaries::restart);
    connect(&state.loadOptions, &Notifier::changed, this, &FrameSummaries::restart);
    connect(&analyser.latest, &Notifier::changed, this, &FrameSummaries::takeAnalysis);
    connect(&editor, &Editor::labelsChanged, this, [this](const std::vector<std::size_t>& frames) {
        for (const std::size_t index : frames) {
            ++m_records.at(index).edits;
            readWorkingState(index);
            if (isEditedSinceAudit(index)) {
                m_refreshDelay.start(kRefreshDelay);
            }
        }
        if (!frames.empty()) {
            emit changed(std::ranges::min(frames), std::ranges::max(frames));
        }
    });
    connect(&editor, &Editor::saved, this, [this](std::size_t index) {
        readWorkingState(index);
        emit changed(index, index);
    });
    // The user may leave a frame before its own analysis has caught up with an edit.
    connect(&state.current, &Notifier::changed, this, [this, last = std::size_t{0}]() mutable {
        if (const std::size_t left = std::exchange(last, m_state.current->index);
            left < m_records.size() && left != last && m_records[left].audit &&
            m_records[left].edits != m_records[left].editsAudited) {
            m_refreshDelay.start(kRefreshDelay);
        }
    });
    m_refreshDelay.setSingleShot(true);
    connect(&m_refreshDelay, &QTimer::timeout, this, &FrameSummaries::auditEdited);
    state.jobs.add(this, Lane::Aside, [this] { return m_refreshDelay.isActive(); });
}

FrameSummaries::Conditions FrameSummaries::conditions() const {
    return {{m_state.parameters.of(segment::Preset::Road), m_state.parameters.of(segment::Preset::Offroad)},
            *m_state.predictionFiles,
            *m_state.scoringBox};
}

void FrameSummaries::restart() {
    m_scan.cancel();
    m_peek.cancel();
    m_refresh.cancel();
    m_scanned.reset();
    m_records.assign(m_editor.isOpen() ? m_editor.dataset().frames.size() : 0, {});
    emit reset();
    if (m_records.empty()) {
        return;
    }
    const auto peek = [refs = m_editor.dataset().frames](const batch::Job& job) {
        std::vector<annotate::Status> statuses;
        for (const dataset::FrameRef& ref : refs) {
            throwIfCancelled(job.stop);
            statuses.push_back(store::peekNotes(ref).status);
        }
        return statuses;
    };
    const auto done = [this](const std::vector<annotate::Status>& statuses) {
        for (std::size_t index = 0; index < statuses.size(); ++index) {
            m_records[index].status = statuses[index];
            readWorkingState(index);
        }
        emit changed(0, statuses.size() - 1);
    };
    m_peek.run(peek, done);
}

void FrameSummaries::readWorkingState(std::size_t index) {
    if (const annotate::FrameNotes* notes = m_editor.workspace().notes(index)) {
        m_records[index].status = notes->status;
        m_records[index].modified = m_editor.workspace().isModified(index);
    }
}

void FrameSummaries::noteProblem(std::size_t index, const QString& message) {
    m_records.at(index).problem = message;
    emit changed(index, index);
}

bool FrameSummaries::isOutdated(std::size_t index) const {
    const ScoringTerms now{m_state.recipeFor(m_editor.dataset().frames.at(index), {}), *m_state.scoringBox};
    return m_records.at(index).audit && m_records[index].terms != now;
}

// The shown frame has an analysis of its own on the way.
bool FrameSummaries::isEditedSinceAudit(std::size_t index) const {
    const FrameSummary& record = m_records.at(index);
    return record.audit && record.edits != record.editsAudited && index != m_state.shown->index;
}

void FrameSummaries::takeAnalysis() {
    if (!m_analyser.isCurrent()) {
        return;
    }
    const FrameAnalysis& analysis = **m_analyser.latest;
    FrameSummary& record = m_records.at(analysis.basis.index);
    record.problem.clear();
    record.audit = {analysis.basis.index, analysis.confusion, analysis.caveats, analysis.suspects};
    record.audit->nameClasses(analysis.basis.classes.get(), *analysis.basis.annotations);
    record.editsAudited = record.edits;
    record.terms = {analysis.basis.recipe, analysis.scoringBox};
    record.terms.recipe.hints.clear();
    for (analysis::Suspect& suspect : record.audit->suspects) {
        suspect.rows = std::vector<Row>(); // Or memory would grow with each frame played.
    }
    emit changed(analysis.basis.index, analysis.basis.index);
}

void FrameSummaries::scan() {
    audit(m_scan, {}, [this, asked = conditions()](const std::vector<batch::FrameProblem>& problems) {
        if (!problems.empty()) {
            m_state.notices.postError(Topic::File, tr("Frames left out, and marked in the list: %1. The first:\n%2")
                                                       .arg(wholeNumber(problems.size()), problems[0].message));
        }
        m_scanned = asked;
        emit scanned();
    });
    m_scan.announce(tr("Scanning the dataset"));
}

void FrameSummaries::auditEdited() {
    if (m_state.jobs.isBusy(Lane::Frame)) {
        m_refreshDelay.start(kRefreshDelay);
        return;
    }
    std::vector<std::size_t> frames;
    for (std::size_t index = 0; index < m_records.size(); ++index) {
        if (isEditedSinceAudit(index)) {
            frames.push_back(index);
        }
    }
    if (!frames.empty()) {
        audit(m_refresh, frames, [](const std::vector<batch::FrameProblem>&) {});
        m_refresh.announce(tr("Scoring the edited frames"), Background::kRoutine);
    }
}

void FrameSummaries::audit(Background& thread, const std::vector<std::size_t>& frames,
                           const std::function<void(const std::vector<batch::FrameProblem>&)>& done) {
    const std::shared_ptr<const batch::FrameLoader> loader = m_editor.snapshot();
    std::vector<Recipe> recipes;
    std::vector<std::size_t> edits;
    for (std::size_t index = 0; index < m_records.size(); ++index) {
        recipes.push_back(m_state.recipeFor(loader->ref(index), {}));
        edits.push_back(m_records[index].edits);
    }
    const std::optional<Box2> box = *m_state.scoringBox;
    const auto work = [loader, recipes, frames, box](batch::Job job) {
        job.frames = frames;
        job.scoringBox = box;
        return auditWith(*loader, recipes, job);
    };
    thread.run(work, [this, &thread, recipes, edits, box, done](batch::DatasetAudit found) {
        for (batch::FrameAudit& entry : found.frames) {
            if (FrameSummary& record = m_records[entry.frame];
                !record.audit || edits[entry.frame] >= record.editsAudited) {
                record.problem.clear();
                record.terms = {recipes[entry.frame], box};
                record.editsAudited = edits[entry.frame];
                record.audit = std::move(entry);
            }
        }
        for (const batch::FrameProblem& problem : found.problems) {
            m_records[problem.frame].audit.reset();
            m_records[problem.frame].problem = problem.message;
        }
        takeAnalysis();
        emit changed(0, m_records.size() - 1);
        done(found.problems);
        if (&thread == &m_scan) {
            auditEdited(); // Frames may have been edited while it ran.
        }
    });
}

} // namespace logos::ui

#include "moc_frame_summaries.cpp"
