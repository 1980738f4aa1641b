#include "core/dataset/class_column.h"
#include "core/dataset/kinds.h"
#include "core/io/error.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/label_count.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <array>

namespace logos::dataset {
namespace {

using namespace Qt::StringLiterals;

/// A dataset that keeps its scans and labels as SemanticKITTI does, under folder names of its own.
struct KittiLayout {
    QLatin1StringView scans;
    QLatin1StringView labels;
    QLatin1StringView ownFiles; ///< Empty for beside the scans.
    BuiltIn scheme;
    bool hasCameraPoses; ///< Otherwise they are the scanner's.
};

constexpr std::array<KittiLayout, 3> kLayouts{{
    {io::kKittiCloudFolder, "labels"_L1, "logos-labels"_L1, BuiltIn::SemanticKitti, true},
    {"os1_cloud_node_kitti_bin"_L1, "os1_cloud_node_semantickitti_label_id"_L1, {}, BuiltIn::Rellis, false},
    {"vel_cloud_node_kitti_bin"_L1, "vel_cloud_node_semantickitti_label_id"_L1, {}, BuiltIn::Rellis, false},
}};

/// SEQUENCE/SCANS/NAME.bin, with its labels in SEQUENCE/LABELS/NAME.label.
class KittiScan final : public Source {
public:
    KittiScan(const QString& path, const KittiLayout& layout)
        : m_path(path), m_layout(layout), m_sequence(io::folderOf(io::folderOf(path))) {}

    // Loaders for KITTI often take everything in velodyne/ and labels/, so our files get a folder of their own there.
    std::vector<FrameRef> frames() const override {
        const QString name = io::withoutSuffix(io::nameOf(m_path));
        return {{.path = m_path,
                 .name = name,
                 .subset = io::nameOf(m_sequence),
                 .ownPath = (m_layout.ownFiles.isEmpty() ? m_path : m_sequence + '/' + m_layout.ownFiles + '/' + name) +
                            kOwnSuffix}};
    }

    SourceFiles files(const FrameRef& frame) const override {
        const QString labels = m_sequence + '/' + m_layout.labels;
        return {io::folderOf(m_sequence),
                {m_sequence + "/poses.txt", m_sequence + "/calib.txt"},
                labels + '/' + frame.name + ".label",
                {},
                {io::folderOf(m_path), labels}};
    }

    SourceTraits traits() const override { return {.hasScannerPoses = !m_layout.hasCameraPoses}; }

    SourceTruth truth(const FrameRef& frame, const Table& points, const LabelScheme& scheme) const override {
        if (scheme == LabelScheme::None) {
            return {};
        }
        const std::optional<Column> values = valuesOf(frame, points);
        if (!values) {
            const std::shared_ptr<const Scheme> usual = schemeOfSequence(frame, scheme);
            const ClassId unlabelled = usual->written.at(static_cast<std::size_t>(Truth::Unlabelled));
            return {.classes = std::make_shared<const SourceClasses>(usual, std::vector(points.rows, unlabelled))};
        }
        const std::shared_ptr<const Scheme> chosen = schemeFor(*values, scheme);
        SourceTruth read = readClasses(files(frame).labels, *values, chosen);
        read.isGuess = chosen != scheme.named();
        if (read.isGuess && (scheme.named() || chosen != builtIn(m_layout.scheme))) {
            read.warnings.append(guessedSchemeWarning(read.path, chosen));
        }
        return read;
    }

    QByteArray nativeLabels(const FrameRef& frame, const Table& points, const NewLabels& labels) const override {
        std::vector<std::uint32_t> merged(points.rows);
        Column values =
            valuesOf(frame, points).value_or(Column::from<std::uint32_t>("label", ScalarType::UInt32, merged));
        const QString path = files(frame).labels;
        const bool isNew = !QFileInfo::exists(path);
        const std::shared_ptr<const Scheme> scheme =
            isNew ? schemeOfSequence(frame, labels.scheme) : schemeFor(values, labels.scheme);
        if (isNew) {
            mergeClasses(path, values, *scheme, {labels.truth, {}, {}, {}, false});
        }
        mergeClasses(path, values, *scheme, labels);
        std::memcpy(merged.data(), values.bytes.data(), values.bytes.size());
        return io::encodeKittiLabels(merged);
    }

private:
    std::optional<Column> valuesOf(const FrameRef& frame, const Table& points) const {
        const QString path = files(frame).labels;
        const io::Content bytes = io::readIfPresent(path);
        if (!bytes) {
            return std::nullopt;
        }
        io::Input input(path, *bytes);
        const std::vector<std::uint32_t> values = io::readKittiLabels(input);
        if (values.size() != points.rows) {
            io::failWrongLength(path, values.size(), points.rows);
        }
        return Column::from<std::uint32_t>("label", ScalarType::UInt32, values);
    }

    std::shared_ptr<const Scheme> schemeFor(const Column& values, const LabelScheme& asked) const {
        const std::shared_ptr<const Scheme> guess = guessScheme(values);
        const bool isOfADataset = guess && !isRolesOnly(*guess);
        // "road-1" beside a dataset's own ids is meant for the predictions that are scored against them.
        if (asked.named() && !(isOfADataset && isRolesOnly(*asked.named()))) {
            return asked.named();
        }
        return isOfADataset && m_layout.scheme == BuiltIn::SemanticKitti ? guess : builtIn(m_layout.scheme);
    }

    /// For a frame without labels: that of the sequence's first label file.
    std::shared_ptr<const Scheme> schemeOfSequence(const FrameRef& frame, const LabelScheme& asked) const {
        const QDir folder(io::folderOf(files(frame).labels));
        std::vector<std::uint32_t> values;
        try {
            if (const QStringList names = folder.entryList({"*.label"}, QDir::Files); !names.isEmpty()) {
                io::Input input(folder.filePath(names.front()));
                values = io::readKittiLabels(input);
            }
        } catch (const io::FileError&) {
            values.clear(); // Its own frame says what is wrong with it.
        }
        return schemeFor(Column::from<std::uint32_t>("label", ScalarType::UInt32, values), asked);
    }

    QString m_path;
    const KittiLayout& m_layout;
    QString m_sequence;
};

std::unique_ptr<Source> openKittiScan(const QString& path) {
    const auto* layout = std::ranges::find_if(
        kLayouts, [&](const KittiLayout& one) { return io::nameOf(io::folderOf(path)) == one.scans; });
    return path.endsWith(".bin", Qt::CaseInsensitive) && layout != kLayouts.end()
               ? std::make_unique<KittiScan>(path, *layout)
               : nullptr;
}

bool holdsNoKittiFrames(const QString& name, const QStringList& siblings) {
    // RELLIS-3D also has each scan as a PLY file with colours.
    const auto goesWithScans = [&](const KittiLayout& layout) {
        return siblings.contains(layout.scans) &&
               (name == layout.labels || name == QString(layout.scans).replace("kitti_bin", "color_ply")) &&
               name != layout.scans;
    };
    return (name == "poses" && siblings.contains("sequences")) || std::ranges::any_of(kLayouts, goesWithScans) ||
           (siblings.contains(io::kKittiCloudFolder) &&
            (name == "voxels" || name == "predictions" || name == "calib" || name.startsWith("label_")));
}

} // namespace

SourceKind semanticKittiKind() {
    return {openKittiScan, holdsNoKittiFrames};
}

} // namespace logos::dataset
