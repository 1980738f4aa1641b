#include <logos/logos.h>

#include <cstdio>

int main() {
    std::vector<float> xyz{5, 1, -1.35F}; // A stone, 15 cm high,
    for (int x = 0; x < 100; ++x) {       // on a road that climbs by a tenth.
        for (int y = -30; y < 30; ++y) {
            const float ahead = 0.1F * static_cast<float>(x);
            xyz.insert(xyz.end(), {ahead, 0.1F * static_cast<float>(y), 0.1F * ahead - 2});
        }
    }
    const logos::Labelling result = logos::labelPoints(xyz.data(), xyz.size() / 3);
    for (std::size_t i = 0; i < result.classes.size(); ++i) {
        if (result.classes[i] != logos::PointClass::Road) {
            std::printf("point %zu is %.2f m above the road\n", i, result.distances[i]);
        }
    }
    return result.foundRoad ? 0 : 1;
}
