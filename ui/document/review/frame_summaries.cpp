#include "ui/document/review/frame_summaries.h"

#include "core/base/cancel.h"
#include "ui/style/numbers.h"

namespace logos::ui {
namespace {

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
    connect(&editor, &Editor::frameTouched, this, [this](std::size_t index) {
        m_touched.at(index) = true;
        readWorkingState(index);
        emit changed(index, index);
    });
}

FrameSummaries::Conditions FrameSummaries::conditions() const {
    return {{m_state.parameters.of(segment::Preset::Road), m_state.parameters.of(segment::Preset::Offroad)},
            *m_state.predictionFiles,
            *m_state.scoringBox};
}

void FrameSummaries::restart() {
    m_scan.cancel();
    m_peek.cancel();
    m_scanned.reset();
    m_records.assign(m_editor.isOpen() ? m_editor.dataset().frames.size() : 0, {});
    m_touched.assign(m_records.size(), false);
    emit reset();
    if (m_records.empty()) {
        return;
    }
    const auto peek = [refs = m_editor.dataset().frames](const std::stop_token& stop) {
        std::vector<annotate::Status> statuses;
        for (const dataset::FrameRef& ref : refs) {
            throwIfCancelled(stop);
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
    m_peek.run(peek, done, [this](const QString& message) { m_state.notices.postError(Topic::File, message); });
}

void FrameSummaries::readWorkingState(std::size_t index) {
    if (const std::shared_ptr<const annotate::Annotations> working = m_editor.workspace().annotations(index)) {
        m_records[index].status = working->notes.status;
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

void FrameSummaries::takeAnalysis() {
    if (!m_analyser.isCurrent()) {
        return;
    }
    const FrameAnalysis& analysis = **m_analyser.latest;
    FrameSummary& record = m_records.at(analysis.basis.index);
    record.problem.clear();
    record.audit = {analysis.basis.index, analysis.confusion, analysis.caveats, analysis.suspects};
    record.audit->nameClasses(analysis.basis.classes.get(), *analysis.basis.annotations);
    record.terms = {analysis.basis.recipe, analysis.scoringBox};
    record.terms.recipe.hints.clear();
    for (analysis::Suspect& suspect : record.audit->suspects) {
        suspect.rows = std::vector<Row>(); // Or memory would grow with each frame played.
    }
    emit changed(analysis.basis.index, analysis.basis.index);
}

void FrameSummaries::scan() {
    std::vector<Recipe> recipes;
    for (const dataset::FrameRef& ref : m_editor.dataset().frames) {
        recipes.push_back(m_state.recipeFor(ref, {}));
    }
    m_touched.assign(m_records.size(), false);
    const batch::Job job{.scoringBox = *m_state.scoringBox,
                         .useHints = true,
                         .threads = m_state.threads,
                         .progress = m_scan.progressReporter()};
    m_scan.run([loader = m_editor.snapshot(), recipes,
                job](const std::stop_token& stop) { return auditWith(*loader, recipes, stoppedBy(job, stop)); },
               [this, recipes, asked = conditions()](batch::DatasetAudit audit) {
                   takeScan(std::move(audit), asked, recipes);
               },
               [this](const QString& message) { m_state.notices.postError(Topic::File, message); });
}

void FrameSummaries::takeScan(batch::DatasetAudit audit, const Conditions& asked, const std::vector<Recipe>& recipes) {
    for (batch::FrameAudit& entry : audit.frames) {
        if (FrameSummary& record = m_records[entry.frame]; !m_touched[entry.frame] || !record.audit) {
            record.problem.clear();
            record.terms = {recipes[entry.frame], asked.scoringBox};
            record.audit = std::move(entry);
        }
    }
    for (const batch::FrameProblem& problem : audit.problems) {
        m_records[problem.frame].audit.reset();
        m_records[problem.frame].problem = problem.message;
    }
    if (!audit.problems.empty()) {
        m_state.notices.postError(Topic::File, tr("Frames left out, and marked in the list: %1. The first:\n%2")
                                                   .arg(wholeNumber(audit.problems.size()), audit.problems[0].message));
    }
    m_scanned = asked;
    takeAnalysis();
    emit changed(0, m_records.size() - 1);
    emit scanned();
}

} // namespace logos::ui

#include "moc_frame_summaries.cpp"
