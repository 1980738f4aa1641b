#include "core/dataset/kinds.h"
#include "core/io/error.h"
#include "core/io/text/pose_text.h"
#include "core/io/toseg/toseg_labels.h"
#include "core/io/toseg/toseg_names.h"
#include "core/language/text.h"

#include <QDir>

#include <algorithm>

namespace logos::dataset {
namespace {

constexpr QLatin1StringView kOwnFolderSuffix("-logos");

/// A cloud in world coordinates, with a matrix beside it that leads out of them, but with no folder of labels.
class PosedCloud : public Source {
public:
    explicit PosedCloud(const QString& path) : m_path(path), m_matrix(io::ifExists(io::withoutSuffix(path) + ".txt")) {}

    std::vector<FrameRef> frames() const override {
        const QString name = io::withoutSuffix(io::nameOf(m_path));
        return {{.path = m_path,
                 .name = name,
                 .sequence = hasMatrix() ? name.left(name.lastIndexOf('-')) : QString(),
                 .ownPath = m_path + kOwnSuffix}};
    }

    SourceFiles files(const FrameRef& /*frame*/) const override {
        return {.root = io::folderOf(m_path), .poses = hasMatrix() ? QStringList{m_matrix} : QStringList()};
    }

    SourceTraits traits() const override { return {.isLoose = true}; }

    Pose mounting(const FrameRef& /*frame*/, QStringList& /*warnings*/) const override {
        return hasMatrix() ? io::readPose(m_matrix) : Pose{};
    }

    std::optional<Pose> worldPose(const FrameRef& /*frame*/) const override {
        return hasMatrix() ? std::optional(Pose{}) : std::nullopt;
    }

    bool hasMatrix() const { return !m_matrix.isEmpty(); }

private:
    QString m_path;
    QString m_matrix;
};

/// NAME/SUBSET/raw-*.pcd, with its labels in NAME-gt and our files in NAME-logos.
class TosegFrame final : public PosedCloud, public LabelCodec {
public:
    TosegFrame(const QString& path, QString nameFolder, QString labels)
        : PosedCloud(path), m_nameFolder(std::move(nameFolder)), m_labels(std::move(labels)) {}

    std::vector<FrameRef> frames() const override {
        FrameRef frame = PosedCloud::frames().front();
        const QString folder = io::folderOf(frame.path);
        frame.subset = io::nameOf(folder);
        frame.ownPath =
            m_nameFolder + kOwnFolderSuffix + folder.mid(m_nameFolder.size()) + '/' + frame.name + kOwnSuffix;
        return {frame};
    }

    SourceFiles files(const FrameRef& frame) const override {
        return {io::folderOf(m_nameFolder),
                PosedCloud::files(frame).poses,
                m_labels,
                io::tosegSegmentsPath(m_labels),
                {io::folderOf(frame.path), io::folderOf(m_labels)}};
    }

    QStringList otherFolders() const override {
        QStringList folders;
        const QDir truth(m_nameFolder + io::kTruthFolderSuffix);
        for (const QString& subset : truth.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            folders << truth.filePath(subset) << m_nameFolder + '/' + subset;
        }
        return folders;
    }

    SourceTraits traits() const override { return {.namesAreUnique = true, .isLaidOutAsInPaper = true}; }

    Pose mounting(const FrameRef& frame, QStringList& warnings) const override {
        if (!hasMatrix()) {
            warnings.append(Core::tr("The pose file %1 is missing, so the cloud stays in its own coordinates.")
                                .arg(frame.name + ".txt"));
        }
        return PosedCloud::mounting(frame, warnings);
    }

    const LabelCodec* labelCodec() const override { return this; }

    QString namedBelow(const FrameRef& /*frame*/, const QString& /*openedFolder*/) const override {
        return io::folderOf(m_nameFolder);
    }

