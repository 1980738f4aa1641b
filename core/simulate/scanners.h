#pragma once

#include "core/base/random.h"

#include <vector>

namespace logos::simulate {

/// A run of evenly spaced beams, in degrees above the horizon.
struct BeamBand {
    double from = 0;
    double to = 0;
    int beams = 0;
};

enum class ScanOrder : std::uint8_t {
    Lines,     ///< The file holds one beam's line after another.
    Columns,   ///< It holds the points in the order of time.
    Scattered, ///< The beams never repeat, as in a rosette.
};

struct Scanner {
    double height = 0;      ///< Above the road.
    double fieldOfView = 0; ///< Degrees, centred on straight ahead.
    int columns = 0;
    std::vector<BeamBand> bands;
    double lineBow = 0; ///< Degrees by which a swinging mirror lifts the ends of each line.
    double maxRange = 0;
    double rangeNoise = 0;
    double beamError = 0; ///< Degrees by which each beam's calibration is off, as a standard deviation.
    ScanOrder order = ScanOrder::Lines;
    bool seesOwnCar = false;
};

/// Those of the sample.
Scanner streetScanner();
Scanner mineScanner();

/// One of several kinds: spinning with 16 to 64 beams, forward-facing, or a rosette.
Scanner randomScanner(Random& random);

/// Low on a robot and looking mostly upward, so that a ceiling gets more points than the floor.
Scanner domeScanner(Random& random);

} // namespace logos::simulate
