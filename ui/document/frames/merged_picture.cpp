#include "ui/document/frames/merged_picture.h"

#include "core/drive/scan_features.h"

namespace logos::ui {
namespace {

template <typename T>
void appendOrPad(std::vector<T>& all, const std::vector<T>& part, std::size_t count, T padding) {
    part.size() == count ? static_cast<void>(all.insert(all.end(), part.begin(), part.end()))
                         : all.resize(all.size() + count, padding);
}

std::shared_ptr<const segment::Segmentation> joinResults(const MergedFrames& merged) {
    auto joined = std::make_shared<segment::Segmentation>(*merged.parts.front().loaded->result);
    joined->predictions.reserve(merged.moved.size());
    joined->distance.reserve(merged.moved.size());
    joined->support.reserve(merged.moved.size());
    for (const MergedFrames::Part& part : std::span(merged.parts).subspan(1)) {
        const segment::Segmentation& result = *part.loaded->result;
        appendOrPad(joined->predictions, result.predictions, part.count, Prediction::None);
        appendOrPad(joined->distance, result.distance, part.count, std::numeric_limits<float>::quiet_NaN());
        appendOrPad(joined->support, result.support, part.count, std::uint8_t{0});
    }
    return joined;
}

std::shared_ptr<const SourceClasses> joinClasses(const MergedFrames& merged) {
    const std::shared_ptr<const SourceClasses>& first = merged.parts.front().loaded->annotations.classes;
    if (!first) {
        return nullptr;
    }
    SourceClasses joined{first->scheme, {}};
    joined.ids.reserve(merged.moved.size());
    const std::vector<ClassId> none;
    for (const MergedFrames::Part& part : merged.parts) {
        const std::shared_ptr<const SourceClasses>& own = part.loaded->annotations.classes;
        appendOrPad(joined.ids, own && own->scheme == first->scheme ? own->ids : none, part.count, kNoClass);
    }
    return std::make_shared<const SourceClasses>(std::move(joined));
}

} // namespace

MergedPicture MergedPicture::of(drive::Merged& scans, const ScanShelf::Kept& loaded) {
    const auto frame = std::make_shared<Frame>();
    frame->cloud = std::exchange(scans.cloud, {});
    frame->table.rows = frame->cloud.points.size();
    const auto merged = std::make_shared<MergedFrames>();
    merged->moved = std::exchange(scans.moved, {});
    for (const drive::Merged::Part& part : scans.parts) {
        const Frame& own = *part.scan.frame;
        const Vec3d scanner =
            part.toCentre.apply(drive::scannerToVehicle(own, part.scan.toWorld).translation) - frame->cloud.origin;
        merged->parts.push_back(
            {part.scan.index, part.first, static_cast<Row>(own.table.rows), scanner, loaded.at(part.scan.index)});
        frame->validCount += own.validCount;
    }
    return {frame, joinResults(*merged), joinClasses(*merged), merged};
}

annotate::Annotations joinLabels(std::span<const std::shared_ptr<const annotate::Annotations>> parts) {
    annotate::Annotations joined{{}, parts.front()->notes};
    const bool hasChosen = std::ranges::any_of(parts, [](const auto& part) { return !part->chosen.empty(); });
    for (const std::shared_ptr<const annotate::Annotations>& part : parts) {
        joined.truth.insert(joined.truth.end(), part->truth.begin(), part->truth.end());
        if (hasChosen) {
            appendOrPad(joined.chosen, part->chosen, part->truth.size(), kNoClass);
        }
    }
    return joined;
}

} // namespace logos::ui
