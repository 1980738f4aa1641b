#include "core/dataset/load.h"

#include "core/dataset/pose_file.h"

namespace logos::dataset {

Frame loadFrame(const FrameRef& ref, const LoadOptions& options, QStringList* warnings) {
    QStringList sentences;
    Table table = ref.source->points(ref, options.read, sentences);
    const Pose mounting = ref.source->mounting(ref, sentences);
    if (warnings != nullptr) {
        warnings->append(ref.remarks);
        for (const QString& sentence : sentences) {
            warnings->append(ref.path + ": " + sentence);
        }
    }
    return makeFrame(std::move(table), options.placementOf(ref).pose() * mounting);
}

std::optional<Pose> vehicleToWorld(const FrameRef& ref, const Frame& frame) {
    const std::optional<Pose> toWorld = worldPoseOf(ref);
    return toWorld ? std::optional(*toWorld * frame.toVehicle.inverse()) : std::nullopt;
}

std::optional<Pose> vehicleToWorld(const FrameRef& ref, const LoadOptions& options) {
    QStringList unheard;
    Frame placed;
    placed.toVehicle = options.placementOf(ref).pose() * ref.source->mounting(ref, unheard);
    return vehicleToWorld(ref, placed);
}

} // namespace logos::dataset
