#pragma once

#include "core/segment/model/cues.h"
#include "core/segment/model/model.h"
#include "core/segment/robust/patches.h"

namespace logos::segment::robust {

/// The cues of a frame's flat patches, round by round, and the model that weighs them.
class Evidence final : public Objections {
public:
    using Cues = std::array<float, kRoadCues.size()>;

    /// `model` must outlive it.
    Evidence(const Model& model, std::size_t knotCount);
    Evidence(const Evidence&) = delete;

    std::span<float> column(RoadCue cue, std::size_t round = 0) { return {start(cue, round), m_knotCount}; }
    Cues cuesOf(Index knot, std::size_t round) const;

    std::size_t roundCount() const { return m_model.roadRounds.size(); }
    /// Adds what the trees of one round say to `scores`, and writes each knot's chance of being road.
    void weigh(std::size_t round, const Run& run, std::span<float> chances);
    /// The log-odds so far that each knot is road.
    std::span<const float> scores() const { return {m_scores.data(), m_knotCount}; }

    std::vector<Objection> against(std::uint32_t patch) const override;

private:
    float* start(RoadCue cue, std::size_t round) const;

    const Model& m_model;
    std::size_t m_knotCount;
    std::size_t m_stride;
    UnsetBuffer<float> m_memory;
    float* m_values = nullptr; ///< Column by column. Those that follow from the road stand once for each round.
    std::vector<float> m_scores;
};

} // namespace logos::segment::robust
