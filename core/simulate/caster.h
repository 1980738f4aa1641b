#pragma once

#include "core/simulate/site.h"

namespace logos::simulate {

struct Echo {
    double range = 0;
    double intensity = 0;
    std::uint32_t hazard = 0; ///< Numbers the stone or pothole that was hit; 0 for anything else.
    bool isGround = false;
};

/// Finds what beams from one place hit. Safe to share between threads.
class Caster {
public:
    Caster(const Site& site, Props props, Vec3d origin, double maxRange);

    std::optional<Echo> cast(Vec3d direction, Random& random) const;
    /// What a beam hits after it glances off level ground at `range`. The echo's range is from the scanner.
    std::optional<Echo> castOnward(Vec3d direction, double range, Random& random) const;

private:
    /// What can be hit within one slice of the compass.
    struct Sector {
        std::vector<std::uint32_t> solids;
        std::vector<std::uint32_t> potholes;
    };

    void enterInSectors(Vec2d centre, double radius, std::vector<std::uint32_t> Sector::* list, std::uint32_t index);
    void measureCeilings();
    std::optional<Echo> follow(const Ray& ray, double limit, Random& random) const;
    bool isUnderGround(Vec3d point, const Sector& sector) const;
    std::optional<double> groundRange(const Ray& ray, const Sector& sector, double limit) const;
    Echo groundEcho(const Ray& ray, const Sector& sector, double range) const;

    const Site& m_site;
    Props m_props;
    Vec3d m_origin;
    double m_maxRange;
    std::vector<Sector> m_sectors;
    std::size_t m_cellsPerSide;
    Vec2d m_corner;
    std::vector<float> m_ceilings; ///< For each cell, a height that the ground stays below.
};

} // namespace logos::simulate
