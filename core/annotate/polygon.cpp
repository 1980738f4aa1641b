#include "core/annotate/polygon.h"

#include <algorithm>

namespace logos::annotate {

Polygon::Polygon(std::span<const Vec2f> corners) {
    if (corners.size() < 3) {
        return;
    }
    m_low = m_high = corners.front();
    for (const Vec2f corner : corners) {
        m_low = {std::min(m_low.x, corner.x), std::min(m_low.y, corner.y)};
        m_high = {std::max(m_high.x, corner.x), std::max(m_high.y, corner.y)};
    }
    m_bands.resize(std::min<std::size_t>(corners.size(), 256));
    Vec2f from = corners.back();
    for (const Vec2f to : corners) {
        for (std::size_t band = bandOf(std::min(from.y, to.y)); band <= bandOf(std::max(from.y, to.y)); ++band) {
            m_bands[band].push_back({from, to});
        }
        from = to;
    }
}

std::size_t Polygon::bandOf(float y) const {
    const auto bands = static_cast<float>(m_bands.size());
    const float band = (y - m_low.y) / (m_high.y - m_low.y) * bands;
    return band > 0 ? static_cast<std::size_t>(std::min(band, bands - 1)) : 0;
}

bool Polygon::contains(Vec2f place) const {
    if (m_bands.empty()) {
        return false;
    }
    int winding = 0;
    for (const auto& [from, to] : m_bands[bandOf(place.y)]) {
        if ((from.y <= place.y) != (to.y <= place.y) &&
            place.x < from.x + (place.y - from.y) / (to.y - from.y) * (to.x - from.x)) {
            winding += from.y < to.y ? 1 : -1;
        }
    }
    return winding != 0;
}

} // namespace logos::annotate
