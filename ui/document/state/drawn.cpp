#include "ui/document/state/drawn.h"

namespace logos::ui {
namespace {

/// A part that lacks the column is padded.
template <typename T>
void append(std::vector<T>& all, const std::vector<T>& part, std::size_t count, T padding) {
    part.size() == count ? static_cast<void>(all.insert(all.end(), part.begin(), part.end()))
                         : all.resize(all.size() + count, padding);
}

} // namespace

Drawn Drawn::of(const Shown& shown) {
    Drawn drawn{static_cast<const LabelledPoints&>(shown), {}};
    if (shown.frame) {
        drawn.parts.push_back({shown.index, 0, static_cast<Row>(shown.frame->table.rows)});
    }
    return drawn;
}

Drawn Drawn::of(drive::Merged& scans) {
    const drive::Scan& centre = scans.parts.front().scan;
    Frame frame;
    frame.cloud = std::exchange(scans.cloud, {});
    frame.table.rows = frame.cloud.points.size();
    segment::Segmentation result = *centre.result;
    SourceClasses classes = centre.labels->classes ? *centre.labels->classes : SourceClasses();
    Drawn drawn;
    for (const drive::Merged::Part& part : scans.parts) {
        const auto& [index, own, ownResult, toWorld, labels] = part.scan;
        const std::size_t count = own->table.rows;
        const Vec3d scanner =
            part.toCentre.apply(drive::scannerToVehicle(*own, toWorld).translation) - frame.cloud.origin;
        drawn.parts.push_back({index, part.first, static_cast<Row>(count), scanner, labels});
        frame.validCount += own->validCount;
        if (index == centre.index) {
            continue;
        }
        append(result.predictions, ownResult->predictions, count, Prediction::None);
        append(result.distance, ownResult->distance, count, std::numeric_limits<float>::quiet_NaN());
        append(result.support, ownResult->support, count, std::uint8_t{0});
        if (const std::vector<ClassId> none; classes.scheme) {
            append(classes.ids,
                   labels->classes && labels->classes->scheme == classes.scheme ? labels->classes->ids : none, count,
                   kNoClass);
        }
    }
    drawn.frame = std::make_shared<const Frame>(std::move(frame));
    drawn.result = std::make_shared<const segment::Segmentation>(std::move(result));
    drawn.classes = classes.scheme ? std::make_shared<const SourceClasses>(std::move(classes)) : nullptr;
    drawn.motion = std::make_shared<const std::vector<annotate::Motion>>(std::move(scans.motion));
    return drawn;
}

const Drawn::Part& Drawn::partOf(DrawnRow row) const {
    return *std::prev(std::ranges::upper_bound(parts, indexOf(row), {}, &Part::first));
}

const Drawn::Part* Drawn::find(std::size_t index) const {
    const auto found = std::ranges::find(parts, index, &Part::index);
    return found == parts.end() ? nullptr : &*found;
}

std::vector<Vec3d> Drawn::path() const {
    std::vector<Part> inOrder = parts;
    std::ranges::sort(inOrder, {}, &Part::index);
    std::vector<Vec3d> places(parts.size());
    std::ranges::transform(inOrder, places.begin(), &Part::scanner);
    return places;
}

void Drawn::joinLabels(std::span<const std::shared_ptr<const annotate::Annotations>> labels) {
    annotate::Annotations joined{{}, labels.front()->notes};
    const bool hasChosen = std::ranges::any_of(labels, [](const auto& part) { return !part->chosen.empty(); });
    for (const std::shared_ptr<const annotate::Annotations>& part : labels) {
        joined.truth.insert(joined.truth.end(), part->truth.begin(), part->truth.end());
        if (hasChosen) {
            append(joined.chosen, part->chosen, part->truth.size(), kNoClass);
        }
    }
    annotations = std::make_shared<const annotate::Annotations>(std::move(joined));
}

Selection Selection::of(std::span<const Row> indices) {
    Selection selection{std::vector<DrawnRow>(indices.size())};
    std::ranges::transform(indices, selection.rows.begin(), [](Row index) { return DrawnRow{index}; });
    return selection;
}

} // namespace logos::ui
