#include "core/simulate/caster.h"

#include <algorithm>

namespace logos::simulate {
namespace {

constexpr int kSectors = 360;
constexpr double kCell = 0.5;
constexpr double kStep = 0.2;
constexpr int kBisections = 7;

int sectorAt(double azimuth) {
    return static_cast<int>(std::floor(azimuth * kSectors / (2 * std::numbers::pi)));
}

std::size_t wrappedSector(int sector) {
    return (sector + 2 * kSectors) % kSectors;
}

} // namespace

Caster::Caster(const Site& site, Props props, Vec3d origin, double maxRange)
    : m_site(site), m_props(std::move(props)), m_origin(origin), m_maxRange(maxRange), m_sectors(kSectors),
      m_cellsPerSide(static_cast<std::size_t>(2 * (maxRange + 1) / kCell)),
      m_corner(origin.xy() - Vec2d{maxRange + 1, maxRange + 1}) {
    for (std::uint32_t index = 0; const Solid& solid : m_props.solids) {
        enterInSectors(solid.centre.xy(), solid.radius, &Sector::solids, index++);
    }
    for (std::uint32_t index = 0; const Pothole& pothole : m_props.potholes) {
        enterInSectors(pothole.centre, pothole.reach(), &Sector::potholes, index++);
    }
    measureCeilings();
}

void Caster::enterInSectors(Vec2d centre, double radius, std::vector<std::uint32_t> Sector::* list,
                            std::uint32_t index) {
    const Vec2d offset = centre - m_origin.xy();
    const double azimuth = std::atan2(offset.y, offset.x);
    const double spread = length(offset) > radius ? std::asin(radius / length(offset)) : std::numbers::pi;
    const int first = sectorAt(azimuth - spread);
    const int last = std::min(sectorAt(azimuth + spread), first + kSectors - 1);
    for (int sector = first; sector <= last; ++sector) {
        (m_sectors[wrappedSector(sector)].*list).push_back(index);
    }
}

void Caster::measureCeilings() {
    const std::size_t nodesPerSide = m_cellsPerSide + 1;
    std::vector<double> nodes;
    for (std::size_t y = 0; y < nodesPerSide; ++y) {
        for (std::size_t x = 0; x < nodesPerSide; ++x) {
            nodes.push_back(
                m_site.onGround(m_corner + Vec2d{static_cast<double>(x), static_cast<double>(y)} * kCell).z);
        }
    }
    for (std::size_t y = 0; y < m_cellsPerSide; ++y) {
        for (std::size_t x = 0; x < m_cellsPerSide; ++x) {
            const std::size_t node = y * nodesPerSide + x;
            const auto [low, high] =
                std::minmax({nodes[node], nodes[node + 1], nodes[node + nodesPerSide], nodes[node + nodesPerSide + 1]});
            // Rough ground may bulge between the corners.
            m_ceilings.push_back(static_cast<float>(high + 0.5 * (high - low) + 0.02));
        }
    }
}

bool Caster::isUnderGround(Vec3d point, const Sector& sector) const {
    const Vec2d cell = (point.xy() - m_corner) * (1 / kCell);
    if (point.z > m_ceilings[static_cast<std::size_t>(cell.y) * m_cellsPerSide + static_cast<std::size_t>(cell.x)]) {
        return false;
    }
    double ground = m_site.onGround(point.xy()).z;
    for (const std::uint32_t index : sector.potholes) {
        ground -= m_props.potholes[index].depthAt(point.xy());
    }
    return point.z < ground;
}

std::optional<double> Caster::groundRange(const Ray& ray, const Sector& sector, double limit) const {
    for (double above = 0; above < limit;) {
        double below = std::min(above + kStep, limit);
        if (!isUnderGround(ray.at(below), sector)) {
            above = below;
            continue;
        }
        for (int round = 0; round < kBisections; ++round) {
            const double middle = (above + below) / 2;
            (isUnderGround(ray.at(middle), sector) ? below : above) = middle;
        }
        return (above + below) / 2;
    }
    return std::nullopt;
}

Echo Caster::groundEcho(const Ray& ray, const Sector& sector, double range) const {
    const Vec2d place = ray.at(range).xy();
    Echo echo{range, m_site.reflectivity(place) * (0.8 - 0.4 * ray.direction.z), 0, true};
    for (const std::uint32_t index : sector.potholes) {
        if (m_props.potholes[index].depthAt(place) > 0) {
            echo.hazard = static_cast<std::uint32_t>(m_props.solids.size()) + index + 1;
            echo.intensity = 0.08; // Damp.
        }
    }
    return echo;
}

std::optional<Echo> Caster::cast(Vec3d direction, Random& random) const {
    return follow({m_origin, direction}, m_maxRange, random);
}

std::optional<Echo> Caster::castOnward(Vec3d direction, double range, Random& random) const {
    const Ray onward{m_origin + direction * range, {direction.x, direction.y, -direction.z}};
    std::optional<Echo> echo = follow(onward, m_maxRange - range, random);
    if (echo) {
        echo = {range + echo->range, echo->intensity / 2};
    }
    return echo;
}

std::optional<Echo> Caster::follow(const Ray& ray, double limit, Random& random) const {
    const Sector& sector = m_sectors[wrappedSector(sectorAt(std::atan2(ray.direction.y, ray.direction.x)))];
    std::optional<Echo> nearest;
    for (const std::uint32_t index : sector.solids) {
        const Solid& solid = m_props.solids[index];
        if (const auto hit = solid.intersect(ray, random); hit && hit->range < limit) {
            limit = hit->range;
            nearest = {limit, solid.material.reflectivity * (0.65 + 0.35 * hit->facing), solid.isStone ? index + 1 : 0};
        }
    }
    const std::optional<double> ground = groundRange(ray, sector, limit);
    return ground ? groundEcho(ray, sector, *ground) : nearest;
}

} // namespace logos::simulate
