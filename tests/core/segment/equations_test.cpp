#include "core/methods/methods.h"
#include "core/segment/paper/outward.h"
#include "core/segment/paper/windows.h"
#include "core/segment/robust/web.h"
#include "core/segment/splat.h"
#include "tests/core/segment/reference.h"
#include "tests/core/segment/scene.h"

#include <QScopeGuard>
#include <QTest>

#include <hwy/targets.h>

using namespace logos;
using namespace logos::methods;
using namespace logos::segment;
using namespace logos::segment::paper;
using namespace logos::segment::robust;
using namespace logos::test;

#define COMPARE_NEAR(actual, expected, tolerance) QCOMPARE_LE(std::abs((actual) - (expected)), tolerance)

namespace {

const Run kRun;

Parameters paperParameters(double window = 4, double stride = 2) {
    Parameters parameters = roadParameters(Method::Logos);
    parameters.window = window;
    parameters.stride = stride;
    parameters.minPoints = 3;
    return parameters;
}

Buffer<Gaussian> windowsOf(const std::vector<Vec3f>& points, const Parameters& parameters) {
    return fitWindows(Bins(points, parameters.stride, std::nullopt, kRun), parameters, kRun);
}

/// With W = 5 the floor is 0.5, so this has a horizontal covariance of 1 both ways.
Gaussian unitGaussian(Vec3f mean, std::uint32_t points = 100) {
    const float sigma = std::sqrt(0.5F);
    return {mean, {0, 0, 1}, {1, 0, 0}, sigma, sigma, 0, 0, 5, points, Verdict::Unreached};
}

Segmentation splatAt(const std::vector<Vec3f>& points, const std::vector<Gaussian>& gaussians) {
    std::vector<Splat> splats(gaussians.size());
    std::ranges::transform(gaussians, splats.begin(), [](const Gaussian& gaussian) { return toSplat(gaussian, 5); });
    Segmentation result;
    result.distance.resize(points.size());
    result.support.resize(points.size());
    splatPoints(Bins(points, 1, std::nullopt, kRun), splats, kRun, result);
    return result;
}

std::vector<Verdict> verdictsOf(std::vector<Gaussian> gaussians, const Parameters& parameters = paperParameters(5)) {
    pruneOutward(gaussians, Bins({}, parameters.stride, std::nullopt, kRun), parameters, kRun);
    std::vector<Verdict> verdicts(gaussians.size());
    std::ranges::transform(gaussians, verdicts.begin(), &Gaussian::verdict);
    return verdicts;
}

void compareSplatting(const Scene& scene, const Parameters& parameters) {
    const Segmentation result = runMethod(scene.cloud, parameters);
    for (std::size_t row = 0; row < scene.truth.size(); row += 97) {
        const auto expected =
            reference::splat(scene.cloud.points[row], result.gaussians, parameters.window, parameters.normals);
        COMPARE_NEAR(result.distance[row], expected.distance, 3e-4);
        COMPARE_NEAR(result.support[row], expected.support, 1.01);
        QCOMPARE(result.predictions[row], classify(result.distance[row], 0.05F));
    }
}

void compareRobustFits(const Scene& scene) {
    const Bins bins(scene.cloud.points, 100, Box2{0, 9, 0, 9}, kRun);
    std::vector<Vec3f> points(bins.pointCount());
    std::ranges::transform(std::span(bins.rows(0), points.size()), points.begin(),
                           [&](Row row) { return scene.cloud.points[row]; });
    const Plane plane{{4, 2, -1.85F}, {0.001F, -0.02F}};
    std::array<Sheet, 19> sheets;
    std::vector<SheetTask> tasks;
    for (Sheet& sheet : sheets) {
        sheet.plane = plane;
        tasks.push_back({bins.points(0).part(0, points.size() >> tasks.size()), &sheet, 0.03F});
    }
    refitSheets(tasks, 0.01F);
    for (const SheetTask& task : tasks) {
        const Sheet& actual = *task.sheet;
        const Sheet expected =
            fitSheet(reference::momentsNearPlane(std::span(points).first(task.points.size), plane, 0.03), plane, 0.01F);
        COMPARE_NEAR(actual.weight, expected.weight, 1e-4 * expected.weight);
        COMPARE_NEAR(length(actual.plane.point - expected.plane.point), 0, 1e-4);
        COMPARE_NEAR(length(actual.plane.slope - expected.plane.slope), 0, 1e-4);
        COMPARE_NEAR(actual.thickness, expected.thickness, 1e-4);
        for (const auto sum : {&SlopeFit::xx, &SlopeFit::xy, &SlopeFit::yy, &SlopeFit::xz, &SlopeFit::yz}) {
            COMPARE_NEAR(actual.covariance.*sum, expected.covariance.*sum, 1e-3);
        }
    }

    const std::vector<Vec3f> offsets{{1, 0, 0.1F}, {-1, 0, -0.1F}, {0, 2, 0}, {1, 1, 0.25F}, {0, -1, 0.01F}};
    SlopeBatch batch;
    batch.setOwn(13, {}, {0.08F, 0});
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        batch.setOffset(13, i, offsets[i]);
    }
    reweighSlopes(batch, 1, 0.04F);
    QCOMPARE_LE(
        length(Vec2d{batch.slopeX[13], batch.slopeY[13]} - reference::reweighSlope(offsets, {0.08, 0}, 1, 0.04)), 1e-6);
}

} // namespace

