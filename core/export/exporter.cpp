#include "core/export/exporter.h"

#include "core/cloud/fingerprint.h"
#include "core/dataset/placement_advice.h"
#include "core/export/label_files.h"
#include "core/export/native.h"
#include "core/export/output_paths.h"
#include "core/export/protected_files.h"
#include "core/export/tables.h"
#include "core/io/file.h"
#include "core/io/input.h"
#include "core/io/parameter_file.h"
#include "core/io/parse/numbers.h"
#include "core/io/toseg/toseg_names.h"
#include "core/language/text.h"

#include <QDateTime>
#include <QFileInfo>

#include <algorithm>
#include <mutex>
#include <set>

namespace logos::exports {
namespace {

bool holds(const QString& path, const QByteArray& bytes) {
    return QFileInfo(path).isFile() && QFileInfo(path).size() == bytes.size() && io::readFile(path) == bytes;
}

/// Another input of the same name may have written the cloud, and another program may have left it cut off.
bool holdsPointsOf(const QString& cloudPath, const dataset::FrameRef& ref, const io::ReadOptions& options) {
    try {
        QStringList unheard;
        return fingerprintOf(io::readTable(cloudPath))
            .matches(fingerprintOf(ref.source->points(ref, options, unheard)));
    } catch (const io::FileError&) {
        return false;
    }
}

/// What became of one frame. Each is filled by one thread.
struct Slot {
    bool isExported = false;
    std::array<std::size_t, kTruthCount> counts{};
    QStringList warnings;
    QByteArray changes;
};

class Exporter {
public:
    Exporter(const batch::FrameLoader& loader, const batch::Job& job, const ExportRequest& request)
        : m_loader(loader), m_job(job), m_request(request), m_paths(outputPaths(loader, request)),
          m_slots(loader.size()) {}

    ExportOutcome run() {
        m_job.frames = m_job.framesOf(m_loader);
        refuseOverwriting();
        ExportOutcome outcome;
        outcome.alreadyFinished = std::erase_if(m_job.frames, [&](std::size_t frame) { return isFinished(frame); });
        if (m_job.frames.empty()) {
            return outcome;
        }
        outcome.problems = batch::forEachFrame(m_loader, m_job, [&](const batch::Visit& visit) { exportFrame(visit); });

        QByteArray changes = changesHeader();
        for (const std::size_t frame : m_job.frames) {
            const Slot& slot = m_slots[frame];
            outcome.warnings += slot.warnings;
            changes += slot.changes;
            if (slot.isExported) {
                outcome.exported.push_back({frame, m_paths[frame], slot.counts});
            }
        }
        if (outcome.exported.empty() && outcome.problems.empty()) {
            throw io::FileError(m_loader.ref(m_job.frames.front()).path,
                                Core::tr("There is no ground truth to export."));
        }
        if (m_request.content == ExportContent::Changes && !outcome.exported.empty()) {
            io::writeFile(m_paths.front(), changes);
        }
        return outcome;
    }

private:
    segment::Parameters parametersOf(std::size_t frame) const {
        return m_request.parameters ? m_request.parameters(frame)
                                    : segment::presetParameters(m_loader.ref(frame).preset);
    }

    /// All that decides a frame's result: a parameter file, with the other flags in a comment.
    QByteArray settingsOf(std::size_t frame) const {
        const Placement& placement = m_request.load.placementOf(m_loader.ref(frame));
        QByteArray text = io::encodeParameters(parametersOf(frame));
        text.append("# --up=" + std::string(dataset::keyOf(placement.up)) + " --scale " +
                    io::formatNumber(placement.scale));
        if (placement.heightScale) {
            text.append(" --height-scale " + io::formatNumber(*placement.heightScale));
        }
        if (const int floats = m_request.load.read.binFloats; floats != 0) {
            text += " --bin-floats " + QByteArray::number(floats);
        }
        return text + (m_job.useHints ? " --hints\n" : "\n");
    }

