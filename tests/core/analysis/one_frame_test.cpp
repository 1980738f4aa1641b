#include "core/analysis/object_scores.h"
#include "core/analysis/scores.h"
#include "core/analysis/suspects.h"
#include "core/analysis/thresholds.h"
#include "core/base/random.h"

#include <QTest>

#include <algorithm>
#include <limits>

using namespace logos;
using namespace logos::analysis;
using namespace logos::annotate;
using namespace logos::segment;

namespace {

constexpr float kNan = std::numeric_limits<float>::quiet_NaN();

/// Points along x, one a metre.
Cloud lineOf(std::size_t count) {
    Cloud cloud;
    for (std::size_t i = 0; i < count; ++i) {
        cloud.points.push_back({static_cast<float>(i), 0, 0});
    }
    return cloud;
}

/// A level road of 20 m x 12 m with a point every 10 cm, perfectly fitted and labelled.
struct Yard {
    Cloud cloud;
    Annotations annotations;
    Segmentation result;
    Parameters parameters = presetParameters(Preset::Road);

    Yard() {
        result.foundRoad = true;
        for (int x = 0; x < 200; ++x) {
            for (int y = -60; y < 60; ++y) {
                add({0.1 * x + 0.05, 0.1 * y + 0.05, 0}, Truth::Road);
            }
        }
    }

    void add(Vec3d point, Truth truth) {
        cloud.points.push_back(toFloat(point));
        annotations.truth.push_back(truth);
        result.distance.push_back(static_cast<float>(point.z));
        result.support.push_back(255);
    }

    std::vector<Row> paint(const Box2& box, float height, Truth truth, std::uint8_t support = 255) {
        std::vector<Row> rows;
        for (Row row = 0; row < cloud.points.size(); ++row) {
            if (box.contains(toDouble(cloud.points[row]).xy())) {
                cloud.points[row].z = result.distance[row] = height;
                annotations.truth[row] = truth;
                result.support[row] = support;
                rows.push_back(row);
            }
        }
        return rows;
    }

    std::vector<Suspect> suspects() const { return findSuspects(cloud, annotations, result, parameters); }
};

} // namespace

class OneFrameTest : public QObject {
    Q_OBJECT

private slots:
    void scoresFollowTheAuthorsRule() {
        Confusion confusion;
        confusion.add(Truth::Road, Prediction::Road, 50);
        confusion.add(Truth::Road, Prediction::Negative, 3);
        confusion.add(Truth::Road, Prediction::None, 1);
        confusion.add(Truth::Positive, Prediction::Positive, 20);
        confusion.add(Truth::SecondPositive, Prediction::Positive, 10);
        confusion.add(Truth::Positive, Prediction::Road, 5);
        confusion.add(Truth::Negative, Prediction::Negative, 7);
        confusion.add(Truth::Negative, Prediction::Positive, 4);
        confusion.add(Truth::Unlabelled, Prediction::Positive, 1000);

        const Scores scores = confusion.overall();
        QCOMPARE(scores, (Scores{37, 50, 8, 5}));
        QCOMPARE(*scores.accuracy(), 0.87);
        QCOMPARE(*scores.precision(), 37.0 / 45);
        QCOMPARE(*scores.recall(), 37.0 / 42);
        QCOMPARE(*scores.f1(), 74.0 / 87);
        QCOMPARE(*scores.iou(), 0.74);
        QCOMPARE(confusion.signBlind(), (Scores{41, 50, 4, 5}));
        QCOMPARE(*confusion.ofSign(Prediction::Positive), (Scores{30, 61, 4, 5}));
        QCOMPARE(*confusion.ofSign(Prediction::Negative), (Scores{7, 86, 3, 4}));
        QVERIFY(!Scores{.trueNegatives = 9}.f1());
    }

    void signlessTruthTakesEitherSignAndSaysSo() {
        const Cloud cloud = lineOf(4);
        const std::vector truth{Truth::Obstacle, Truth::Obstacle, Truth::Obstacle, Truth::Road};
        const Confusion confusion = score({cloud, truth}, std::vector{Prediction::Positive, Prediction::Negative,
                                                                      Prediction::Road, Prediction::Road});
        QCOMPARE(confusion.overall(), (Scores{2, 1, 0, 1}));
        QVERIFY(!confusion.ofSign(Prediction::Positive));
        QCOMPARE(notesOn(confusion, {}).size(), 1);
        QCOMPARE(notesOn({}, {.hintsUsed = true, .truthFromLogos = true}).size(), 2);
    }

    void theScoringBoxIsInVehicleCoordinates() {
        Cloud cloud = lineOf(6);
        cloud.origin = {1000, 0, 0};
        cloud.points[2] = {kNan, kNan, kNan};
        const std::vector truth(6, Truth::Road);
        const std::vector predictions(6, Prediction::Road);
        QCOMPARE(score({cloud, truth}, predictions).overall().total(), 5U);
        QCOMPARE(score({cloud, truth, Box2{1001, 1003, -1, 1}}, predictions).overall().total(), 2U);
    }

