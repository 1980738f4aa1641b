#pragma once

#include "core/drive/objects.h"
#include "core/drive/places.h"

namespace logos::drive {

/// What one frame shows at a place.
struct Observation {
    Sighting sighting;            ///< Its rows may be empty.
    Vec3f eye;                    ///< In the stretch's coordinates, as all that follows.
    std::vector<Vec3f> points{};  ///< Of those rows.
    std::vector<float> reaches{}; ///< How far each stands over the road around, or lies under it.
    std::vector<Vec2f> road{};    ///< The points on the place that are plainly road.
    std::size_t around = 0;       ///< Points in a ring around it.
    std::size_t uneven = 0;       ///< Those among them that are not plainly road.
};

/// Looks at places through one frame.
class Observer {
public:
    Observer(const Cloud& cloud, const segment::Segmentation& result, const segment::Parameters& parameters,
             const Station& station);

    /// Nothing if the frame has no point on the place.
    std::optional<Observation> at(const Place& place) const;

private:
    const Cloud& m_cloud;
    const segment::Segmentation& m_result;
    const Station& m_station;
    Pose m_toLocal;
    float m_epsD;
    segment::Preset m_preset;
    NeighbourGrid m_ground; ///< The points near the surface, seen from above.
};

/// What all frames make of a place, in the stretch's coordinates. `observations` are by frame.
std::optional<Object> judgePlace(const Place& place, std::vector<Observation> observations,
                                 const segment::Parameters& parameters);

} // namespace logos::drive