/// Each equation on a case that can be worked by hand, and the vector code against the plain loops.
class EquationsTest : public QObject {
    Q_OBJECT

private slots:
    void aWindowGivesItsPointsMeanAndCovariance() {
        // Variances 1, 0.25 and 0.0001 about (2, 2, 7), with no correlation.
        const auto gaussians =
            windowsOf({{1, 1.5F, 7.01F}, {3, 1.5F, 6.99F}, {1, 2.5F, 6.99F}, {3, 2.5F, 7.01F}}, paperParameters(4, 4));
        QCOMPARE(gaussians.size(), 1U);
        COMPARE_NEAR(length(gaussians[0].mean - Vec3f{2, 2, 7}), 0, 1e-6);
        COMPARE_NEAR(gaussians[0].majorSigma, 1, 1e-5);
        COMPARE_NEAR(gaussians[0].minorSigma, 0.5, 1e-5);
        COMPARE_NEAR(gaussians[0].thickness, 0.01, 1e-5);
        COMPARE_NEAR(std::abs(gaussians[0].majorAxis.x), 1, 1e-6);
        QCOMPARE(gaussians[0].pointCount, 4U);
    }

    void theNormalPointsUpOnEitherSlope() {
        for (const float rise : {0.75F, -0.75F}) {
            const std::vector<Vec3f> points{{0, 0, 0}, {2, 0, 2 * rise}, {0, 1, 0}, {2, 1, 2 * rise}};
            const Moments sums = reference::momentsInWindow(points, {}, 4);
            for (const Gaussian& gaussian : {fitGaussian(sums), toGaussian(fitSheet(sums, {}, 1e-9F))}) {
                COMPARE_NEAR(length(gaussian.normal - Vec3f{-0.8F * rise, 0, 0.8F}), 0, 1e-5);
                COMPARE_NEAR(gaussian.majorSigma, 1.25, 1e-5);
                COMPARE_NEAR(gaussian.minorSigma, 0.5, 1e-5);
            }
        }
    }

    void windowsOverlapAndSparseOnesAreSkipped() {
        const std::vector<Vec3f> points{{0.5F, 0.5F, 0}, {1, 1.5F, 0}, {2.5F, 1, 0}};
        QCOMPARE(windowsOf(points, paperParameters()).size(), 2U); // From x = 0, and y = -2 or 0.
        Parameters fewest = paperParameters();
        fewest.minPoints = 4;
        QVERIFY(windowsOf(points, fewest).empty());
    }

    void windowsHoldThePointsThatTheCropDoesAtAnyStride() {
        Scene scene = street();
        scene.keepIf([](Vec3f p) { return length(p.xy()) < 5; });
        for (const double stride : {0.75, 2.0, 3.0, 5.5}) {
            std::vector<std::uint32_t> expected;
            for (int x = -13; x < 8; ++x) {
                for (int y = -13; y < 8; ++y) {
                    const Moments sums = reference::momentsInWindow(scene.cloud.points, {x * stride, y * stride}, 4);
                    expected.push_back(static_cast<std::uint32_t>(sums.weight));
                }
            }
            std::erase_if(expected, [](std::uint32_t count) { return count < 3; });
            QVERIFY(std::ranges::is_permutation(windowsOf(scene.cloud.points, paperParameters(4, stride)), expected, {},
                                                &Gaussian::pointCount));
        }
    }

    void pruningRejectsWhatIsRoughThickSteepOrOutOfReach() {
        std::vector gaussians{unitGaussian({0, 0, 0}, 900), unitGaussian({2, 0, 0.049F}), unitGaussian({-2, 0, 0.06F}),
                              unitGaussian({0, 2, 0}),      unitGaussian({0, -2, 0}),     unitGaussian({90, 0, 0})};
        gaussians[3].thickness = 0.026F;
        gaussians[4].normal = {0, 0.6F, 0.8F};
        gaussians.insert(gaussians.end(), {unitGaussian({0, 4, -0.04F}), unitGaussian({0, -4, -0.04F})});
        using enum Verdict;
        QCOMPARE(verdictsOf(gaussians),
                 (std::vector{Seed, Smooth, OffSurface, Thick, Steep, Unreached, Smooth, Smooth}));

        Parameters unpruned = paperParameters(5);
        unpruned.pruning = false;
        QCOMPARE(verdictsOf(gaussians, unpruned), std::vector(8, Unpruned));
    }

