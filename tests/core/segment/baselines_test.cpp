#include "core/base/random.h"
#include "core/methods/methods.h"

#include <QTest>

#include <algorithm>
#include <limits>

using namespace logos;
using namespace logos::methods;
using namespace logos::segment;

Q_DECLARE_METATYPE(Method)

namespace {

constexpr float kNan = std::numeric_limits<float>::quiet_NaN();

template <typename Height>
Cloud groundOf(Height height, double noise = 0.004) {
    Cloud cloud;
    Random random(7);
    for (int column = -60; column < 60; ++column) {
        for (int line = -30; line < 30; ++line) {
            const Vec2d place{0.2 * column + 0.1, 0.2 * line + 0.1};
            cloud.points.push_back(toFloat({place.x, place.y, height(place) + random.normal(noise)}));
        }
    }
    return cloud;
}

double ramp(Vec2d place) {
    return 0.05 * place.x - 1.8;
}

Row add(Cloud& cloud, Vec2d place, double z) {
    cloud.points.push_back(toFloat({place.x, place.y, z}));
    return static_cast<Row>(cloud.points.size() - 1);
}

Parameters parametersOf(Method method) {
    Parameters parameters = presetParameters(Preset::Road);
    parameters.method = method;
    return parameters;
}

double roadShare(const Segmentation& result) {
    return static_cast<double>(std::ranges::count(result.predictions, Prediction::Road)) /
           static_cast<double>(result.predictions.size());
}

void addBaselineRows() {
    QTest::addColumn<Method>("method");
    for (const Choice<Method>& choice : methodChoices()) {
        if (!isLogos(choice.value)) {
            QTest::newRow(std::string(choice.key).c_str()) << choice.value;
        }
    }
}

} // namespace

class BaselinesTest : public QObject {
    Q_OBJECT

private slots:
    void findsAStoneOnARamp_data() { addBaselineRows(); }
    void findsAStoneOnARamp() {
        QFETCH(Method, method);
        Cloud cloud = groundOf(ramp);
        const Row stone = add(cloud, {3, 1}, ramp({3, 1}) + 0.2);
        const Row invalid = add(cloud, {kNan, kNan}, kNan);
        const Segmentation result = runMethod(cloud, parametersOf(method));

        QVERIFY(result.foundRoad);
        QVERIFY(roadShare(result) > 0.97);
        QCOMPARE(result.predictions[stone], Prediction::Positive);
        QVERIFY(std::abs(result.distance[stone] - 0.2) < 0.02);
        QCOMPARE(result.support[stone], 255);
        QCOMPARE(result.predictions[invalid], Prediction::None);
        QVERIFY(std::isnan(result.distance[invalid]));
        QVERIFY(std::abs(result.surface->sample(std::vector<Vec2f>{{-4, 2}}).front().z - ramp({-4, 2})) < 0.02);
        QVERIFY(!result.stages.empty());
    }

    void onlyPmfMissesPotholes_data() { addBaselineRows(); }
    void onlyPmfMissesPotholes() {
        QFETCH(Method, method);
        Cloud cloud = groundOf(ramp);
        const Row pothole = add(cloud, {3, 1}, ramp({3, 1}) - 0.2);
        const Segmentation result = runMethod(cloud, parametersOf(method));
        QCOMPARE(result.predictions[pothole], method == Method::Pmf ? Prediction::Road : Prediction::Negative);
    }

    void neitherThreadsNorEpsDChangeTheFit_data() { addBaselineRows(); }
    void neitherThreadsNorEpsDChangeTheFit() {
        QFETCH(Method, method);
        const Cloud cloud = groundOf([](Vec2d place) { return 0.2 * std::sin(place.x / 3); }, 0.02);
        Parameters parameters = parametersOf(method);
        const Segmentation first = runMethod(cloud, parameters, {.hints = {}, .threads = 1, .stop = {}});
        parameters.epsD = 0.02;
        const Segmentation second = runMethod(cloud, parameters);
        QVERIFY(first.distance == second.distance);
        QVERIFY(first.predictionsAt(0.02) == second.predictions);
    }

