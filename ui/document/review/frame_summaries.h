#pragma once

#include "core/batch/audit.h"
#include "ui/document/editing/editor.h"
#include "ui/document/review/frame_analysis.h"

namespace logos::ui {

/// What a frame's scores depend on, besides the frame.
struct ScoringTerms {
    Recipe recipe; ///< Without hints.
    std::optional<Box2> box;

    friend bool operator==(const ScoringTerms&, const ScoringTerms&) = default;
};

/// What is known of one frame without opening it.
struct FrameSummary {
    annotate::Status status = annotate::Status::ToDo;
    bool modified = false;
    std::optional<batch::FrameAudit> audit;
    ScoringTerms terms;           ///< Those of `audit`.
    QString problem;              ///< Why it could not be read.
    std::size_t edits = 0;        ///< How often its labels have changed.
    std::size_t editsAudited = 0; ///< How many of those `audit` has seen.
};

/// A record for each frame of the open dataset. Audits come from a scan of the whole, and from each frame shown.
class FrameSummaries : public QObject {
    Q_OBJECT

public:
    FrameSummaries(State& state, Editor& editor, const FrameAnalyser& analyser);

    const std::vector<FrameSummary>& records() const { return m_records; }
    void noteProblem(std::size_t index, const QString& message);

    /// Whether the frame's audit was made with other settings than those set now.
    bool isOutdated(std::size_t index) const;
    /// Whether its labels have changed since. It is audited again after a moment.
    bool isEditedSinceAudit(std::size_t index) const;
    void scan();
    /// Whether a scan has finished with the parameters and scoring box that are set now.
    bool isScanned() const { return m_scanned == conditions(); }
    bool wasScanned() const { return m_scanned.has_value(); }
    Background& work() { return m_scan; }

signals:
    void reset();
    /// The records from `first` to `last`, both included.
    void changed(std::size_t first, std::size_t last);
    void scanned();

private:
    struct Conditions {
        std::array<segment::Parameters, 2> parameters;
        PredictionFiles predictionFiles;
        std::optional<Box2> scoringBox;

        friend bool operator==(const Conditions&, const Conditions&) = default;
    };

    Conditions conditions() const;
    void restart();
    void readWorkingState(std::size_t index);
    void takeAnalysis();
    void auditEdited();
    /// No frames stand for all. `done` gets those that could not be read.
    void audit(Background& thread, const std::vector<std::size_t>& frames,
               const std::function<void(const std::vector<batch::FrameProblem>&)>& done);

    State& m_state;
    Editor& m_editor;
    const FrameAnalyser& m_analyser;
    std::vector<FrameSummary> m_records;
    std::optional<Conditions> m_scanned;
    QTimer m_refreshDelay;
    Background m_scan{m_state.jobs, Lane::Aside};
    Background m_peek{m_state.jobs, Lane::Aside};
    Background m_refresh{m_state.jobs, Lane::Aside};
};

} // namespace logos::ui
