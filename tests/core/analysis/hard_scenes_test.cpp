#include "core/analysis/obstacles.h"
#include "core/methods/methods.h"
#include "core/simulate/sweep.h"

#include <QTest>

#include <algorithm>

using namespace logos;
using namespace logos::analysis;
using namespace logos::segment;
using namespace logos::simulate;

namespace {

/// A crowned road between 15 cm kerbs and walls, with one stone and one pothole.
struct PlainStreet final : Site {
    Vec2d stone{8, 1.2};
    Vec2d pothole{6, -1.8};
    double crown = 0.002;
    double hump = 0;    ///< Its height. It lies across the road, 8.5 m ahead.
    double ceiling = 0; ///< Its height, or 0 for none.

    bool isOnHump(Vec2d place) const { return hump > 0 && std::abs(place.x - 8.5) < 1.85; }

    double road(Vec2d place) const override {
        return (isOnHump(place) ? hump * (1 - std::pow((place.x - 8.5) / 1.85, 2)) : 0) -
               crown * std::min(place.y * place.y, 25.0);
    }
    double relief(Vec2d place) const override { return std::abs(place.y) > 5 ? 0.15 : 0; }
    double reflectivity(Vec2d /*place*/) const override { return 0.2; }
    double laneY(double /*x*/) const override { return 0; }

    void furnish(double x, Random& /*random*/, Props& props) const override {
        for (const double y : {-9.0, 8.0}) {
            props.solids.push_back(box({x, y, -1}, {x + kBlockLength, y + 1, 6}, {0.4}));
        }
        if (ceiling > 0) {
            props.solids.push_back(box({x, -9, ceiling}, {x + kBlockLength, 9, ceiling + 1}, {0.4}));
        }
        if (x == 0) {
            props.solids.push_back(post({stone.x, stone.y, road(stone)}, 0.3, 0.15, {0.3}));
            props.potholes.push_back({pothole, {0.7, 0.7}, 0.15});
        }
    }
};

Scanner spinning(ScanOrder order = ScanOrder::Columns) {
    return {.height = 1.8,
            .fieldOfView = 360,
            .columns = 900,
            .bands = {{-24, 2, 64}},
            .maxRange = 40,
            .rangeNoise = 0.01,
            .order = order};
}

SimulatedScan scanOf(const PlainStreet& street, const Scanner& scanner = spinning(), Conditions conditions = {},
                     int seed = 1) {
    return record({street, scanner, Preset::Road, conditions}, Random(seed));
}

/// Empty when 98% of the road is road, 90% of the low obstacles are such, and the list has the two things alone.
QString faultIn(const PlainStreet& street, const Cloud& cloud, std::span<const Truth> truth) {
    const Parameters parameters = presetParameters(Preset::Road);
    const Segmentation result = methods::runMethod(cloud, parameters);
    double road = 0, lost = 0, low = 0, right = 0;
    for (Row row = 0; row < truth.size(); ++row) {
        const Vec3f point = cloud.points[row];
        if (length(point.xy()) > 30 || street.isOnHump(toDouble(point).xy())) {
            continue;
        }
        if (truth[row] == Truth::Road) {
            road += 1;
            lost += result.predictions[row] == Prediction::Road ? 0 : 1;
        } else if (isPositive(truth[row]) && std::abs(point.y) > 5.1F && std::abs(point.y) < 7.9F) {
            low += 1;
            right += result.predictions[row] == Prediction::Positive ? 1 : 0;
        }
    }
    const std::vector<Obstacle> listed = findObstacles(cloud, result, parameters);
    const auto has = [&](ObstacleKind kind, Vec2d place) {
        return std::ranges::any_of(listed, [&](const Obstacle& entry) {
            return entry.kind == kind && length(entry.footprint.centre.xy() - place) < 0.8;
        });
    };
    const bool hasBoth = has(ObstacleKind::Stone, street.stone) && has(ObstacleKind::Pothole, street.pothole);
    if (lost <= 0.02 * road && right >= 0.9 * low && hasBoth && listed.size() == 2) {
        return {};
    }
    return QString("road lost %1, pavement found %2, both listed %3, entries %4")
        .arg(lost / road)
        .arg(right / low)
        .arg(hasBoth)
        .arg(listed.size());
}

QString faultIn(const PlainStreet& street, const SimulatedScan& scan) {
    return faultIn(street, scan.frame.cloud, scan.truth);
}

} // namespace

/// Scenes that users of similar tools have reported, judged by their labels and their list.
class HardScenesTest : public QObject {
    Q_OBJECT

private slots:
    void aPlainStreet() { QCOMPARE(faultIn(m_street, scanOf(m_street)), ""); }

    void withNoIntensityAndNoOrder() {
        SimulatedScan scan = scanOf(m_street);
        Cloud& cloud = scan.frame.cloud;
        cloud.intensity.clear();
        Random random(2);
        for (std::size_t row = 1; row < scan.truth.size(); ++row) {
            const std::size_t other = random.below(row + 1);
            std::swap(cloud.points[row], cloud.points[other]);
            std::swap(scan.truth[row], scan.truth[other]);
        }
        QCOMPARE(faultIn(m_street, scan), "");
    }

