#include "app/cli/console.h"
#include "app/cli/export_run.h"
#include "core/dataset/recording.h"
#include "core/language/text.h"

#include <QDir>

#include <set>

namespace logos::cli {
namespace {

struct Shard {
    std::size_t index = 0;
    std::size_t count = 1;
};

Shard parseShard(const QString& text) {
    bool hasIndex = false;
    const Shard shard{text.section('/', 0, 0).toUInt(&hasIndex), text.section('/', 1).toUInt()};
    if (!hasIndex || shard.index >= shard.count) {
        throw options::UsageError(Core::tr("--shard is I/N with I from 0 to N - 1, such as 0/4."));
    }
    return shard;
}

bool isInside(const QString& path, const QString& folder) {
    return path.startsWith(folder.endsWith('/') ? folder : folder + '/');
}

/// The frames of all inputs, with relative paths from the folder that holds them all.
struct Inputs {
    dataset::Dataset dataset;
    bool areAllOpen = true;
};

Inputs gather(const QStringList& paths, const dataset::OpenOptions& options, const QString& output) {
    Inputs inputs;
    std::vector<dataset::FrameRef>& frames = inputs.dataset.frames;
    const QString outputFolder = io::resolvedPath(output);
    std::set<QString> seen;
    QString common;
    for (const QString& path : paths) {
        // A missing input still counts here, so that the others' outputs do not move when it turns up.
        QString folder = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
        try {
            const dataset::Dataset opened = dataset::openDataset(path, options);
            folder = opened.path;
            // Outputs that an earlier run put below an input are not new inputs.
            const bool holdsOutput = isInside(outputFolder, io::resolvedPath(opened.path));
            for (const dataset::FrameRef& frame : opened.frames) {
                if (!(holdsOutput && isInside(io::resolvedPath(frame.path), outputFolder)) &&
                    seen.insert(frame.topic.isEmpty() ? frame.path : frame.ownPath).second) {
                    frames.push_back(frame);
                }
            }
            if (frames.empty()) {
                throw io::FileError(path, Core::tr("All clouds here lie in the output folder. Choose another place."));
            }
        } catch (const io::FileError& error) {
            printMessage(error.message());
            inputs.areAllOpen = false;
        }
        folder = QFileInfo(folder).isDir() ? folder : QFileInfo(folder).path();
        common = common.isEmpty() ? folder : io::commonFolder(common, folder);
    }
    for (dataset::FrameRef& frame : frames) {
        frame.relativePath = QDir(common).relativeFilePath(frame.listedPath());
    }
    return inputs;
}

class SegmentCommand : public Command {
public:
    options::Usage usage() override {
        options::Usage usage{"segment",
                             "Label each point as road, positive obstacle or negative obstacle",
                             {"logos segment scan.pcd -o labelled.pcd",
                              "logos segment mine.las -o labelled.pcd --preset offroad --eps-d 0.1 --roi=-6,20,-8,8",
                              "logos segment drive.mcap -o labelled --topic /points --every 10",
                              "logos segment logs -o labelled --skip-finished --shard 0/4"},
                             {}};
        options::Options& options = usage.options;
        options.texts("INPUT", "", "Cloud files, recordings, and folders of them", m_inputs).require();
        options
            .text("-o,--output", "OUT", "A .pcd, .ply or .csv file for one input, or a folder that mirrors the inputs'",
                  m_request.destination)
            .require();
        options.flag("--skip-finished", "Leave frames whose output is up to date and has the same parameters",
                     m_request.skipsFinished);
        options.add("--shard", "I/N", "Take every Nth frame, starting at frame I (from 0)",
                    [this](const QString& value) { m_shard = parseShard(value); });
        m_flags.declare(options);
        return usage;
    }

    Exit run() override {
        chooseFileOrFolder();
        const Inputs inputs = gather(m_inputs, m_flags.load.open, m_request.destination);
        std::vector<std::size_t> frames;
        for (std::size_t frame = m_shard.index; frame < inputs.dataset.frames.size(); frame += m_shard.count) {
            frames.push_back(frame);
        }
        const Exit exit = frames.empty() ? Exit::Success : runExport(inputs.dataset, frames, m_request, m_flags);
        return inputs.areAllOpen ? exit : Exit::BadInput;
    }

private:
    void chooseFileOrFolder() {
        const QFileInfo output(m_request.destination);
        if (output.isDir() || !io::isCloudFile(m_request.destination)) {
            return;
        }
        if (m_inputs.size() > 1 || QFileInfo(m_inputs.front()).isDir()) {
            throw options::UsageError(Core::tr("With several inputs or a folder, -o must name a folder, not a file."));
        }
        if (dataset::isRecording(m_inputs.front())) {
            throw options::UsageError(Core::tr("A recording gives a file for each scan, so -o must name a folder."));
        }
        const std::array formats{exports::ExportFormat::Pcd, exports::ExportFormat::Ply, exports::ExportFormat::Csv};
        m_request.format = formats.at(options::Options::toIndex("-o", '.' + output.suffix(), {".pcd", ".ply", ".csv"}));
        m_request.isOneFile = true;
    }

    QStringList m_inputs;
    exports::ExportRequest m_request;
    Shard m_shard;
    options::SharedFlags m_flags;
};

} // namespace

std::unique_ptr<Command> makeSegmentCommand() {
    return std::make_unique<SegmentCommand>();
}

} // namespace logos::cli
