#include "ui/document/state/merged_frames.h"

#include <algorithm>

namespace logos::ui {

const MergedFrames::Part& MergedFrames::partOf(Row row) const {
    return *std::prev(std::ranges::upper_bound(parts, row, {}, &Part::first));
}

const MergedFrames::Part* MergedFrames::find(std::size_t index) const {
    const auto found = std::ranges::find(parts, index, &Part::index);
    return found == parts.end() ? nullptr : &*found;
}

std::vector<Vec3d> MergedFrames::path() const {
    std::vector<Part> inOrder = parts;
    std::ranges::sort(inOrder, {}, &Part::index);
    std::vector<Vec3d> places(parts.size());
    std::ranges::transform(inOrder, places.begin(), &Part::scanner);
    return places;
}

} // namespace logos::ui
