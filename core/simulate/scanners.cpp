#include "core/simulate/scanners.h"

namespace logos::simulate {

Scanner streetScanner() {
    return {.height = 1.8,
            .fieldOfView = 360,
            .columns = 1280,
            .bands = {{-25, -15, 14}, {-15, -2.5, 46}, {-2.5, 14, 24}},
            .maxRange = 42,
            .rangeNoise = 0.012};
}

Scanner mineScanner() {
    return {.height = 3.6,
            .fieldOfView = 120,
            .columns = 520,
            .bands = {{-24, -14, 28}, {-14, -2, 76}, {-2, 8, 26}},
            .lineBow = 1.5,
            .maxRange = 65,
            .rangeNoise = 0.02};
}

Scanner randomScanner(Random& random) {
    Scanner scanner{.height = random.between(1.6, 2.1), .fieldOfView = 360, .columns = 1000, .bands = {}};
    scanner.maxRange = random.between(32, 55);
    scanner.rangeNoise = random.between(0.004, 0.025);
    scanner.beamError = random.exponential(0.04);
    scanner.order = random.chance(0.5) ? ScanOrder::Lines : ScanOrder::Columns;
    switch (random.below(8)) {
    case 0:
        scanner.bands = {{-15, 5, 11}};
        scanner.columns = 1600;
        scanner.height = random.between(0.7, 1.9);
        break;
    case 1:
    case 2:
        scanner.bands = {{-30.7, 4, 26}};
        scanner.seesOwnCar = true;
        scanner.height = random.between(1.8, 2);
        break;
    case 3: scanner.bands = {{-25, -13, 2}, {-13, -6, 7}, {-6, 2, 44}}; break;
    case 4:
        scanner.bands = {{-16, 4, 80}};
        scanner.fieldOfView = random.between(50, 125);
        scanner.columns = 400;
        scanner.lineBow = random.between(0, 2);
        break;
    case 5:
        scanner.bands = {{-22, 6, 80}};
        scanner.fieldOfView = random.between(40, 90);
        scanner.columns = 400;
        scanner.order = ScanOrder::Scattered;
        break;
    default: scanner.bands = {{-24.5, -8.5, 28}, {-8.5, 2, 28}}; break;
    }
    return scanner;
}

Scanner domeScanner(Random& random) {
    return {.height = random.between(0.4, 1),
            .fieldOfView = 360,
            .columns = 600,
            .bands = {{-7, 52, 64}},
            .maxRange = 30,
            .rangeNoise = random.between(0.008, 0.02),
            .order = ScanOrder::Scattered};
}

} // namespace logos::simulate
