#include "app/cli/report_flags.h"
#include "core/drive/track.h"
#include "core/export/protected_files.h"
#include "core/io/file.h"
#include "core/io/text/pose_text.h"
#include "core/language/text.h"

#include <QFileInfo>

namespace logos::cli {
namespace {

class PosesCommand : public Command {
public:
    options::Usage usage() override {
        options::Usage usage{"poses",
                             "Estimate the scanner's poses from the scans, as KITTI rows relative to the first",
                             {"logos poses drive -o poses.txt"},
                             {}};
        usage.options.text("DRIVE", "", "A sequence, a recording, or a folder of consecutive clouds", m_path).require();
        usage.options.text("-o,--output", "FILE", "Where to write them; by default, to standard output", m_output);
        usage.options.integer("--threads", "N", "0, the default, takes all", m_flags.threads, 0, 1024);
        options::declareLoadFlags(usage.options, m_flags.load);
        return usage;
    }

    Exit run() override {
        m_flags.load.scheme = dataset::LabelScheme::None;
        const dataset::Dataset dataset = dataset::openDataset(m_path, m_flags.load.open);
        const batch::DatasetLoader loader(dataset, m_flags.load);
        const drive::Drives drives(loader, drive::PoseSource::Scans);
        refuseSeveralDrives(dataset, drives.of(0).frames().last);
        refuseUnsafeOutput(dataset);
        ProgressLine progress;
        const drive::Track track = drive::followDrive(loader, jobOf(m_flags, progress), drives);
        // Rows go by their place in the file, so one cannot be left out.
        if (!track.problems.empty()) {
            failWithNoResult(m_path, track.problems);
        }
        printWarnings(track.warnings);
        if (!track.warnings.isEmpty()) {
            printWarnings({Core::tr("For those frames, the scanner is taken to move as it did just before them.")});
        }
        QByteArray rows;
        for (const Pose& pose : drive::scannerPoses(track.stations)) {
            rows += io::encodePose(pose).split('\n').first(3).join(' ') + '\n';
        }
        if (m_output.isEmpty()) {
            printResult(rows);
        } else {
            io::writeFile(m_output, rows);
        }
        return Exit::Success;
    }

private:
    void refuseSeveralDrives(const dataset::Dataset& dataset, std::size_t lastOfFirst) const {
        if (lastOfFirst + 1 < dataset.frames.size()) {
            throw io::FileError(m_path, Core::tr("This holds more than one drive: %1 and %2 are of different ones. "
                                                 "Choose the folder of one.")
                                            .arg(dataset.frames[lastOfFirst].relativePath,
                                                 dataset.frames[lastOfFirst + 1].relativePath));
        }
    }

    /// A sequence with neither poses nor a calibration may be given its pose file.
    void refuseUnsafeOutput(const dataset::Dataset& dataset) const {
        const QStringList poseFiles = dataset::filesOf(dataset.frames.front()).poses;
        const auto exists = [](const QString& path) { return QFileInfo::exists(path); };
        if (!m_output.isEmpty() && (exists(m_output) || std::ranges::any_of(poseFiles, exists))) {
            exports::ProtectedFiles inputs;
            inputs.add(dataset);
            inputs.refuse(m_output);
        }
    }

    QString m_path;
    QString m_output;
    options::SharedFlags m_flags;
};

} // namespace

std::unique_ptr<Command> makePosesCommand() {
    return std::make_unique<PosesCommand>();
}

} // namespace logos::cli
