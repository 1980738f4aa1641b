#pragma once

#include "core/drive/objects.h"
#include "core/drive/track.h"

namespace logos::drive {

/// A labelled point near the ground, with nothing tall over it that might drive off.
struct Voter {
    Row row = 0;
    Vec3f point;
    Prediction band = Prediction::Road; ///< Only points on the same side of the road's surface are compared.
    Truth truth = Truth::Unlabelled;
    bool isClear = false; ///< Neither noise nor a doubtful road would put it in another band.
};

/// In local coordinates, by row.
std::vector<Voter> findVoters(const batch::Visit& visit, const segment::Segmentation& result,
                              const segment::Parameters& parameters, Vec3f eye);

/// A cell in which a few frames have another label than most.
struct Dispute {
    CellKey cell;
    Prediction band = Prediction::Road;
    Truth usual = Truth::Unlabelled;
    Truth odd = Truth::Unlabelled;
    bool isAtBorder = false; ///< The odd label is the usual one nearby.
};

/// Counts the frames of one stretch by label, in the cells around the scanner. Cells left behind are forgotten.
class LabelVotes {
public:
    explicit LabelVotes(segment::Preset preset);

    void add(std::span<const Voter> voters, const Station& station);
    std::vector<Dispute> close();

private:
    using Counts = std::array<std::uint16_t, kTruthCount>;
    struct Tally {
        std::array<Counts, 4> bands{}; ///< The last is for unclear points, which only tell where borders are.
        std::size_t lastFrame = 0;
        std::uint32_t voted = 0; ///< A bit for each band and label that `lastFrame` has been counted in.
        bool isSettled = false;
    };

    void settle(Index cell);
    void leaveBehind(Vec2d eye);

    double m_cellSize;
    CellMap m_cells;
    std::vector<Tally> m_tallies;
    double m_sweptAt = 0; ///< Metres travelled.
    std::vector<Dispute> m_disputes;
};

/// The side of the cells that votes are counted in.
constexpr double voteCell(segment::Preset preset) {
    return analysis::linkDistance(preset) / 2;
}

} // namespace logos::drive
