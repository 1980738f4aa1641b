#include "core/drive/label_conflicts.h"

#include <map>

namespace logos::drive {
namespace {

constexpr std::size_t kFewestOddPoints = 2;
constexpr double kHalfTellingPoints = 3;

} // namespace

ConflictFinder::ConflictFinder(std::vector<Dispute> disputes, segment::Preset preset)
    : m_disputes(std::move(disputes)), m_preset(preset), m_groups(m_disputes.size()) {
    Cloud centres;
    std::map<std::tuple<Prediction, Truth, Truth>, std::vector<Row>> kinds;
    for (Index index = 0; index < m_disputes.size(); ++index) {
        const Dispute& dispute = m_disputes[index];
        const Vec2d centre = centreOf(dispute.cell, voteCell(preset));
        centres.points.push_back(toFloat({centre.x, centre.y, 0}));
        kinds[{dispute.band, dispute.usual, dispute.odd}].push_back(index);
        const Index cell = m_cells.findOrAdd(dispute.cell);
        m_inCell.resize(m_cells.size());
        m_inCell[cell].push_back(index);
    }
    for (const auto& [kind, rows] : kinds) {
        for (const std::vector<Row>& group :
             analysis::clusterRows(centres, rows, 1.5F * analysis::linkDistance(preset))) {
            std::ranges::for_each(group, [&](Row dispute) { m_groups[dispute] = group.front(); });
        }
    }
}

std::vector<ConflictFinder::FrameSide>
ConflictFinder::ask(std::span<const Voter> voters, std::span<const Row> confirmed, const Station& station) const {
    std::vector<Vec3f> points(voters.size());
    std::ranges::transform(voters, points.begin(),
                           [&](const Voter& voter) { return carried(station.toStretch, voter.point); });
    const float link = analysis::linkDistance(m_preset);
    const NeighbourGrid grid(points, link);
    std::vector<Row> near;
    std::map<std::size_t, FrameSide> sides;
    const auto sideIn = [&](Index dispute) -> FrameSide& {
        const std::size_t group = m_groups[dispute];
        return sides.try_emplace(group, FrameSide{group, {station.frame, {}}}).first->second;
    };
    const auto objectTo = [&](Index index, Vec3f point) {
        const Dispute& dispute = m_disputes[index];
        // At a border, the frame has only drawn it a little elsewhere, unless it lacks the whole thing on the road.
        if (dispute.isAtBorder) {
            grid.within(point, 2 * link, near);
            const auto isUsual = [&](Row other) { return voters[other].truth == dispute.usual; };
            if (dispute.usual == Truth::Road || std::ranges::any_of(near, isUsual)) {
                return;
            }
        }
        grid.within(point, link, near);
        FrameSide& side = sideIn(index);
        side.centre = side.centre + (toDouble(point) - side.centre) * (1 / static_cast<double>(++side.clear));
        for (const Row other : near) {
            if (voters[other].truth == dispute.odd && voters[other].band == dispute.band) {
                side.odd.rows.push_back(voters[other].row);
            }
        }
    };
    for (std::size_t i = 0; i < voters.size(); ++i) {
        const Index cell = m_cells.find(cellAt(toDouble(points[i]).xy(), voteCell(m_preset)));
        if (cell == kNoIndex || !voters[i].isClear) {
            continue;
        }
        for (const Index index : m_inCell[cell]) {
            const Dispute& dispute = m_disputes[index];
            if (voters[i].band == dispute.band && voters[i].truth == dispute.usual) {
                sideIn(index);
            } else if (voters[i].band == dispute.band && voters[i].truth == dispute.odd &&
                       !std::ranges::binary_search(confirmed, voters[i].row)) {
                objectTo(index, points[i]);
            }
        }
    }
    std::vector<FrameSide> all;
    for (auto& [group, side] : sides) {
        std::vector<Row>& rows = side.odd.rows;
        std::ranges::sort(rows);
        rows = std::vector(rows.begin(), std::unique(rows.begin(), rows.end()));
        all.push_back(std::move(side));
    }
    return all;
}

std::vector<LabelConflict> ConflictFinder::conclude(std::vector<FrameSide> sides) const {
    std::ranges::sort(sides, {}, [](const FrameSide& one) { return std::pair(one.group, one.odd.frame); });
    std::vector<LabelConflict> conflicts;
    for (auto next = sides.begin(); next != sides.end();) {
        const std::size_t group = next->group;
        LabelConflict conflict{{}, m_disputes[group].usual, m_disputes[group].odd, 0, {}};
        std::size_t mostPoints = 0;
        for (; next != sides.end() && next->group == group; ++next) {
            if (next->clear > mostPoints) {
                mostPoints = next->clear;
                conflict.centre = next->centre;
            }
            if (next->clear == 0) {
                ++conflict.usualFrames;
            } else {
                conflict.oddOnes.push_back(std::move(next->odd));
            }
        }
        if (mostPoints >= kFewestOddPoints && conflict.usualFrames >= 2 * conflict.oddOnes.size()) {
            const auto usual = static_cast<double>(conflict.usualFrames);
            const auto points = static_cast<double>(mostPoints);
            conflict.score =
                usual / (usual + static_cast<double>(conflict.oddOnes.size())) * points / (points + kHalfTellingPoints);
            conflicts.push_back(std::move(conflict));
        }
    }
    return conflicts;
}

} // namespace logos::drive
