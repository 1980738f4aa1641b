#pragma once

#include "core/segment/parameters.h"
#include "ui/document/watched.h"

#include <array>

namespace logos::ui {

/// The parameters on the sliders. A dataset may hold both streets and mines, so each terrain keeps its own values and
/// the sliders show those of the current frame's. The method is common to both.
class ParameterSets : public Watched<Parameters> {
public:
    ParameterSets() { reset(presetParameters(Preset::Road), presetParameters(Preset::Offroad)); }

    void reset(const Parameters& road, const Parameters& offroad) {
        m_stored = {road, offroad};
        set(m_stored[indexOf(m_terrain)]);
    }

    Parameters of(Preset terrain) const {
        Parameters parameters = terrain == m_terrain ? **this : m_stored[indexOf(terrain)];
        parameters.method = (*this)->method;
        return parameters;
    }

    void enter(Preset terrain) {
        const Parameters next = of(terrain);
        m_stored[indexOf(std::exchange(m_terrain, terrain))] = **this;
        set(next);
    }

    void clearRois() {
        for (Parameters& stored : m_stored) {
            stored.roi.reset();
        }
        edit([](Parameters& current) { current.roi.reset(); });
    }

private:
    static std::size_t indexOf(Preset terrain) { return static_cast<std::size_t>(terrain); }

    Preset m_terrain = Preset::Road;
    std::array<Parameters, 2> m_stored;
};

} // namespace logos::ui