    void pruningComparesWithWhatWasKeptNotWithTheSeed() {
        // Each lies 4 cm over the last, but the list is not in that order.
        QCOMPARE(verdictsOf({unitGaussian({12, 0, 0.12F}), unitGaussian({0, 0, 0}, 900), unitGaussian({8, 0, 0.08F}, 4),
                             unitGaussian({4, 0, 0.04F}, 4)}),
                 (std::vector{Verdict::Smooth, Verdict::Seed, Verdict::Smooth, Verdict::Smooth}));
    }

    void weightsFallWithTheMahalanobisDistance() {
        // At x = 0.5 the squared distances are 0.25 and 2.25, so the weights are as 1 to exp(-2).
        std::vector gaussians{unitGaussian({0, 0, 0}), unitGaussian({2, 0, 1})};
        COMPARE_NEAR(splatAt({{0.5F, 0, 1}}, gaussians).distance[0], 1 / (1 + std::exp(-2)), 1e-4);
        COMPARE_NEAR(splatAt({{1, 7, 1}}, gaussians).distance[0], 0.5, 1e-4);

        // A variance of 9 brings the second as near as the first: 2.25 / 9 = 0.25.
        gaussians[1].majorSigma = std::sqrt(8.5F);
        COMPARE_NEAR(splatAt({{0.5F, 0, 1}}, gaussians).distance[0], 0.5, 1e-4);
    }

    void farPointsFollowTheNearestGaussianWithoutSupport() {
        const Segmentation result =
            splatAt({{1000, 0, 3}, {5.75F, 0, 3}, {0, 1, 3}}, {unitGaussian({0, 0, 0}), unitGaussian({2, 0, 1})});
        QCOMPARE(result.distance[0], 2.0F);
        QCOMPARE(result.support, (std::vector<std::uint8_t>{0, 127, 255}));
    }

    void distanceRunsAlongTheNormalUnlessSwitchedOff() {
        // One window on a slope of 3 in 4, whose mean is (2, 2, 1.5). The last point is outside it.
        const Cloud cloud{{{1, 1, 0.75F}, {3, 1, 2.25F}, {1, 3, 0.75F}, {3, 3, 2.25F}, {6, 2, 5.5F}}, {}};
        Parameters parameters = paperParameters(4, 4);
        parameters.pruning = false;
        COMPARE_NEAR(runMethod(cloud, parameters).distance[4], 0.8, 1e-5);
        parameters.normals = false;
        COMPARE_NEAR(runMethod(cloud, parameters).distance[4], 4, 1e-5);
    }

    void theThresholdItselfIsRoad() {
        std::vector<float> distances;
        std::vector<Prediction> expected;
        for (int repeat = 0; repeat < 7; ++repeat) {
            distances.insert(distances.end(),
                             {0.051F, 0.05F, -0.05F, -0.051F, std::numeric_limits<float>::quiet_NaN()});
            expected.insert(expected.end(), {Prediction::Positive, Prediction::Road, Prediction::Road,
                                             Prediction::Negative, Prediction::None});
        }
        std::vector<Prediction> predictions(distances.size());
        classifyAll(distances, 0.05F, predictions.data());
        QCOMPARE(predictions, expected);
    }

    void aLinkTellsAStepFromABend() {
        const Bins bins({}, 1, std::nullopt, kRun);
        const Terrain terrain{bins, kRun, 0.05F, 1, 0.05F, {}};
        const Plane step{{1, 0, 0.1F}, {}};
        const Plane valley{{1, 0, 0.05F}, {0.1F, 0}};
        COMPARE_NEAR(contactOf(terrain, {}, step).step, 2, 1e-5);
        COMPARE_NEAR(contactOf(terrain, {}, step).bend, 0, 1e-5);
        COMPARE_NEAR(contactOf(terrain, {}, valley).step, 0, 1e-5);
        COMPARE_NEAR(contactOf(terrain, {}, valley).bend, 1, 1e-5);
    }

    void everyInstructionSetAgreesWithThePlainLoops() {
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        const Scene scene = street();
        Parameters alongZ = roadParameters();
        alongZ.normals = false;
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            compareSplatting(scene, roadParameters());
            compareSplatting(scene, roadParameters(Method::Logos));
            compareSplatting(scene, alongZ);
            compareRobustFits(scene);
            QCOMPARE_GE(recall(scene, runMethod(scene.cloud, roadParameters()), Prediction::Positive), 0.99);
            QVERIFY2(!QTest::currentTestFailed(), hwy::TargetName(target));
        }
    }
};

QTEST_APPLESS_MAIN(EquationsTest)
#include "equations_test.moc"