    void aGarageWhoseCeilingHasMostPoints() {
        PlainStreet garage;
        garage.stone = {5.5, 1.2};
        garage.pothole = {-5.3, 0};
        garage.ceiling = 2.4;
        garage.crown = 0;
        Random random(1);
        Scanner dome = domeScanner(random);
        dome.height = 0.6;
        dome.columns = 1200;
        const SimulatedScan scan = scanOf(garage, dome);
        QCOMPARE_GE(std::ranges::count_if(scan.frame.cloud.points, [](Vec3f p) { return p.z > 1.7F; }),
                    4 * std::ranges::count(scan.truth, Truth::Road));
        QCOMPARE(faultIn(garage, scan), "");
    }

    void aSpeedHump() {
        PlainStreet street;
        street.hump = 0.15;
        street.stone = {13, 1.2};
        street.pothole = {5, -1.8};
        QCOMPARE(faultIn(street, scanOf(street)), "");
    }

    void aSeamFromPitchingOrFromABadCorrection() {
        for (const ScanOrder order : {ScanOrder::Columns, ScanOrder::Lines}) {
            for (const Conditions conditions : {Conditions{.pitching = 1}, {.pitching = -0.7}, {.heave = 0.18}}) {
                QCOMPARE(faultIn(m_street, scanOf(m_street, spinning(order), conditions)), "");
            }
        }
    }

    void theSurfaceFollowsBothSidesOfASeam() {
        const SimulatedScan scan = scanOf(m_street, spinning(), {.heave = 0.18});
        const auto sides = methods::runMethod(scan.frame.cloud, presetParameters(Preset::Road))
                               .surface->sample(std::array{Vec2f{-10, 0.3F}, Vec2f{-10, -0.3F}});
        QCOMPARE_LE(std::abs(sides[0].z - sides[1].z - 0.18F), 0.02F);
    }

    void aWetRoad() {
        PlainStreet street;
        street.crown = 0;
        QCOMPARE(faultIn(street, scanOf(street, spinning(), {.wetness = 0.5})), "");
    }

    void showersOfRain() {
        for (int shower = 1; shower <= 5; ++shower) {
            QCOMPARE(faultIn(m_street, scanOf(m_street, spinning(), {.rain = 0.02}, shower)), "");
        }
    }

    void theVehiclesOwnRoofAndLostRays() {
        Scanner scanner = spinning();
        scanner.bands = {{-30, 10, 32}};
        scanner.seesOwnCar = true;
        SimulatedScan scan = scanOf(m_street, scanner);
        Cloud& cloud = scan.frame.cloud;
        cloud.points.resize(cloud.points.size() + 6000, {1e-5F, 0, 0});
        cloud.intensity.resize(cloud.points.size());
        scan.truth.resize(cloud.points.size());
        QCOMPARE(faultIn(m_street, scan), "");
    }

    void aStoneAgainstTheKerb() {
        for (const Vec2d place : {Vec2d{7, 4.7}, {-9, -4.7}, {1, 4.7}}) {
            PlainStreet street;
            street.stone = place;
            const Cloud cloud = scanOf(street).frame.cloud;
            const Parameters parameters = presetParameters(Preset::Road);
            const std::vector<Obstacle> ranked =
                findObstacles(cloud, methods::runMethod(cloud, parameters), parameters, 0);
            // It follows the pothole, ahead of every ragged end of the kerb. Abreast of the scanner it is also
            // believed.
            QCOMPARE_GE(ranked.size(), 2U);
            const auto stone = std::ranges::find(ranked, ObstacleKind::Stone, &Obstacle::kind);
            QVERIFY(stone != ranked.end() && length(stone->footprint.centre.xy() - place) < 0.5);
            QVERIFY(std::abs(place.x) > 2 || stone->confidence >= kBelievable);
        }
    }

    void theListSurvivesAShiftOfTheCloud() {
        std::size_t entries = 0, kept = 0;
        const Parameters parameters = presetParameters(Preset::Road);
        const auto listOf = [&](const Cloud& cloud) {
            return findObstacles(cloud, methods::runMethod(cloud, parameters), parameters);
        };
        for (int frame = 0; frame < 9; ++frame) {
            Cloud cloud = simulateScan({.seed = 77, .frame = frame, .isHard = true}).frame.cloud;
            const std::vector<Obstacle> before = listOf(cloud);
            std::ranges::for_each(cloud.points, [](Vec3f& point) { point = point + Vec3f{0.13F, 0.07F, 0}; });
            const std::vector<Obstacle> after = listOf(cloud);
            entries += before.size();
            kept += std::ranges::count_if(before, [&](const Obstacle& one) {
                return std::ranges::any_of(after, [&](const Obstacle& other) {
                    return length(other.footprint.centre - one.footprint.centre) < 0.5;
                });
            });
        }
        QCOMPARE_GE(entries, 15U);
        QCOMPARE_GE(5 * kept, 4 * entries);
    }

    void everyUnlikelyGaussianHasAReason() {
        const Segmentation result = methods::runMethod(scanOf(m_street).frame.cloud, presetParameters(Preset::Road));
        int unlikely = 0, behindAStep = 0;
        for (const Gaussian& gaussian : result.gaussians) {
            if (gaussian.verdict == Verdict::Unlikely) {
                const std::vector<Objection> objections = result.objections->against(gaussian.judgement.patch);
                QVERIFY(!objections.empty() && gaussian.judgement.roadChance <= 0.5F);
                ++unlikely;
                behindAStep += static_cast<int>(std::ranges::count(objections, Objection::Step));
            }
        }
        QCOMPARE_GE(unlikely, 20);
        QCOMPARE_GE(2 * behindAStep, unlikely);
    }

private:
    PlainStreet m_street;
};

QTEST_GUILESS_MAIN(HardScenesTest)
#include "hard_scenes_test.moc"
