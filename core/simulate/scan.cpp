#include "core/simulate/scan.h"

#include "core/simulate/sweep.h"

namespace logos::simulate {
namespace {

Conditions randomConditions(Random& random) {
    Conditions conditions;
    if (random.chance(0.3)) {
        conditions.pitching = random.between(-1, 1);
        conditions.heave = random.chance(0.3) ? random.between(-0.15, 0.15) : 0;
    }
    conditions.rain = random.chance(0.2) ? random.between(0.005, 0.04) : 0;
    conditions.wetness = random.chance(0.2) ? random.between(0.1, 0.6) : 0;
    return conditions;
}

SimulatedScan scanRandomStreet(const ScanOptions& options, const Random& world, Random& random) {
    const double ceiling = random.chance(0.08) ? random.between(2.3, 4) : 0;
    const Scanner scanner = ceiling > 0 && random.chance(0.6) ? domeScanner(random) : randomScanner(random);
    const std::unique_ptr<Site> site = makeRandomStreet(world.stream(kSiteStream), ceiling);
    return record({*site, scanner, segment::Preset::Road, randomConditions(random), 0, options.density}, world);
}

SimulatedScan scanRandomMine(const ScanOptions& options, const Random& world, Random& random) {
    Scanner scanner = random.chance(0.5) ? mineScanner() : randomScanner(random);
    scanner.height = random.between(2, 4.5);
    scanner.maxRange = random.between(50, 80);
    scanner.rangeNoise = random.between(0.01, 0.035);
    scanner.seesOwnCar = false;
    Conditions conditions = randomConditions(random);
    conditions.wetness = 0;
    const std::unique_ptr<Site> site = makeRandomMine(world.stream(kSiteStream));
    return record({*site, scanner, segment::Preset::Offroad, conditions, 0, options.density}, world);
}

} // namespace

SimulatedScan simulateScan(const ScanOptions& options) {
    const Random world = Random(options.seed).stream(static_cast<int>(options.scene));
    const bool isStreet = options.scene == Scene::Street;
    if (options.isHard) {
        const Random own = world.stream(-1 - options.frame);
        Random choices = own.stream(-1);
        return isStreet ? scanRandomStreet(options, own, choices) : scanRandomMine(options, own, choices);
    }
    const std::unique_ptr<Site> site = (isStreet ? makeStreet : makeMine)(world.stream(kSiteStream));
    return record({*site,
                   isStreet ? streetScanner() : mineScanner(),
                   isStreet ? segment::Preset::Road : segment::Preset::Offroad,
                   {},
                   options.frame,
                   options.density},
                  world);
}

} // namespace logos::simulate