    void theRoiIsInVehicleCoordinates_data() { addBaselineRows(); }
    void theRoiIsInVehicleCoordinates() {
        QFETCH(Method, method);
        Cloud cloud = groundOf([](Vec2d place) { return place.x < 4 ? 3.0 : 0.0; });
        cloud.origin = {500000, 0, 0};
        Parameters parameters = parametersOf(method);
        parameters.roi = Box2{500004, 500020, -10, 10};
        const Segmentation result = runMethod(cloud, parameters);
        for (std::size_t row = 0; row < cloud.points.size(); ++row) {
            QCOMPARE(result.predictions[row], cloud.points[row].x < 4 ? Prediction::None : Prediction::Road);
        }
    }

    void strayPointsCostNothing_data() { addBaselineRows(); }
    void strayPointsCostNothing() {
        QFETCH(Method, method);
        Cloud cloud = groundOf(ramp);
        add(cloud, {1e6, -1e6}, 0);
        add(cloud, {-1e12, 1e12}, 1e12);
        const Segmentation result = runMethod(cloud, parametersOf(method));
        QVERIFY(roadShare(result) > 0.97);
        QVERIFY(std::ranges::all_of(result.distance, [](float h) { return std::isfinite(h); }));
    }

    void tinyCloudsGetFiniteDistances_data() { addBaselineRows(); }
    void tinyCloudsGetFiniteDistances() {
        QFETCH(Method, method);
        QVERIFY(!runMethod({}, parametersOf(method)).foundRoad);
        for (const std::size_t count : {1, 2, 20}) {
            const Segmentation result = runMethod({std::vector<Vec3f>(count, {1, 2, 3}), {}}, parametersOf(method));
            QCOMPARE(result.distance.size(), count);
            QVERIFY(std::ranges::all_of(result.distance, [](float h) { return std::abs(h) < 1e-3; }));
        }
    }

    void stopsAndRefuses_data() { addBaselineRows(); }
    void stopsAndRefuses() {
        QFETCH(Method, method);
        const Cloud cloud = groundOf(ramp);
        std::stop_source source;
        source.request_stop();
        Parameters parameters = parametersOf(method);
        QVERIFY_THROWS_EXCEPTION(Cancelled, runMethod(cloud, parameters, {{}, 0, source.get_token()}));
        parameters.stride = 0;
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, runMethod(cloud, parameters));
    }

    void aWallWithMorePointsIsNotTheRoad() {
        Cloud cloud = groundOf(ramp);
        for (const Vec3f point : groundOf(ramp).points) {
            add(cloud, {point.x, 7}, point.y + 6);
            add(cloud, {point.x + 0.1, 7}, point.y + 6);
        }
        QCOMPARE(runMethod(cloud, parametersOf(Method::Plane)).predictions.front(), Prediction::Road);
    }

    void eachModelFollowsWhatTheSimplerOneCannot() {
        const Cloud bowl = groundOf([](Vec2d p) { return 0.005 * p.x * p.x - 0.004 * p.y * p.y; });
        QVERIFY(roadShare(runMethod(bowl, parametersOf(Method::Plane))) < 0.6);
        QCOMPARE(roadShare(runMethod(bowl, parametersOf(Method::Quadric))), 1.0);
        const Cloud waves = groundOf([](Vec2d p) { return 0.15 * std::sin(p.x / 3.6); });
        QVERIFY(roadShare(runMethod(waves, parametersOf(Method::Quadric))) < 0.9);
        QVERIFY(roadShare(runMethod(waves, parametersOf(Method::TaTos))) > 0.99);
    }

    void taTosKeepsItsSecondDifferencesWithinEpsC() {
        const Cloud cloud = groundOf([](Vec2d p) { return p.x > 2 && p.x < 4 && p.y > 0 && p.y < 2 ? 0.6 : 0.0; });
        const Parameters parameters = parametersOf(Method::TaTos);
        const Segmentation result = runMethod(cloud, parameters);
        for (int x = -9; x <= 9; x += 2) {
            const auto middle = static_cast<float>(x);
            const auto z = result.surface->sample(std::vector<Vec2f>{{middle - 2, 1}, {middle, 1}, {middle + 2, 1}});
            QVERIFY(std::abs(z[0].z - 2 * z[1].z + z[2].z) < 1.02 * parameters.epsC);
        }
        QCOMPARE(std::ranges::count(result.predictions, Prediction::Positive), 100);
    }
};

QTEST_GUILESS_MAIN(BaselinesTest)
#include "baselines_test.moc"
