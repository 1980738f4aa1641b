#pragma once

#include "core/drive/label_votes.h"

namespace logos::drive {

/// Finds out which frames take which side in the disputes of one stretch.
class ConflictFinder {
public:
    /// What one frame says in one group of neighbouring disputes.
    struct FrameSide {
        std::size_t group = 0;
        Sighting odd;          ///< No rows if the frame has the usual label.
        std::size_t clear = 0; ///< Those of the rows that lie in a disputed cell, and not on a border.
        Vec3d centre{};
    };

    ConflictFinder(std::vector<Dispute> disputes, segment::Preset preset);

    /// The `confirmed` rows are not held against the frame. Safe on several threads at once.
    std::vector<FrameSide> ask(std::span<const Voter> voters, std::span<const Row> confirmed,
                               const Station& station) const;

    /// In the stretch's coordinates.
    std::vector<LabelConflict> conclude(std::vector<FrameSide> sides) const;

private:
    std::vector<Dispute> m_disputes;
    segment::Preset m_preset;
    CellMap m_cells;
    std::vector<std::vector<Index>> m_inCell; ///< The disputes in each.
    std::vector<std::size_t> m_groups;        ///< For each dispute, the first of its group.
};

} // namespace logos::drive