    QByteArray commentOf(std::size_t frame) const {
        QByteArray comment = m_loader.ref(frame).simulated ? "simulated; " : "";
        if (m_request.segments()) {
            comment += settingsOf(frame).replace(" = ", "=").replace("# ", "").replace('"', "").simplified();
        }
        return "LOGOS Studio: " + comment + (m_request.segments() ? "" : "ground truth");
    }

    /// Empty when the export has no parameters to put beside it.
    QString settingsPathOf(std::size_t frame) const {
        return m_request.segments() && !m_request.isOneFile
                   ? QFileInfo(m_paths[frame]).path() + "/logos-parameters.toml"
                   : QString();
    }

    bool writesToseg(std::size_t frame) const {
        return m_request.format == ExportFormat::TosegLabels ||
               (m_request.format == ExportFormat::Native && m_loader.ref(frame).source->labelCodec() != nullptr);
    }

    void refuseOverwriting() const {
        ProtectedFiles inputs;
        for (std::size_t frame = 0; frame < m_loader.size(); ++frame) {
            inputs.add(m_loader.ref(frame));
        }
        for (const QString& path : m_request.otherInputs) {
            inputs.add(path);
        }
        std::set<QString> settingsPaths{""};
        for (const std::size_t frame : m_job.frames) {
            inputs.refuse(m_paths[frame]);
            if (m_request.isLabels() && writesToseg(frame)) {
                inputs.refuse(io::tosegSegmentsPath(m_paths[frame]));
            }
            if (const QString path = settingsPathOf(frame);
                settingsPaths.insert(path).second && !holds(path, settingsOf(frame))) {
                inputs.refuse(path);
            }
        }
    }

    bool isFinished(std::size_t frame) const {
        if (!m_request.skipsFinished) {
            return false;
        }
        const dataset::FrameRef& ref = m_loader.ref(frame);
        const QFileInfo output(m_paths[frame]);
        const auto isOlder = [&](const QString& path) {
            return !QFileInfo::exists(path) || QFileInfo(path).lastModified() <= output.lastModified();
        };
        return output.isFile() && output.isReadable() && isOlder(ref.path) &&
               std::ranges::all_of(dataset::filesOf(ref).poses, isOlder) && (!m_job.useHints || isOlder(ref.ownPath)) &&
               io::Input(m_paths[frame]).read(0, 4096).contains(commentOf(frame) + '\n') &&
               holdsPointsOf(m_paths[frame], ref, m_request.load.read);
    }

    void warn(const batch::Visit& visit, const QString& sentence) {
        m_slots[visit.index].warnings.append(m_loader.ref(visit.index).listedPath() + ": " + sentence);
    }

    void exportFrame(const batch::Visit& visit) {
        m_slots[visit.index].warnings += visit.loaded.warnings;
        if (!m_request.segments() || m_job.useHints) {
            visit.requireReadableTruth();
        }
        if (m_request.segments()) {
            exportResult(visit);
        } else if (m_request.content == ExportContent::Changes) {
            compareWithOriginal(visit);
        } else if (visit.loaded.annotations->hasTruth() ||
                   (m_request.format == ExportFormat::Native &&
                    QFileInfo::exists(filesOf(m_loader.ref(visit.index)).labels))) {
            writeLabels(visit, visit.loaded.annotations->truth, nullptr);
        } else {
            warn(visit, Core::tr("The frame has no ground truth, so it was left out."));
            return;
        }
        m_slots[visit.index].isExported = true;
    }

    void exportResult(const batch::Visit& visit) {
        const Cloud& cloud = visit.loaded.frame.cloud;
        const segment::Segmentation result = visit.run(parametersOf(visit.index));
        if (!result.foundRoad) {
            warn(visit, Core::tr("No road was found in this frame."));
        }
        // By their looks, the other frames would get the same advice.
        if (visit.index == m_job.frames.front() || !visit.loaded.frame.table.units.areMetres()) {
            if (const auto advice = dataset::suggestPlacement(visit.loaded.frame,
                                                              m_request.load.placementOf(m_loader.ref(visit.index)))) {
                warn(visit, advice->withFlags());
            }
        }
        writeSettings(visit.index);
        if (m_request.content == ExportContent::Gaussians) {
            io::writeFile(m_paths[visit.index], encodeGaussians(result.gaussians, cloud));
            return;
        }
        std::vector<Truth> classes(result.predictions.size());
        std::ranges::transform(result.predictions, classes.begin(),
                               [](Prediction prediction) { return toTruth(prediction); });
        writeLabels(visit, classes, &result);
    }

