#include "core/dataset/load.h"

#include "core/dataset/layout.h"
#include "core/io/error.h"
#include "core/io/pose_text.h"
#include "core/io/text.h"

#include <QFileInfo>

namespace logos {
namespace {

/// KITTI's scanner as its camera sees it, by design. Some of KITTI's calib.txt files have the cameras alone.
constexpr Pose kNominalMount{{{{0, -1, 0}, {0, 0, -1}, {1, 0, 0}}}, {0, -0.08, -0.27}};

// poses.txt holds the camera's poses, one line for each frame number. With no calib.txt there is no camera.
Pose kittiScannerPose(const FrameRef& ref) {
    const std::vector<Pose> poses = readPoseRows(ref.posePath);
    bool isNumber = false;
    const std::size_t number = ref.name.toULongLong(&isNumber);
    if (!isNumber || number >= poses.size()) {
        throw FileError(ref.posePath, Core::tr("There is no pose for frame %1.").arg(ref.name));
    }
    const QString calibration = kittiCalibrationPath(ref);
    const Pose toCamera =
        QFileInfo::exists(calibration) ? readCalibration(calibration).value_or(kNominalMount) : Pose{};
    return toCamera.inverse() * poses[number] * toCamera;
}

} // namespace

Frame loadFrame(const FrameRef& ref, const LoadOptions& options, QStringList* warnings) {
    QStringList sentences;
    Table table = readTable(ref.path, options.read, &sentences);
    Pose pose;
    if (ref.layout != Layout::SemanticKitti && !ref.posePath.isEmpty()) {
        pose = readPose(ref.posePath);
    } else if (ref.layout == Layout::Toseg) {
        sentences.append(
            Core::tr("The pose file %1 is missing, so the cloud stays in its own coordinates.").arg(ref.name + ".txt"));
    }
    if (warnings != nullptr) {
        for (const QString& sentence : sentences) {
            warnings->append(ref.path + ": " + sentence);
        }
    }
    return makeFrame(std::move(table), options.placement.pose() * pose);
}

std::optional<Pose> vehicleToWorld(const FrameRef& ref, const Frame& frame) {
    if (ref.posePath.isEmpty()) {
        return std::nullopt;
    }
    // A TOSeg cloud is stored in world coordinates, and its pose leads out of them.
    const Pose fileToWorld = ref.layout == Layout::SemanticKitti ? kittiScannerPose(ref) : Pose{};
    return fileToWorld * frame.toVehicle.inverse();
}

} // namespace logos
