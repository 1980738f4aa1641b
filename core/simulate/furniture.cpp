#include "core/simulate/furniture.h"

namespace logos::simulate {
namespace {

constexpr Material kLeaves{0.3, 0.7};
constexpr Material kRetroreflector{1};

} // namespace

std::vector<Solid> carParts(Random& random) {
    const Material paint{random.between(0.12, 0.6)};
    const Material tintedGlass{0.07, 0.5};
    const double nose = random.between(2.05, 2.35);
    const double roof = random.between(1.42, 1.75);
    const double tail = roof > 1.55 ? 0.1 - nose : 0.6 - nose;
    std::vector<Solid> parts{
        box({-nose, -0.88, 0.25}, {nose, 0.88, 0.65}, paint),
        taperedBox({-nose, -0.88, 0.65}, {nose, 0.88, 0.95}, {0.2, 0.07}, paint),
        taperedBox({tail, -0.8, 0.95}, {nose - 1, 0.8, roof - 0.06}, {0.55, 0.15}, tintedGlass),
        box({tail + 0.5, -0.66, roof - 0.08}, {nose - 1.5, 0.66, roof}, paint),
        box({-nose - 0.02, -0.26, 0.45}, {nose + 0.02, 0.26, 0.57}, kRetroreflector),
    };
    for (const double x : {0.8 - nose, nose - 0.8}) {
        for (const double y : {-0.8, 0.8}) {
            parts.push_back(wheel({x, y, 0.32}, 0.32, 0.22, {0.06}));
        }
    }
    return parts;
}

void addTree(Vec3d foot, Random& random, Props& props) {
    const double trunk = random.between(2.4, 3);
    props.solids.push_back(post(foot, random.between(0.12, 0.2), trunk + 1, {0.25}));
    for (int bough = 0; bough < 6; ++bough) {
        const double size = random.between(0.9, 1.4);
        const Vec3d offset{random.between(-1, 1), random.between(-1, 1), trunk + random.between(0.6, 2.2)};
        props.solids.push_back(lump(foot + offset, {size, size, 0.8 * size}, kLeaves, random));
    }
}

void addSign(Vec3d foot, Props& props) {
    props.solids.push_back(post(foot, 0.04, 2.8, kMetal));
    props.solids.push_back(box(foot + Vec3d{-0.06, -0.32, 2.15}, foot + Vec3d{0.06, 0.32, 2.8}, kRetroreflector));
}

void addWalker(Vec3d foot, Random& random, Props& props) {
    const Material clothes{random.between(0.15, 0.5)};
    props.solids.push_back(post(foot + Vec3d{0.12, 0.1, 0}, 0.08, 0.9, clothes));
    props.solids.push_back(post(foot - Vec3d{0.12, 0.1, 0}, 0.08, 0.9, clothes));
    props.solids.push_back(lump(foot + Vec3d{0, 0, 1.18}, {0.16, 0.27, 0.4}, clothes, random));
    props.solids.push_back(lump(foot + Vec3d{0, 0, 1.65}, {0.11, 0.1, 0.13}, {0.3}, random));
}

} // namespace logos::simulate
