#include "core/cloud/classes.h"
#include "core/cloud/frame.h"
#include "core/cloud/placement.h"

#include <QTest>

#include <limits>

using namespace logos;

namespace {

constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

Table tableOf(const std::vector<double>& x, const std::vector<double>& y, const std::vector<double>& z) {
    return {x.size(),
            {Column::from<double>("X", ScalarType::Float64, x), Column::from<double>("Y", ScalarType::Float64, y),
             Column::from<double>("Z", ScalarType::Float64, z)}};
}

} // namespace

class FrameTest : public QObject {
    Q_OBJECT

private slots:
    void invalidRowsKeepTheirPlace() {
        const Frame frame = makeFrame(tableOf({0, 1, kNan, 4}, {0, 2, 1, 5}, {0, 3, 1, 6}), {.translation = {1, 0, 0}});
        QCOMPARE(frame.validCount, 2U);
        QVERIFY(!isValid(frame.cloud.points[0]));
        QVERIFY(!isValid(frame.cloud.points[2]));
        QCOMPARE(frame.cloud.points[3], (Vec3f{5, 5, 6}));
    }

    void mapCoordinatesKeepMillimetres() {
        const Frame frame = makeFrame(tableOf({500000.001, 500001}, {5400000.002, 5400001}, {300, 300}));
        QVERIFY(length(frame.cloud.toVehicle(frame.cloud.points[0]) - Vec3d{500000.001, 5400000.002, 300}) < 1e-6);
    }

    void everyUpAxisIsARotationOntoZ() {
        const std::vector<std::pair<UpAxis, Vec3d>> axes{{UpAxis::Z, {0, 0, 1}}, {UpAxis::MinusZ, {0, 0, -1}},
                                                         {UpAxis::Y, {0, 1, 0}}, {UpAxis::MinusY, {0, -1, 0}},
                                                         {UpAxis::X, {1, 0, 0}}, {UpAxis::MinusX, {-1, 0, 0}}};
        for (const auto& [axis, up] : axes) {
            const Pose pose = Placement{axis, 2}.pose();
            QCOMPARE(pose.apply(up), (Vec3d{0, 0, 2}));
            QCOMPARE(pose.determinant(), 8.0);
        }
    }

    void posesComposeAndInvert() {
        const Pose turn{{{{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}}, {1, 2, 3}};
        const Pose shift{.translation = {10, 0, 0}};
        QCOMPARE((turn * shift).apply({1, 0, 0}), (Vec3d{1, 13, 3}));
        QCOMPARE(turn.inverse() * turn, Pose{});
    }

    void theThresholdItselfIsRoad() {
        QCOMPARE(classify(0.05F, 0.05F), Prediction::Road);
        QCOMPARE(classify(-0.05F, 0.05F), Prediction::Road);
        QCOMPARE(classify(0.051F, 0.05F), Prediction::Positive);
        QCOMPARE(classify(-0.051F, 0.05F), Prediction::Negative);
        QCOMPARE(classify(static_cast<float>(kNan), 0.05F), Prediction::None);
    }
};

QTEST_GUILESS_MAIN(FrameTest)
#include "frame_test.moc"