    // Data in the same layout from anywhere else lacks the labelling service's records.
    bool isInPaper(const FrameRef& frame) const override {
        const QString folder = io::folderOf(frame.path);
        if (frame.simulated || !frame.name.startsWith("raw-livox-") ||
            !(folder.endsWith("/TOSeg-Road/road_easy") || folder.endsWith("/TOSeg-Road/road_hard"))) {
            return false;
        }
        try {
            const QByteArray json = io::readFile(io::tosegSegmentsPath(m_labels));
            return json.contains("\"dataId\"") && json.contains("\"sourceId\"") && json.contains("\"createdBy\"");
        } catch (const io::FileError&) {
            return false;
        }
    }

    SourceTruth decode(const LabelBytes& bytes, const LabelContext& context) const override {
        if (!bytes.labels) {
            return {};
        }
        io::TosegTruth read = io::decodeToseg({*bytes.labels, bytes.companion}, inFile(context));
        return {std::move(read.truth), m_labels, nullptr, read.storedBy, read.isAmbiguous, read.warnings};
    }

    LabelBytes update(const LabelBytes& bytes, const LabelContext& context,
                      std::span<const Truth> truth) const override {
        if (!bytes.labels) {
            if (bytes.companion) {
                io::decodeSegments(io::tosegSegmentsPath(m_labels),
                                   *bytes.companion); // A broken one is not replaced unasked.
            }
            return replace(bytes, truth);
        }
        const io::TosegFiles updated = io::updateToseg({*bytes.labels, bytes.companion}, inFile(context), truth);
        return {updated.labels, updated.json};
    }

    LabelBytes replace(const LabelBytes& bytes, std::span<const Truth> truth) const override {
        const io::TosegFiles fresh = io::replaceToseg(m_labels, bytes.companion, truth);
        return {fresh.labels, fresh.json};
    }

private:
    io::TosegContext inFile(const LabelContext& context) const {
        return {m_labels, context.rows, context.invalidRows, context.storedBy};
    }

    QString m_nameFolder;
    QString m_labels;
};

std::unique_ptr<Source> openToseg(const QString& path) {
    if (!path.endsWith(".pcd", Qt::CaseInsensitive)) {
        return nullptr;
    }
    const QString folder = io::folderOf(path);
    const bool isRaw = io::nameOf(path).startsWith(io::kRawPrefix);
    for (const QString& nameFolder : {io::folderOf(folder), folder}) {
        if (QFileInfo(nameFolder + io::kTruthFolderSuffix).isDir()) {
            const QString labels = nameFolder + io::kTruthFolderSuffix + folder.mid(nameFolder.size()) + '/' +
                                   io::tosegTruthName(io::nameOf(path));
            return isRaw || QFileInfo::exists(labels) ? std::make_unique<TosegFrame>(path, nameFolder, labels)
                                                      : nullptr;
        }
    }
    return nullptr;
}

std::unique_ptr<Source> openPosedCloud(const QString& path) {
    const bool isRaw = path.endsWith(".pcd", Qt::CaseInsensitive) && io::nameOf(path).startsWith(io::kRawPrefix);
    return isRaw ? std::make_unique<PosedCloud>(path) : nullptr;
}

bool holdsNoTosegFrames(const QString& name, const QStringList& siblings) {
    const auto goesWithSibling = [&](const QString& folder, QLatin1StringView suffix) {
        return folder.endsWith(suffix) && siblings.contains(folder.chopped(suffix.size()));
    };
    const auto isTruth = [&](const QString& folder) { return goesWithSibling(folder, io::kTruthFolderSuffix); };
    return isTruth(name) || goesWithSibling(name, kOwnFolderSuffix) ||
           (name == "results" && std::ranges::any_of(siblings, isTruth));
}

QString tosegFramesFor(const QString& folder) {
    for (const QString& truth : {folder, io::folderOf(folder)}) {
        if (truth.endsWith(io::kTruthFolderSuffix)) {
            QString clouds = truth.chopped(io::kTruthFolderSuffix.size()) + folder.mid(truth.size());
            if (QFileInfo(clouds).isDir()) {
                return clouds;
            }
        }
    }
    return {};
}

} // namespace

SourceKind tosegKind() {
    return {openToseg, holdsNoTosegFrames, tosegFramesFor};
}

SourceKind posedCloudKind() {
    return {openPosedCloud};
}

} // namespace logos::dataset
