#pragma once

#include "core/simulate/solid.h"

#include <memory>

namespace logos::simulation {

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

/// A run of evenly spaced beams, in degrees above the horizon.
struct BeamBand {
    double from = 0;
    double to = 0;
    int beams = 0;
};

struct Scanner {
    double height = 0;      ///< Above the road.
    double fieldOfView = 0; ///< Degrees, centred on straight ahead.
    int columns = 0;
    std::vector<BeamBand> bands;
    double lineBow = 0; ///< Degrees by which a swinging mirror lifts the ends of each line.
    double maxRange = 0;
    double rangeNoise = 0;
};

/// An endless road along the world's x axis, and the scanner that drives it.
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
    virtual Scanner scanner() const = 0;

    Vec3d onGround(Vec2d place) const { return {place.x, place.y, road(place) + relief(place)}; }
    Vec3d roadNormal(Vec2d place) const;
    /// The pose of something that rests on the road and points along the lane.
    Pose restingAt(Vec2d place) const;
    void addStone(Vec2d place, Vec3d radii, Random& random, Props& props) const;
};

std::unique_ptr<Site> makeStreet(Random random);
std::unique_ptr<Site> makeMine(Random random);

/// Smooth noise from -1 to 1 whose bumps are about `size` wide.
double noise(const Random& field, Vec2d place, double size);

/// Rises smoothly from 0 at `from` to 1 at `to`.
double ramp(double value, double from, double to);

} // namespace logos::simulation
