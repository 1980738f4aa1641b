#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/frame.h"

namespace logos::simulate {

enum class Scene : std::uint8_t { Street, Mine };

struct ScanOptions {
    Scene scene = Scene::Street;
    std::uint32_t seed = 1;
    int frame = 0;      ///< How far the vehicle has driven along the scene's endless road.
    double density = 1; ///< Scales the number of beams fired.
    /// Makes each frame a place of its own, with a random layout, scanner and weather, and often a seam.
    bool isHard = false;
};

/// One simulated scan. The vectors have one entry for each row, and every row is valid.
struct SimulatedScan {
    /// x, y, z and intensity. All frames of one scene and seed share their file coordinates.
    Frame frame;
    /// The ±ε_d rule of the scene's preset, applied to the true road before range noise. Stones are `SecondPositive`.
    /// A hard scene leaves raindrops, reflections and level ground beside the road unlabelled.
    std::vector<Truth> truth;
    /// Equal within one stone or pothole, and 0 for points that are on neither or are road.
    std::vector<std::uint32_t> hazard;
};

/// Ray-casts one frame: a pure function of its options.
SimulatedScan simulateScan(const ScanOptions& options = {});

} // namespace logos::simulate
