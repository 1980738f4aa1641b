#pragma once

#include "core/segment/parameters.h"
#include "ui/document/state/watched.h"

#include <array>

namespace logos::ui {

/// The parameters on the sliders. A dataset may hold both streets and mines, so each terrain keeps its own values and
/// the sliders show those of the current frame's. The method is common to both.
class ParameterSets : public Watched<segment::Parameters> {
public:
    ParameterSets() {
        reset(segment::presetParameters(segment::Preset::Road), segment::presetParameters(segment::Preset::Offroad));
    }

    void reset(const segment::Parameters& road, const segment::Parameters& offroad) {
        m_stored = {road, offroad};
        set(m_stored[indexOf(m_terrain)]);
    }

    segment::Parameters of(segment::Preset terrain) const {
        segment::Parameters parameters = terrain == m_terrain ? **this : m_stored[indexOf(terrain)];
        parameters.method = (*this)->method;
        return parameters;
    }

    void enter(segment::Preset terrain) {
        const segment::Parameters next = of(terrain);
        m_stored[indexOf(std::exchange(m_terrain, terrain))] = **this;
        set(next);
    }

    void clearRois() {
        for (segment::Parameters& stored : m_stored) {
            stored.roi.reset();
        }
        edit([](segment::Parameters& current) { current.roi.reset(); });
    }

private:
    static std::size_t indexOf(segment::Preset terrain) { return static_cast<std::size_t>(terrain); }

    segment::Preset m_terrain = segment::Preset::Road;
    std::array<segment::Parameters, 2> m_stored;
};

} // namespace logos::ui
