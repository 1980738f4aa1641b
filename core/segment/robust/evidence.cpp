#include "core/segment/robust/evidence.h"

namespace logos::segment::robust {
namespace {

constexpr std::size_t kFirstRoundCue = static_cast<std::size_t>(RoadCue::RoadAround);
constexpr std::size_t kRoundCueCount = kRoadCues.size() - kFirstRoundCue;

} // namespace

Evidence::Evidence(const Model& model, std::size_t knotCount)
    : m_model(model), m_knotCount(knotCount), m_stride((knotCount / kMaxLanes + 1) * kMaxLanes), m_scores(m_stride) {
    const std::size_t columns = kFirstRoundCue + model.roadRounds.size() * kRoundCueCount;
    // A vector that straddles two lines of the cache takes twice as long to load.
    std::size_t bytes = (columns * m_stride + kMaxLanes) * sizeof(float);
    m_memory.resize(bytes / sizeof(float));
    void* first = m_memory.data();
    m_values = static_cast<float*>(std::align(kMaxLanes * sizeof(float), sizeof(float), first, bytes));
    for (std::size_t column = 0; column < columns; ++column) {
        std::fill(m_values + column * m_stride + knotCount, m_values + (column + 1) * m_stride, 0.0F);
    }
}

float* Evidence::start(RoadCue cue, std::size_t round) const {
    const auto index = static_cast<std::size_t>(cue);
    return m_values + (index + (index < kFirstRoundCue ? 0 : round * kRoundCueCount)) * m_stride;
}

Evidence::Cues Evidence::cuesOf(Index knot, std::size_t round) const {
    Cues cues{};
    for (std::size_t cue = 0; cue < cues.size(); ++cue) {
        cues[cue] = start(static_cast<RoadCue>(cue), round)[knot];
    }
    return cues;
}

void Evidence::weigh(std::size_t round, const Run& run, std::span<float> chances) {
    run.forPieces(m_stride, 16 * kMaxLanes, [&](std::size_t first, std::size_t end) {
        std::array<const float*, kRoadCues.size()> columns{};
        for (std::size_t cue = 0; cue < columns.size(); ++cue) {
            columns[cue] = start(static_cast<RoadCue>(cue), round) + first;
        }
        addScores(m_model.roadRounds[round], columns, std::span(m_scores).subspan(first, end - first));
        for (std::size_t knot = first; knot < std::min(end, m_knotCount); ++knot) {
            chances[knot] = chanceOf(m_scores[knot]);
        }
    });
}

std::vector<Objection> Evidence::against(std::uint32_t patch) const {
    constexpr std::size_t kMostNamed = 2;
    if (patch >= m_knotCount) {
        return {};
    }
    Cues shares{};
    for (std::size_t round = 0; round < m_model.roadRounds.size(); ++round) {
        addShares(m_model.roadRounds[round], cuesOf(patch, round), shares);
    }
    std::array<float, kObjectionCount> sums{};
    for (std::size_t cue = 0; cue < shares.size(); ++cue) {
        sums.at(static_cast<std::size_t>(kRoadCues[cue].objection)) += shares[cue];
    }
    std::vector<Objection> objections;
    while (objections.size() < kMostNamed && std::ranges::min(sums) < 0) {
        const auto worst = std::ranges::min_element(sums);
        objections.push_back(static_cast<Objection>(worst - sums.begin()));
        *worst = 0;
    }
    return objections;
}

} // namespace logos::segment::robust