    void writeSettings(std::size_t frame) {
        const std::scoped_lock lock(m_settingsMutex);
        if (const QString path = settingsPathOf(frame); !path.isEmpty() && !holds(path, settingsOf(frame))) {
            io::writeFile(path, settingsOf(frame));
        }
    }

    void writeLabels(const batch::Visit& visit, std::span<const Truth> classes,
                     const segment::Segmentation* prediction) {
        Slot& slot = m_slots[visit.index];
        for (const Truth truth : classes) {
            ++slot.counts.at(static_cast<std::size_t>(truth));
        }
        const bool isToseg = writesToseg(visit.index) || m_request.format == ExportFormat::TosegResults;
        if (isToseg && slot.counts[static_cast<std::size_t>(Truth::Obstacle)] > 0) {
            warn(visit,
                 Core::tr("TOSeg has no class for obstacles of unknown sign, so they were written as positive."));
        }
        const Frame& frame = visit.loaded.frame;
        if (m_request.format == ExportFormat::Native) {
            if (prediction == nullptr) {
                requireSourceTruth(visit);
            }
            const std::span<const ClassId> chosen = visit.loaded.annotations->chosen;
            writeNative(m_paths[visit.index], m_loader.ref(visit.index), frame,
                        {classes, chosen.first(prediction == nullptr ? chosen.size() : 0), invalidRowsOf(frame.cloud),
                         m_request.load.scheme, prediction == nullptr});
            return;
        }
        if (m_request.format == ExportFormat::Label && prediction == nullptr && visit.index == m_job.frames.front()) {
            warn(visit,
                 Core::tr("The format \"label\" keeps only road, obstacle and sign, in ids that SemanticKITTI's tools "
                          "may refuse. It drops a dataset's own classes and instances; \"native\" keeps them."));
        }
        const QStringList losses = describeLosses(frame.table, m_request.format);
        for (const QString& sentence : losses + writeLabelFiles(m_paths[visit.index], m_request.format,
                                                                {frame, classes, prediction, commentOf(visit.index)})) {
            warn(visit, sentence);
        }
    }

    std::vector<Truth> originalTruth(const batch::Visit& visit) const {
        store::LoadedAnnotations original =
            store::loadOriginal(m_loader.ref(visit.index), visit.loaded.frame, m_request.load.scheme);
        if (original.problem) {
            throw io::FileError(*original.problem);
        }
        return std::move(original.annotations.truth);
    }

    /// Merged into labels that were not read, our truth would erase them.
    void requireSourceTruth(const batch::Visit& visit) const {
        const dataset::FrameRef& ref = m_loader.ref(visit.index);
        if (ref.source->labelCodec() != nullptr) {
            return;
        }
        if (m_request.load.scheme == dataset::LabelScheme::None) {
            throw io::FileError(ref.path,
                                Core::tr("The format \"native\" needs the labels' scheme, which is set to none."));
        }
        originalTruth(visit);
    }

    void compareWithOriginal(const batch::Visit& visit) {
        m_slots[visit.index].changes = encodeChanges(m_loader.ref(visit.index).relativePath, originalTruth(visit),
                                                     visit.loaded.annotations->truth);
    }

    const batch::FrameLoader& m_loader;
    batch::Job m_job;
    const ExportRequest& m_request;
    std::vector<QString> m_paths;
    std::vector<Slot> m_slots;
    std::mutex m_settingsMutex;
};

} // namespace

ExportOutcome exportFrames(const batch::FrameLoader& loader, const batch::Job& job, const ExportRequest& request) {
    return Exporter(loader, job, request).run();
}

} // namespace logos::exports
