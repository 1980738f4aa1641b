#include "app/cli/report_flags.h"
#include "core/analysis/obstacle_list.h"

namespace logos::cli {
namespace {

class ObstaclesCommand : public Command {
public:
    Usage usage() override {
        Usage usage{"obstacles",
                    "List each stone and pothole with its position, size and height or depth",
                    {"logos obstacles scan.pcd", "logos obstacles drive --preset offroad --csv > obstacles.csv"},
                    {}};
        usage.options.text("DATASET", "", "A dataset, a folder of clouds, or one cloud", m_path).require();
        m_output.declare(usage.options);
        m_flags.declare(usage.options);
        return usage;
    }

    Exit run() override {
        m_flags.load.scheme = LabelScheme::None; // No truth is needed, nor warnings about how it was read.
        const DatasetSource source(openDataset(m_path), m_flags.load);
        const ParametersFor parametersFor = parametersOf(m_flags, source);
        ProgressLine progress;
        const ObstacleList list = listObstacles(source, parametersFor, jobOf(m_flags, progress));
        if (list.frames.empty()) {
            failWithNoResult(m_path, list.problems);
        }
        return m_output.print(obstacleReport(source, parametersFor, list));
    }

private:
    QString m_path;
    ReportFlags m_output;
    SharedFlags m_flags;
};

} // namespace

std::unique_ptr<Command> makeObstaclesCommand() {
    return std::make_unique<ObstaclesCommand>();
}

} // namespace logos::cli
