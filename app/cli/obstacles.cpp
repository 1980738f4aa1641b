#include "app/cli/report_flags.h"
#include "core/language/text.h"
#include "core/report/obstacle_report.h"

namespace logos::cli {
namespace {

class ObstaclesCommand : public Command {
public:
    options::Usage usage() override {
        options::Usage usage{"obstacles",
                             "List each stone and pothole with its position, size, height or depth, and confidence",
                             {"logos obstacles scan.pcd", "logos obstacles scan.pcd --min-confidence 0",
                              "logos obstacles drive --preset offroad --csv > obstacles.csv",
                              "logos obstacles drive --merge --json"},
                             {}};
        usage.options.text("DATASET", "", "A dataset, a folder of clouds, or one cloud", m_path).require();
        usage.options.number("--min-confidence", "X", "List entries of at least this confidence; 0 for all (0.5)",
                             m_leastConfidence, 0, 1);
        usage.options.flag("--merge", "List each once for the whole drive, by its poses or estimated ones", m_merges);
        usage.options.flag("--suspects", "With --merge, also list places that a few frames label differently",
                           m_listsSuspects);
        m_output.declare(usage.options);
        m_flags.declare(usage.options);
        return usage;
    }

    Exit run() override {
        if (!m_listsSuspects) {
            m_flags.load.scheme = dataset::LabelScheme::None; // No truth is needed, nor warnings about how it was read.
        } else if (!m_merges) {
            throw options::UsageError(Core::tr("--suspects compares the frames of a drive, so it needs --merge."));
        }
        const batch::DatasetLoader loader(dataset::openDataset(m_path, m_flags.load.open), m_flags.load);
        const batch::ParametersFor parametersFor = parametersOf(m_flags, loader);
        ProgressLine progress;
        if (m_merges) {
            return listOnce(loader, parametersFor, jobOf(m_flags, progress));
        }
        const batch::ObstacleList list =
            batch::listObstacles(loader, parametersFor, jobOf(m_flags, progress), m_leastConfidence);
        if (list.frames.empty()) {
            failWithNoResult(m_path, list.problems);
        }
        return m_output.print(report::obstacleReport(loader, parametersFor, list));
    }

private:
    Exit listOnce(const batch::FrameLoader& loader, const batch::ParametersFor& parametersFor,
                  const batch::Job& job) const {
        const drive::Survey survey = drive::surveyDrive(loader, job, drive::Drives(loader), parametersFor);
        if (survey.frames.empty()) {
            failWithNoResult(m_path, survey.problems);
        }
        report::Report report = report::surveyReport(loader, parametersFor, survey, m_leastConfidence);
        if (m_listsSuspects) {
            report.sheets.push_back(report::conflictSheet(loader, survey.conflicts));
        }
        return m_output.print(report);
    }

    QString m_path;
    double m_leastConfidence = analysis::kBelievable;
    bool m_merges = false;
    bool m_listsSuspects = false;
    ReportFlags m_output;
    options::SharedFlags m_flags;
};

} // namespace

std::unique_ptr<Command> makeObstaclesCommand() {
    return std::make_unique<ObstaclesCommand>();
}

} // namespace logos::cli
