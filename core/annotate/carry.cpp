#include "core/annotate/carry.h"

#include "core/cloud/neighbours.h"

#include <algorithm>

namespace logos::annotate {
namespace {

/// Metres. Scan lines fall on other spots in the next frame, so the same surface is met again only this closely.
constexpr float kMatch = 0.3F;
/// Heights count this many times, which keeps a stone's class off the road beside it.
constexpr float kHeightWeight = 3;

} // namespace

Edit carryCorrections(const CarrySource& source, const Pose& toTarget, const Canvas& target, const Annotations& now) {
    const auto weighted = [](Vec3f point) { return Vec3f{point.x, point.y, point.z * kHeightWeight}; };
    std::vector<Vec3f> placed(source.cloud.points.size());
    std::ranges::transform(source.cloud.points, placed.begin(), [&](Vec3f point) {
        return weighted(toFloat(toTarget.apply(source.cloud.toVehicle(point))));
    });
    const NeighbourGrid all(placed, kMatch);
    const NeighbourGrid corrections(placed, source.corrected, 2 * kMatch);
    Edit edit;
    for (const Row row : allowedRows(target, {})) {
        const Vec3f place = weighted(target.points[row]);
        const std::optional<Row> twin = corrections.nearest(place, kMatch) ? all.nearest(place, kMatch) : std::nullopt;
        if (twin && std::ranges::binary_search(source.corrected, *twin)) {
            const RowChange change =
                RowChange::of(now, row, source.annotations.truth[*twin], source.annotations.chosenAt(*twin));
            if (change.before != change.after || (change.chosenAfter != kNoClass && change.changesLabel())) {
                edit.rows.push_back(change);
            }
        }
    }
    FrameNotes notes = now.notes;
    notes.truthFromLogos = notes.truthFromLogos || (source.annotations.notes.truthFromLogos && !edit.rows.empty());
    edit.notes = changeNotes(now, std::move(notes)).notes;
    return edit;
}

} // namespace logos::annotate
