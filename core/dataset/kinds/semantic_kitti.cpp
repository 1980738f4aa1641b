#include "core/dataset/kinds.h"
#include "core/io/error.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/label_count.h"
#include "core/io/text/pose_text.h"
#include "core/language/text.h"

#include <QFileInfo>

#include <algorithm>

namespace logos::dataset {
namespace {

/// KITTI's scanner as its camera sees it, by design. Some of KITTI's calib.txt files have the cameras alone.
constexpr Pose kNominalMount{{{{0, -1, 0}, {0, 0, -1}, {1, 0, 0}}}, {0, -0.08, -0.27}};

/// SEQUENCE/velodyne/NAME.bin, with its labels in SEQUENCE/labels.
class KittiScan final : public Source {
public:
    explicit KittiScan(const QString& path)
        : m_path(path), m_sequence(io::folderOf(io::folderOf(path))), m_poses(io::ifExists(m_sequence + "/poses.txt")) {
    }

    // Loaders for these datasets often take everything in velodyne/ and labels/, so our files get a folder of their
    // own.
    std::vector<FrameRef> frames() const override {
        const QString name = io::withoutSuffix(io::nameOf(m_path));
        return {{.path = m_path,
                 .name = name,
                 .subset = io::nameOf(m_sequence),
                 .sequence = m_poses.isEmpty() ? QString() : io::nameOf(m_sequence),
                 .ownPath = m_sequence + "/logos-labels/" + name + kOwnSuffix}};
    }

    SourceFiles files(const FrameRef& frame) const override {
        const QString labels = m_sequence + "/labels";
        return {io::folderOf(m_sequence),
                {m_sequence + "/poses.txt", calibrationPath()},
                labels + '/' + frame.name + ".label",
                {},
                {io::folderOf(m_path), labels}};
    }

    // poses.txt holds the camera's poses, one line for each frame number. With no calib.txt there is no camera.
    std::optional<Pose> worldPose(const FrameRef& frame) const override {
        if (m_poses.isEmpty()) {
            return std::nullopt;
        }
        const std::vector<Pose> poses = io::readPoseRows(m_poses);
        bool isNumber = false;
        const std::size_t number = frame.name.toULongLong(&isNumber);
        if (!isNumber || number >= poses.size()) {
            throw io::FileError(m_poses, Core::tr("There is no pose for frame %1.").arg(frame.name));
        }
        const Pose toCamera = QFileInfo::exists(calibrationPath())
                                  ? io::readCalibration(calibrationPath()).value_or(kNominalMount)
                                  : Pose{};
        return toCamera.inverse() * poses[number] * toCamera;
    }

    SourceTruth truth(const FrameRef& frame, const Table& points, LabelScheme /*scheme*/) const override {
        SourceTruth read{.path = files(frame).labels};
        if (const io::Content bytes = io::readIfPresent(read.path)) {
            io::Input input(read.path, *bytes);
            const std::vector<std::uint32_t> values = io::readKittiLabels(input);
            if (values.size() != points.rows) {
                io::failWrongLength(read.path, values.size(), points.rows);
            }
            read.truth.resize(values.size());
            std::ranges::transform(values, read.truth.begin(),
                                   [](std::uint32_t value) { return toTruth(value, LabelScheme::SemanticKitti); });
        }
        return read;
    }

private:
    QString calibrationPath() const { return m_sequence + "/calib.txt"; }

    QString m_path;
    QString m_sequence;
    QString m_poses;
};

std::unique_ptr<Source> openKittiScan(const QString& path) {
    const bool isScan =
        path.endsWith(".bin", Qt::CaseInsensitive) && io::nameOf(io::folderOf(path)) == io::kKittiCloudFolder;
    return isScan ? std::make_unique<KittiScan>(path) : nullptr;
}

bool holdsNoKittiFrames(const QString& name, const QStringList& siblings) {
    return (name == "poses" && siblings.contains("sequences")) ||
           (siblings.contains(io::kKittiCloudFolder) &&
            (name == "labels" || name == "voxels" || name == "predictions" || name == "calib" ||
             name.startsWith("label_")));
}

} // namespace

SourceKind semanticKittiKind() {
    return {openKittiScan, holdsNoKittiFrames};
}

} // namespace logos::dataset
