#include "core/methods/methods.h"
#include "core/segment/validate.h"
#include "tests/core/segment/scene.h"

#include <QTest>

#include <algorithm>
#include <random>
#include <thread>

using namespace logos;
using namespace logos::methods;
using namespace logos::segment;
using namespace logos::test;

namespace {

constexpr float kNan = std::numeric_limits<float>::quiet_NaN();

Parameters parametersUnderTest() {
    QFETCH_GLOBAL(bool, isRobust);
    return roadParameters(isRobust ? Method::LogosRobust : Method::Logos);
}

bool isAllFinite(const Segmentation& result) {
    return std::ranges::all_of(result.distance, [](float h) { return std::isfinite(h); });
}

} // namespace

/// What `segment` promises whatever the cloud, under both methods.
class ContractTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<bool>("isRobust");
        QTest::newRow("logos-robust") << true;
        QTest::newRow("logos") << false;
    }

    void findsTheStreetAheadAndBehind() {
        const Segmentation result = runMethod(m_street.cloud, parametersUnderTest());
        for (const Prediction label : {Prediction::Road, Prediction::Positive, Prediction::Negative}) {
            QCOMPARE_GE(recall(m_street, result, label), 0.9);
        }
        QVERIFY(result.keptCount() > 0 && result.keptCount() < result.gaussians.size());
        QVERIFY(std::ranges::count(result.gaussians, Verdict::Seed, &Gaussian::verdict) > 0);
        QCOMPARE(result.stages.back().stage, "splat");
    }

    void anyThreadCountGivesTheSameBits() {
        const Segmentation one = runMethod(m_street.cloud, parametersUnderTest(), {{}, 1, {}});
        for (const int threads : {0, 2, 3, 64}) {
            const Segmentation many = runMethod(m_street.cloud, parametersUnderTest(), {{}, threads, {}});
            QVERIFY(many.distance == one.distance && many.support == one.support &&
                    many.predictions == one.predictions);
        }
    }

    void theThresholdOnlyRelabels() {
        Parameters parameters = parametersUnderTest();
        const Segmentation before = runMethod(m_street.cloud, parameters);
        parameters.epsD = 0.125;
        const Segmentation after = runMethod(m_street.cloud, parameters);
        QVERIFY(after.distance == before.distance && after.predictions != before.predictions);
        QVERIFY(after.predictions == before.predictionsAt(0.125));
    }

    void withoutPruningEveryGaussianIsKept() {
        Parameters parameters = parametersUnderTest();
        parameters.pruning = false;
        const Segmentation result = runMethod(m_street.cloud, parameters);
        QCOMPARE(result.keptCount(), result.gaussians.size());
        QCOMPARE_LE(recall(m_street, result, Prediction::Positive), 0.3);
    }

    void invalidRowsAndThoseOutsideTheRoiHaveNoLabel() {
        Cloud cloud = m_street.cloud;
        cloud.origin = {1000, 0, 0};
        cloud.points[0] = {kNan, kNan, kNan};
        Parameters parameters = parametersUnderTest();
        parameters.roi = Box2{1000, 1015, -6, 6};
        const Segmentation result = runMethod(cloud, parameters);
        QVERIFY(result.foundRoad);
        for (std::size_t row = 0; row < cloud.points.size(); ++row) {
            const bool isInside = parameters.roi->contains(cloud.toVehicle(cloud.points[row]).xy());
            QCOMPARE(result.predictions[row] != Prediction::None, isInside);
            QCOMPARE(std::isfinite(result.distance[row]), isInside);
        }
    }

    void strayPointsFarAwayChangeNothing() {
        const Segmentation clean = runMethod(m_street.cloud, parametersUnderTest());
        Cloud cloud = m_street.cloud;
        cloud.points.insert(cloud.points.end(), {{1e6F, -1e6F, 0}, {-3e38F, 3e38F, 3e38F}, {5, 0, -1e6F}});
        const Segmentation result = runMethod(cloud, parametersUnderTest());
        QVERIFY(isAllFinite(result));
        QCOMPARE(result.support[clean.predictions.size()], 0);
        QVERIFY(std::equal(clean.predictions.begin(), clean.predictions.end(), result.predictions.begin()));
    }

    void theSurfaceIsWhereTheDistanceIsZero() {
        Scene scene = m_street;
        scene.transform([](Vec3f p) { return p + Vec3f{0, 0, 0.2F * p.x}; });
        const std::vector<Vec2f> places{{12, 2}, {-14, 0}, {500, 500}};
        const auto samples = runMethod(scene.cloud, parametersUnderTest()).surface->sample(places);
        for (std::size_t i = 0; i < 2; ++i) {
            QCOMPARE_LE(std::abs(samples[i].z - streetRoad(places[i]) - 0.2F * places[i].x), 0.02F);
            QCOMPARE_GE(samples[i].support, 200.0F);
        }
        QVERIFY(std::isfinite(samples[2].z) && samples[2].support == 0);
    }

    void cloudsWithNoRoadStillGetDistances() {
        std::mt19937 random(2);
        std::uniform_real_distribution<float> metres(0, 10);
        Cloud wall, fog;
        for (int i = 0; i < 5000; ++i) {
            wall.points.push_back({metres(random), 3.3F, metres(random)});
            fog.points.push_back({metres(random), metres(random), metres(random)});
        }
        for (const Cloud& cloud :
             {Cloud{}, Cloud{{{1, 2, 3}}, {}}, Cloud{{{1, 2, 3}, {2, 2, 3}, {1, 3, 3}}, {}}, wall, fog}) {
            const Segmentation result = runMethod(cloud, parametersUnderTest());
            QVERIFY(!result.foundRoad && result.surface == nullptr && isAllFinite(result));
            QCOMPARE(result.predictions.size(), cloud.points.size());
            QVERIFY(std::ranges::all_of(result.support, [](std::uint8_t support) { return support == 0; }));
        }
    }

    void degenerateCloudsGetFiniteDistances() {
        Cloud line;
        for (int i = 0; i < 500; ++i) {
            line.points.push_back({0.1F * static_cast<float>(i), 1, 0});
        }
        for (const bool pruning : {true, false}) {
            Parameters parameters = parametersUnderTest();
            parameters.pruning = pruning;
            QVERIFY(isAllFinite(runMethod(line, parameters)));
            QVERIFY(isAllFinite(runMethod({std::vector<Vec3f>(300, {1, 2, 3}), {}}, parameters)));
            QVERIFY(isAllFinite(runMethod({std::vector<Vec3f>(300, {1e12F, -1e12F, 1e12F}), {}}, parameters)));
        }
    }

    void everyCornerOfTheRangesRuns() {
        Scene scene = m_street;
        scene.keepIf([](Vec3f p) { return p.x > 0 && length(p.xy()) < 6; });
        const auto specs = numberSpecs();
        for (unsigned corner = 0; corner < 1U << specs.size(); ++corner) {
            Parameters parameters = parametersUnderTest();
            for (std::size_t i = 0; i < specs.size(); ++i) {
                specs[i].set(parameters, (corner >> i & 1) != 0 ? specs[i].max : specs[i].min);
            }
            QVERIFY(isAllFinite(runMethod(scene.cloud, parameters)));
        }
    }

    void impossibleParametersAreRefusedWithTheReason() {
        Parameters parameters = parametersUnderTest();
        parameters.window = 0;
        QCOMPARE(findProblem(parameters)->english(), "window must be between 0.1 and 200, not 0.");
        QVERIFY_THROWS_EXCEPTION(ImpossibleParameters, runMethod({}, parameters));
        parameters.window = kNan;
        QVERIFY(findProblem(parameters));
        parameters.window = 4;
        parameters.roi = Box2{1, 1, 0, 2};
        QVERIFY(findProblem(parameters));
        QVERIFY_THROWS_EXCEPTION(ImpossibleParameters, checkWindowCount(kMostWindows + 1));
    }

    void aStopRequestEndsTheRun() {
        std::stop_source source;
        const Parameters parameters = parametersUnderTest();
        bool wasCancelled = false;
        std::thread worker([&] {
            try {
                while (true) {
                    runMethod(m_street.cloud, parameters, {{}, 0, source.get_token()});
                }
            } catch (const Cancelled&) {
                wasCancelled = true;
            }
        });
        runMethod(m_street.cloud, parameters); // Lets the worker get under way.
        source.request_stop();
        worker.join();
        QVERIFY(wasCancelled);
    }

private:
    Scene m_street = street();
};

QTEST_APPLESS_MAIN(ContractTest)
#include "contract_test.moc"
