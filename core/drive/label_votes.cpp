#include "core/drive/label_votes.h"

#include "core/drive/raster.h"

#include <utility>

namespace logos::drive {
namespace {

constexpr float kVoteReach = 32;
constexpr double kSweepEvery = 20; ///< Metres.
constexpr std::uint8_t kVoteSupport = 128;
constexpr float kUnclear = 0.3F; ///< In ε_d, on either side of it.
constexpr int kBorderCells = 2;
constexpr std::size_t kUnclearBand = 3;

/// The label of most frames, if at least two agree.
Truth usualOf(std::span<const std::uint16_t> counts) {
    const auto most = std::ranges::max_element(counts);
    return *most >= 2 ? static_cast<Truth>(most - counts.begin()) : Truth::Unlabelled;
}

/// False where labels differ only in saying more: the second kind of positive, or the sign of an obstacle.
bool contradicts(Truth one, Truth other) {
    if (one == Truth::Unlabelled || other == Truth::Unlabelled || one == other) {
        return false;
    }
    return one == Truth::Road || other == Truth::Road || (one == Truth::Negative && isPositive(other)) ||
           (other == Truth::Negative && isPositive(one));
}

} // namespace

std::vector<Voter> findVoters(const batch::Visit& visit, const segment::Segmentation& result,
                              const segment::Parameters& parameters, Vec3f eye) {
    const annotate::Annotations& annotations = *visit.loaded.annotations;
    const std::vector<Vec3f>& points = visit.loaded.frame.cloud.points;
    if (!annotations.hasTruth()) {
        return {};
    }
    const auto cellSize = static_cast<float>(voteCell(parameters.preset));
    const float highest = analysis::highestObstacle(parameters.preset);
    Raster<std::uint8_t> covered(eye.xy() - Vec2f{kVoteReach, kVoteReach}, cellSize,
                                 static_cast<int>(2 * kVoteReach / cellSize));
    for (Row row = 0; row < points.size(); ++row) {
        if (result.distance[row] > highest && result.distance[row] < analysis::headroomOver(parameters.preset)) {
            if (const Index cell = covered.find(points[row].xy(), kBorderCells); cell != kNoIndex) {
                covered.around(cell, kBorderCells, [&](Index other) { covered[other] = 1; });
            }
        }
    }
    const auto epsD = static_cast<float>(parameters.epsD);
    std::vector<Voter> voters;
    for (Row row = 0; row < points.size(); ++row) {
        const float height = result.distance[row];
        if (std::abs(height) <= highest && annotations.truth[row] != Truth::Unlabelled &&
            length((points[row] - eye).xy()) < kVoteReach - 1 && covered[covered.find(points[row].xy(), 0)] == 0) {
            voters.push_back(
                {row, points[row], classify(height, epsD), annotations.truth[row],
                 result.support[row] >= kVoteSupport && std::abs(std::abs(height) - epsD) > kUnclear * epsD});
        }
    }
    return voters;
}

LabelVotes::LabelVotes(segment::Preset preset) : m_cellSize(voteCell(preset)) {}

void LabelVotes::add(std::span<const Voter> voters, const Station& station) {
    if (station.travelled > m_sweptAt + kSweepEvery) {
        m_sweptAt = station.travelled;
        leaveBehind(toDouble(station.eye).xy());
    }
    for (const Voter& voter : voters) {

        const Index cell = m_cells.findOrAdd(cellAt(station.toStretch.apply(toDouble(voter.point)).xy(), m_cellSize));
        m_tallies.resize(m_cells.size());
        Tally& tally = m_tallies[cell];
        const std::size_t band = voter.isClear ? static_cast<int>(voter.band) + 1 : kUnclearBand;
        const auto label = static_cast<std::size_t>(voter.truth);
        const std::uint32_t bit = 1U << (band * kTruthCount + label);
        const std::uint32_t voted = std::exchange(tally.lastFrame, station.frame) == station.frame ? tally.voted : 0;
        if (std::uint16_t& count = tally.bands.at(band).at(label); (voted & bit) == 0 && count < UINT16_MAX) {
            ++count;
        }
        tally.voted = voted | bit;
    }
}

void LabelVotes::settle(Index cell) {
    Tally& tally = m_tallies[cell];
    if (std::exchange(tally.isSettled, true)) {
        return;
    }
    const auto isUsualNearby = [&](Truth label) {
        for (int y = -kBorderCells; y <= kBorderCells; ++y) {
            for (int x = -kBorderCells; x <= kBorderCells; ++x) {
                const Index other = m_cells.find(m_cells.keys()[cell] + CellKey{x, y});
                if (other != kNoIndex && std::ranges::any_of(m_tallies[other].bands, [&](const Counts& counts) {
                        return usualOf(counts) != Truth::Unlabelled && !contradicts(usualOf(counts), label);
                    })) {
                    return true;
                }
            }
        }
        return false;
    };
    for (std::size_t band = 0; band < kUnclearBand; ++band) {
        const Counts& counts = tally.bands.at(band);
        const Truth usual = usualOf(counts);
        for (std::size_t label = 0; label < kTruthCount; ++label) {
            const auto odd = static_cast<Truth>(label);
            if (counts.at(label) > 0 && contradicts(usual, odd) && counts.at(label) < std::ranges::max(counts)) {
                m_disputes.push_back({m_cells.keys()[cell], static_cast<Prediction>(static_cast<int>(band) - 1), usual,
                                      odd, isUsualNearby(odd)});
            }
        }
    }
}

void LabelVotes::leaveBehind(Vec2d eye) {
    CellMap cells;
    std::vector<Tally> tallies;
    for (Index cell = 0; cell < m_tallies.size(); ++cell) {
        const double beyond = length(centreOf(m_cells.keys()[cell], m_cellSize) - eye) - kVoteReach;
        if (beyond > 0) {
            settle(cell);
        }
        // A rim of settled cells stays, as the neighbours of those that are not.
        if (beyond < 2 * kBorderCells * m_cellSize) {
            cells.findOrAdd(m_cells.keys()[cell]);
            tallies.push_back(m_tallies[cell]);
        }
    }
    m_cells = std::move(cells);
    m_tallies = std::move(tallies);
}

std::vector<Dispute> LabelVotes::close() {
    for (Index cell = 0; cell < m_tallies.size(); ++cell) {
        settle(cell);
    }
    return std::move(m_disputes);
}

} // namespace logos::drive
