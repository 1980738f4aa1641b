#include "ui/document/ledger.h"

#include "core/cloud/cancel.h"
#include "ui/style/numbers.h"

namespace logos::ui {
namespace {

Survey surveyWith(const FrameSource& source, const std::vector<Recipe>& recipes, const Job& job) {
    if (!recipes.front().predictionFile) {
        return surveyDataset(source, [&](std::size_t index) { return recipes[index].parameters; }, job);
    }
    std::vector<std::optional<FrameSurvey>> entries(recipes.size());
    Survey survey;
    survey.problems = forEachFrame(source, job, [&](const Visit& visit) {
        const Recipe& recipe = recipes[visit.index];
        entries[visit.index] =
            surveyFrame(visit.index, visit.reference, *visit.loaded.annotations,
                        *recipe.run(source.ref(visit.index), visit.loaded.frame, job.stop), recipe.parameters);
    });
    for (std::optional<FrameSurvey>& entry : entries) {
        if (entry) {
            survey.frames.push_back(std::move(*entry));
        }
    }
    return survey;
}

} // namespace

Ledger::Ledger(State& state, Editor& editor, const Analyst& analyst)
    : m_state(state), m_editor(editor), m_analyst(analyst) {
    connect(&editor, &Editor::datasetChanged, this, &Ledger::restart);
    connect(&state.loadOptions, &Notifier::changed, this, &Ledger::restart);
    connect(&analyst.findings, &Notifier::changed, this, &Ledger::takeFindings);
    connect(&editor, &Editor::frameTouched, this, [this](std::size_t index) {
        m_touched.at(index) = true;
        readWorkingState(index);
        emit changed(index, index);
    });
}

Ledger::Conditions Ledger::conditions() const {
    return {{m_state.parameters.of(Preset::Road), m_state.parameters.of(Preset::Offroad)},
            *m_state.predictionFiles,
            *m_state.scoringBox};
}

void Ledger::restart() {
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
        std::vector<Status> statuses;
        for (const FrameRef& ref : refs) {
            throwIfCancelled(stop);
            statuses.push_back(peekNotes(ref).status);
        }
        return statuses;
    };
    const auto done = [this](const std::vector<Status>& statuses) {
        for (std::size_t index = 0; index < statuses.size(); ++index) {
            m_records[index].status = statuses[index];
            readWorkingState(index);
        }
        emit changed(0, statuses.size() - 1);
    };
    m_peek.run(peek, done, [this](const QString& message) { m_state.notices.postError(Topic::File, message); });
}

void Ledger::readWorkingState(std::size_t index) {
    if (const std::shared_ptr<const Annotations> working = m_editor.workspace().annotations(index)) {
        m_records[index].status = working->notes.status;
        m_records[index].modified = m_editor.workspace().isModified(index);
    }
}

void Ledger::noteProblem(std::size_t index, const QString& message) {
    m_records.at(index).problem = message;
    emit changed(index, index);
}

void Ledger::takeFindings() {
    if (!m_analyst.isCurrent()) {
        return;
    }
    const Findings& findings = **m_analyst.findings;
    FrameRecord& record = m_records.at(findings.basis.index);
    record.problem.clear();
    record.survey = {findings.basis.index, findings.confusion, findings.caveats, findings.suspects};
    for (Suspect& suspect : record.survey->suspects) {
        suspect.rows = std::vector<Row>(); // Or memory would grow with each frame played.
    }
    emit changed(findings.basis.index, findings.basis.index);
}

void Ledger::scan() {
    std::vector<Recipe> recipes;
    for (const FrameRef& ref : m_editor.dataset().frames) {
        recipes.push_back(m_state.recipeFor(recipes.size(), ref, {}));
    }
    m_touched.assign(m_records.size(), false);
    const Job job{.scoringBox = *m_state.scoringBox,
                  .useHints = true,
                  .threads = m_state.threads,
                  .progress = m_scan.progressReporter()};
    m_scan.run([source = m_editor.snapshot(), recipes,
                job](const std::stop_token& stop) { return surveyWith(*source, recipes, stoppedBy(job, stop)); },
               [this, asked = conditions()](Survey survey) { takeScan(std::move(survey), asked); },
               [this](const QString& message) { m_state.notices.postError(Topic::File, message); });
}

void Ledger::takeScan(Survey survey, const Conditions& asked) {
    for (FrameSurvey& entry : survey.frames) {
        if (FrameRecord& record = m_records[entry.frame]; !m_touched[entry.frame] || !record.survey) {
            record.problem.clear();
            record.survey = std::move(entry);
        }
    }
    for (const FrameProblem& problem : survey.problems) {
        m_records[problem.frame].survey.reset();
        m_records[problem.frame].problem = problem.message;
    }
    if (!survey.problems.empty()) {
        m_state.notices.postError(Topic::File,
                                  tr("Frames left out, and marked in the list: %1. The first:\n%2")
                                      .arg(wholeNumber(survey.problems.size()), survey.problems[0].message));
    }
    m_scanned = asked;
    takeFindings();
    emit changed(0, m_records.size() - 1);
    emit scanned();
}

} // namespace logos::ui