    void onePassOverThresholdsEqualsScoringEach() {
        const std::vector<double> thresholds = evenThresholds(0.2, 20);
        const Cloud cloud = lineOf(3000);
        Random random(3);
        std::vector<Truth> truth;
        Segmentation result;
        for (std::size_t row = 0; row < cloud.points.size(); ++row) {
            truth.push_back(static_cast<Truth>(random.below(kTruthCount)));
            const double h = std::round(random.normal(10)) / 100; // Many lie exactly on a threshold.
            result.distance.push_back(random.chance(0.02) ? kNan : static_cast<float>(h));
        }
        const Reference reference{cloud, truth, Box2{10, 2900, -1, 1}};
        const std::vector<Confusion> confusions = scoreThresholds(reference, result, thresholds);
        QCOMPARE(confusions.size(), 20U);
        for (std::size_t i = 0; i < thresholds.size(); ++i) {
            QCOMPARE(confusions[i], score(reference, result.predictionsAt(thresholds[i])));
        }
    }

    void theCurvePeaksBetweenRoadAndObstacles() {
        const Cloud cloud = lineOf(4);
        const std::vector truth{Truth::Road, Truth::Road, Truth::Positive, Truth::Negative};
        Segmentation result;
        result.distance = {0.0195F, -0.01F, 0.0605F, -0.15F};
        const F1Curve curve = f1Curve({cloud, truth}, result, 0.1);
        QCOMPARE(curve.best->epsD, 0.04);
        QCOMPARE(curve.best->f1, 1.0);
        QCOMPARE(curve.points.back().f1, 2.0 / 3);
        QVERIFY(!f1Curve({cloud, std::vector(4, Truth::Road)}, result, 0.1).best);

        const Histogram histogram = histogramOf({cloud, truth}, result.distance, 0.1, 4);
        QCOMPARE(histogram.edge(1), -0.05);
        QCOMPARE(histogram.of(Truth::Road), (std::vector<std::uint32_t>{0, 1, 1, 0}));
        QCOMPARE(histogram.of(Truth::Positive), (std::vector<std::uint32_t>{0, 0, 0, 1}));
        QCOMPARE(histogram.of(Truth::Negative), (std::vector<std::uint32_t>{0, 0, 0, 0}));
    }

    void suspectsRankByMarginAndSupport() {
        Yard yard;
        yard.paint({2, 2.4, 0, 0.4}, 0.08F, Truth::Road);
        const std::vector<Row> clear = yard.paint({5, 5.4, 0, 0.4}, 0.15F, Truth::Road);
        yard.paint({8, 8.4, 0, 0.4}, -0.15F, Truth::Road, 50);
        yard.paint({11, 11.4, 0, 0.4}, 0.055F, Truth::Road);    // Too close to call.
        yard.paint({14, 14.4, 0, 0.4}, 0.15F, Truth::Positive); // Right.
        yard.paint({17, 17.1, 0, 0.1}, 0.5F, Truth::Road);      // One point.

        const std::vector<Suspect> suspects = yard.suspects();
        QCOMPARE(suspects.size(), 3U);
        QCOMPARE(suspects[0].rows, clear);
        QVERIFY(std::abs(suspects[1].footprint.centre.x - 2.2) < 1e-3);
        QCOMPARE(suspects[2].prediction, Prediction::Negative);
    }

    void aSuspectHoldsItsFringeAndGoesWhenConfirmed() {
        Yard yard;
        const std::vector<Row> stone = yard.paint({5, 5.6, 0, 0.6}, 0.055F, Truth::Road);
        yard.paint({5.1, 5.5, 0.1, 0.5}, 0.15F, Truth::Road);
        QCOMPARE(yard.suspects().at(0).rows, stone);
        yard.annotations.notes.confirmed = stone;
        QVERIFY(yard.suspects().empty());
    }

