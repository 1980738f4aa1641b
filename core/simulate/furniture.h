#pragma once

#include "core/simulate/site.h"

// What stands in any street.

namespace logos::simulate {

inline constexpr Material kMetal{0.35};

/// Along x, with its wheels on z = 0.
std::vector<Solid> carParts(Random& random);

void addTree(Vec3d foot, Random& random, Props& props);
void addSign(Vec3d foot, Props& props);
void addWalker(Vec3d foot, Random& random, Props& props);

} // namespace logos::simulate
