#pragma once

#include "core/base/random.h"
#include "core/fit/example.h"

namespace logos::fit {

/// Moves road points along their beams onto up to five stones and five potholes, 5 to 18 m from the scanner. Stones
/// are 8 to 20 cm high and potholes 8 to 18 cm deep, or three times that off-road. `atKerbs` lets stones touch the
/// road's edge. Does nothing without a scanner over the road.
void plantHazards(Example& example, bool atKerbs, Random& random);

/// Turns the cloud about z and shifts it, so that it lies on the grid in another way.
void placeAtRandom(Example& example, Random& random);

/// Now and then does what users do: tilts, crops or thins the cloud, drops its intensity or changes a parameter.
void spoilAtRandom(Example& example, Random& random);

} // namespace logos::fit
