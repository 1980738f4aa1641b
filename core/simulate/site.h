#pragma once

#include "core/simulate/solid.h"

#include <memory>

namespace logos::simulate {

/// A hollow in the ground with a ragged rim.
struct Pothole {
    Vec2d centre;
    Vec2d radii;
    double depth = 0;

    double reach() const;
    double depthAt(Vec2d place) const;
};

struct Props {
    std::vector<Solid> solids;
    std::vector<Pothole> potholes;
};

/// An endless road along the world's x axis.
class Site {
public:
    static constexpr double kBlockLength = 12;

    virtual ~Site() = default;

    /// The height of the smooth road, continued under everything else. Truth is measured from it.
    virtual double road(Vec2d place) const = 0;
    /// What the ground adds to that: kerbs, berms, ruts.
    virtual double relief(Vec2d place) const = 0;
    virtual double reflectivity(Vec2d place) const = 0;
    /// Where the vehicle drives.
    virtual double laneY(double x) const = 0;
    /// Adds what stands on the block that starts at `x`.
    virtual void furnish(double x, Random& random, Props& props) const = 0;
    /// False beside the road, where ground that happens to be level with it has no truth.
    virtual bool isRoad(Vec2d /*place*/) const { return true; }

    Vec3d onGround(Vec2d place) const { return {place.x, place.y, road(place) + relief(place)}; }
    Vec3d roadNormal(Vec2d place) const;
    /// The pose of something that rests on the road and points along the lane.
    Pose restingAt(Vec2d place) const;
    void addStone(Vec2d place, Vec3d radii, Random& random, Props& props) const;
};

std::unique_ptr<Site> makeStreet(Random random);
std::unique_ptr<Site> makeMine(Random random);

/// Of random width, grade and roughness.
std::unique_ptr<Site> makeRandomMine(Random random);

/// With random kerbs, dropped kerbs, forecourts, verges, ditches, islands, humps, ramps and a junction. `ceiling` is
/// its height over the road, or 0 for the open sky.
std::unique_ptr<Site> makeRandomStreet(Random random, double ceiling);

/// Smooth noise from -1 to 1 whose bumps are about `size` wide.
double noise(const Random& field, Vec2d place, double size);

/// Rises smoothly from 0 at `from` to 1 at `to`.
double ramp(double value, double from, double to);

} // namespace logos::simulate
