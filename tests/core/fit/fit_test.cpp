#include "core/fit/boosting.h"
#include "core/fit/figures.h"
#include "core/fit/fitting.h"
#include "core/fit/variation.h"
#include "core/segment/kernels.h"

#include <QTest>

#include <algorithm>
#include <set>

using namespace logos;
using namespace logos::fit;
using namespace logos::segment;

namespace {

constexpr std::array<CueSpec, 3> kThreeCues{{{"first"}, {"second"}, {"noise"}}};

/// Wanted where just one of the first two cues is high, which no sum of the cues could tell.
Samples eitherButNotBoth(Random random) {
    Samples samples;
    for (int i = 0; i < 2000; ++i) {
        std::array<float, 3> cues{};
        std::ranges::generate(cues, [&] { return static_cast<float>(random.unit()); });
        samples.add(cues, {.isWanted = (cues[0] > 0.3F) != (cues[1] > 0.6F)});
    }
    return samples;
}

/// A level road under a scanner at the origin.
Example levelRoad() {
    Cloud cloud;
    for (int x = -200; x < 200; ++x) {
        for (int y = -40; y < 40; ++y) {
            cloud.points.push_back({0.1F * static_cast<float>(x), 0.1F * static_cast<float>(y), -1.7F});
        }
    }
    Example example = makeExample(cloud, std::vector(cloud.points.size(), Truth::Road), {}, Preset::Road);
    example.scanner = Vec3f{};
    return example;
}

} // namespace

/// The fitted model: its trees, its file, how it is fitted, and how it does on scenes that it has not seen.
class FitTest : public QObject {
    Q_OBJECT

private slots:
    void treesLearnARuleAndTellWhichCuesDecided() {
        const Forest forest = fitForest(eitherButNotBoth(Random(1)), kThreeCues, {30, 0.4F, 1}, Random(2), Run());
        const Samples unseen = eitherButNotBoth(Random(3));
        int right = 0;
        for (std::size_t i = 0; i < unseen.answers.size(); ++i) {
            right +=
                (scoreOf(forest, std::span(unseen.cues).subspan(3 * i, 3)) > 0) == unseen.answers[i].isWanted ? 1 : 0;
        }
        QCOMPARE_GE(right, 1940);

        std::array<float, 3> shares{};
        addShares(forest, std::array{0.9F, 0.9F, 0.5F}, shares);
        QCOMPARE_LE(shares[0] + shares[1], -2.0F);
        QCOMPARE_LE(std::abs(shares[2]), 0.5F);
    }

    void theVectorKernelScoresAsThePlainCodeDoes() {
        const Forest& forest = builtInModel().roadRounds.back();
        Random random(4);
        std::array<std::array<float, kMaxLanes>, kRoadCues.size()> table{};
        std::array<const float*, kRoadCues.size()> columns{};
        for (std::size_t cue = 0; cue < table.size(); ++cue) {
            std::ranges::generate(table[cue], [&] { return static_cast<float>(random.normal(2)); });
            columns[cue] = table[cue].data();
        }
        std::array<float, kMaxLanes> scores{};
        addScores(forest, columns, scores);
        for (std::size_t thing = 0; thing < kMaxLanes; ++thing) {
            std::array<float, kRoadCues.size()> cues{};
            std::ranges::transform(table, cues.begin(), [&](const auto& column) { return column[thing]; });
            QCOMPARE(scores[thing], scoreOf(forest, cues));
        }
    }

    void aModelSurvivesItsFileAndABadFileIsRefused() {
        const std::string text = encodeModel(builtInModel(), "A test.");
        QVERIFY(parseModel(text) == builtInModel());
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parseModel(text.substr(0, text.size() - 30)));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parseModel("[road]\ncolour>1\n"));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parseModel("points>1\n"));
    }

    void plantingMovesPointsAlongTheirBeams() {
        const Example clean = levelRoad();
        Example planted = clean;
        Random random(5);
        plantHazards(planted, false, random);
        QCOMPARE(std::set(planted.hazards.begin(), planted.hazards.end()).size(), 11U);
        for (std::size_t row = 0; row < clean.roles.size(); ++row) {
            const Vec3f before = clean.cloud.points[row], after = planted.cloud.points[row];
            QVERIFY(length(normalized(after) - normalized(before)) < 1e-5F);
            const float lift = planted.hazards[row] > 0 ? after.z - before.z : before.z - after.z;
            QVERIFY(planted.roles[row] != Role::Hazard || (lift > 0.059F && lift < 0.201F));
        }
    }

    void aSmallFitLearnsTheRoadAndIsTheSameAtAnyThreadCount() {
        const std::vector<Example> scenes = simulateExamples(11, 8, Run(0));
        const Model model = fitModel(scenes, {}, 1, Run(0));
        QVERIFY(model == fitModel(scenes, {}, 1, Run(1)));
        const Figures figures = measureFigures(scenes, model, 1, 2, Run(0));
        QCOMPARE_LE(*figures.roadLost.value(), 0.1);
        QCOMPARE_GE(*figures.pointsFound.value(), 0.8);
    }

    // The weights come from seed 1, and `logos fit` reports on seed 2.
    void theBuiltInModelHoldsOnUnseenHardScenes() {
        const Figures figures = measureFigures(simulateExamples(20'261, 40, Run(0)), builtInModel(), 1, 1, Run(0));
        QCOMPARE_LE(*figures.roadLost.value(), 0.1);
        QCOMPARE_LE(*figures.stepsMissed.value(), 0.3);
        QCOMPARE_GE(*figures.pointsFound.value(), 0.87);
        QCOMPARE_GE(*figures.thingsListed.value(), 0.55);
        QCOMPARE_LE(*figures.phantoms.value(), 0.6);
    }
};

QTEST_APPLESS_MAIN(FitTest)
#include "fit_test.moc"