    void stonesAndPotholesAreToldFromTheRest() {
        Yard yard;
        yard.paint({0, 20, 5, 6}, 0.15F, Truth::Positive);     // A pavement.
        yard.paint({12, 16, -4, -2.2}, 0.4F, Truth::Positive); // A low trailer.
        yard.paint({17, 17.2, 0, 0.2}, 0.1F, Truth::Positive); // The foot of a pole...
        for (int step = 2; step < 20; ++step) {                // ...and the rest of it.
            yard.add({17.1, 0.1, 0.1 * step}, Truth::Positive);
        }
        yard.paint({7, 8, 1, 1.5}, -0.12F, Truth::Negative);         // A pothole.
        yard.paint({3, 3.4, -1, -0.7}, 0.2F, Truth::SecondPositive); // A stone...
        yard.add({3.2, -0.8, 3}, Truth::Positive);                   // ...under a branch.

        std::vector<Obstacle> found = findObstacles(yard.cloud, yard.result, yard.parameters);
        QCOMPARE(found.size(), 2U);
        std::ranges::sort(found, {}, &Obstacle::kind);
        QCOMPARE(found[0].kind, ObstacleKind::Stone);
        QCOMPARE(found[0].rows.size(), 12U);
        QVERIFY(length(found[0].footprint.centre - Vec3d{3.2, -0.85, 0.2}) < 1e-3);
        QCOMPARE(found[1].kind, ObstacleKind::Pothole);
        QVERIFY(length(Vec3d{found[1].footprint.length, found[1].footprint.width, found[1].height} -
                       Vec3d{0.9, 0.4, -0.12}) < 1e-3);
    }

    void aDoubtfulEntryRanksLastAndAHigherConfidenceLeavesItOut() {
        Yard yard;
        yard.paint({9, 9.8, -6, -5.7}, 0.15F, Truth::Positive); // A short piece of kerb.
        const std::vector<Row> stone = yard.paint({13, 13.4, -1, -0.7}, 0.15F, Truth::Positive);
        const std::vector<Obstacle> all = findObstacles(yard.cloud, yard.result, yard.parameters, 0);
        QCOMPARE(all.size(), 2U);
        QCOMPARE(all[0].rows, stone);
        QCOMPARE(findObstacles(yard.cloud, yard.result, yard.parameters, all[0].confidence).size(), 1U);
    }

    void aFlushPavementRanksFarBehindWrongLabelsInTheRoad() {
        Yard yard;
        yard.paint({0, 20, 3, 6}, 0, Truth::Obstacle);
        const std::vector<Row> wrong = yard.paint({14, 14.4, -2, -1.6}, 0, Truth::Obstacle);
        const std::vector<Suspect> suspects = yard.suspects();
        QCOMPARE(suspects.at(0).rows, wrong);
        QVERIFY(suspects.size() == 1 || suspects[1].score < suspects[0].score / 4);
    }

    void aSuspectWithNoRoadAroundItRanksFarBehind() {
        Yard yard;
        yard.paint({3, 8, -3, 3}, 0.3F, Truth::Positive);
        yard.paint({5, 5.2, 0, 0.2}, 0.3F, Truth::Road);
        const std::vector<Row> stone = yard.paint({14, 14.2, 0, 0.2}, 0.15F, Truth::Road);
        const std::vector<Suspect> suspects = yard.suspects();
        QCOMPARE(suspects.at(0).rows, stone);
        QVERIFY(suspects.size() == 1 || suspects[1].score < suspects[0].score / 2);
    }

    void objectsAreFoundMissedOrPhantoms() {
        Yard yard;
        yard.paint({0, 20, 5, 6}, 0.15F, Truth::Positive);           // A pavement is no object.
        yard.paint({3, 3.4, -1, -0.7}, 0.2F, Truth::SecondPositive); // Found.
        yard.paint({12, 12.9, 1, 1.5}, -0.02F, Truth::Negative);     // Missed.
        yard.paint({7, 7.4, 1, 1.4}, 0.15F, Truth::Road);            // A phantom.
        yard.paint({16, 16.4, -3, -2.6}, 0.15F, Truth::Unlabelled);  // Unscored.
        const std::vector<Obstacle> listed = findObstacles(yard.cloud, yard.result, yard.parameters);
        const ObjectScores scores =
            scoreObjects({yard.cloud, yard.annotations.truth}, yard.result, listed, Preset::Road);
        QCOMPARE(scores.all, (ObjectCounts{1, 1, 1, 1}));
        QCOMPARE(scores.byKind[1], ObjectCounts{.missed = 1});
        QCOMPARE(scores.byLength[1], ObjectCounts{.missed = 1});
        QCOMPARE(scores.byRange[0], (ObjectCounts{.found = 1, .phantoms = 1}));
        const Reference boxed{yard.cloud, yard.annotations.truth, Box2{0, 5, -5, 5}};
        QCOMPARE(scoreObjects(boxed, yard.result, listed, Preset::Road).all, ObjectCounts{.found = 1});
    }

    void aTuftOnRoughGroundIsNoStone() {
        Yard yard;
        yard.paint({5, 5.3, 0, 0.3}, 0.08F, Truth::Positive);
        QCOMPARE(findObstacles(yard.cloud, yard.result, yard.parameters).size(), 1U);
        Random random(1);
        for (float& h : yard.result.distance) {
            h = h == 0 ? static_cast<float>(random.between(-0.045, 0.045)) : h;
        }
        QVERIFY(findObstacles(yard.cloud, yard.result, yard.parameters).empty());
    }
};

QTEST_GUILESS_MAIN(OneFrameTest)
#include "one_frame_test.moc"
