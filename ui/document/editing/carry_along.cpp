#include "ui/document/editing/carry_along.h"

#include "core/annotate/carry.h"
#include "core/base/cancel.h"
#include "core/drive/scan_features.h"

namespace logos::ui {
namespace {

constexpr std::size_t kFramesAtOnce = 10;
/// Metres. From farther off, a scan's lines lie too far apart on the road to tell which of its points are meant.
constexpr double kSight = 40;

Vec3d scannerPlaceOf(const drive::Scan& scan) {
    return drive::scannerToVehicle(*scan.frame, scan.toWorld).translation;
}

class CarryWalk {
public:
    CarryWalk(const CarryOrder& order, ScanShelf& shelf, std::stop_token stop)
        : m_order(order), m_shelf(shelf), m_stop(std::move(stop)) {
        const annotate::Annotations& now = *order.source.annotations;
        const Cloud& cloud = order.source.frame->cloud;
        for (Row row = 0; row < now.truth.size(); ++row) {
            if (now.truth[row] != order.original[row] || now.chosenAt(row) != kNoClass) {
                m_corrected.push_back(cloud.toVehicle(cloud.points[row]));
            }
        }
        m_carried.corrections = m_corrected.size();
    }

    CarriedAlong run() {
        if (!m_corrected.empty()) {
            const std::size_t source = m_order.source.index;
            const drive::Merged near = merge(source, m_order.drive.around(source, kFramesAtOnce));
            m_sourceMoved.assign(near.moved.begin(), near.moved.begin() + std::ssize(m_order.original));
            m_start = scannerPlaceOf(near.parts.front().scan);
            walk(m_order.drive.last);
            walk(m_order.drive.first);
        }
        return std::move(m_carried);
    }

private:
    drive::Merged merge(std::size_t centre, FrameRange range) {
        m_shelf.keepOnly(range);
        return m_shelf.merge(range, {.centre = centre, .stop = m_stop});
    }

    // Each stretch is merged about the last frame of the one before, so memory does not grow with the drive.
    void walk(std::size_t end) {
        std::size_t centre = m_order.source.index;
        Pose centreToSource;
        while (centre != end) {
            const bool isForward = end > centre;
            const std::size_t far =
                isForward ? std::min(end, centre + kFramesAtOnce) : centre - std::min(centre - end, kFramesAtOnce);
            const drive::Merged merged = merge(centre, {std::min(centre, far), std::max(centre, far)});
            std::vector<drive::Merged::Part> parts(merged.parts.begin() + 1, merged.parts.end());
            if (!isForward) {
                std::ranges::reverse(parts);
            }
            for (const drive::Merged::Part& part : parts) {
                if (!carryTo(part, centreToSource * part.toCentre, merged.moved)) {
                    return;
                }
            }
            if (parts.empty() || parts.back().scan.index != far) {
                m_carried.breaks.insert(m_carried.breaks.end(), merged.breaks.begin(), merged.breaks.end());
                return;
            }
            centre = far;
            centreToSource = centreToSource * parts.back().toCentre;
        }
    }

    /// False when the frame is too far from every correction.
    bool carryTo(const drive::Merged::Part& part, const Pose& toSource, std::span<const std::uint8_t> moved) {
        throwIfCancelled(m_stop);
        const Frame& frame = *part.scan.frame;
        const Vec3d scanner = toSource.apply(scannerPlaceOf(part.scan));
        if (std::ranges::none_of(m_corrected, [&](Vec3d place) {
                return length(place - scanner) < std::max(kSight, length(place - m_start));
            })) {
            return false;
        }
        LoadedFrame loaded = *m_shelf.frame(part.scan.index, m_stop);
        const Shown& source = m_order.source;
        const std::vector<Prediction> predictions = loaded.result->predictionsAt(source.recipe.parameters.epsD);
        annotate::Edit edit =
            annotate::proposeCarry({source.frame->cloud,
                                    {},
                                    source.annotations->truth,
                                    m_order.original,
                                    source.annotations->notes.truthFromLogos,
                                    source.annotations->chosen,
                                    m_sourceMoved},
                                   {frame.cloud, toSource, m_shelf.labelsOf(loaded), loaded.result->distance,
                                    predictions, moved.subspan(part.first, frame.table.rows), true},
                                   m_order.limits)
                .edit;
        if (!edit.rows.empty()) {
            m_carried.step.gesture.push_back({loaded.index, std::move(edit)});
            m_carried.step.unseen.push_back(std::move(loaded).withoutPoints());
        }
        m_order.progress(++m_done, m_order.drive.last - m_order.drive.first);
        return true;
    }

    const CarryOrder& m_order;
    ScanShelf& m_shelf;
    std::stop_token m_stop;
    Vec3d m_start; ///< Where the corrected frame was scanned from.
    std::vector<Vec3d> m_corrected;
    std::vector<std::uint8_t> m_sourceMoved;
    std::size_t m_done = 0;
    CarriedAlong m_carried;
};

} // namespace

CarriedAlong carryAlong(const CarryOrder& order, ScanShelf& shelf, const std::stop_token& stop) {
    return CarryWalk(order, shelf, stop).run();
}

} // namespace logos::ui
