#include "core/annotate/carry.h"
#include "core/annotate/profile.h"
#include "core/annotate/wand.h"
#include "core/cloud/neighbours.h"
#include "core/dataset/load.h"
#include "core/store/loading.h"
#include "tests/support/paths.h"

#include <QTest>

#include <random>

using namespace logos;
using namespace logos::store;
using namespace logos::annotate;
using namespace logos::dataset;

namespace {

using Rows = std::vector<Row>;

constexpr float kThreshold = 0.05F;
constexpr float kNan = std::numeric_limits<float>::quiet_NaN();

/// Points over a flat road at z = 0.
struct Scene {
    Cloud cloud;
    Annotations annotations;
    std::vector<float> distance;
    std::vector<Prediction> predictions;

    Row add(Vec3f point) {
        cloud.points.push_back(point);
        distance.push_back(point.z);
        predictions.push_back(classify(point.z, kThreshold));
        annotations.truth.push_back(toTruth(predictions.back()));
        return static_cast<Row>(predictions.size() - 1);
    }

    /// Scan lines across y at x = first, first + spacing, ..., with a point every 2 cm.
    template <typename Height>
    void scan(float first, float spacing, int lines, const Height& height) {
        for (int line = 0; line < lines; ++line) {
            for (int i = -100; i <= 100; ++i) {
                const Vec2f place{first + spacing * static_cast<float>(line), 0.02F * static_cast<float>(i)};
                add({place.x, place.y, height(place)});
            }
        }
    }

    template <typename Test>
    Rows where(const Test& test) const {
        Rows rows;
        for (Row row = 0; row < predictions.size(); ++row) {
            if (test(cloud.points[row])) {
                rows.push_back(row);
            }
        }
        return rows;
    }

    Canvas canvas() const { return {cloud.points, annotations.truth, distance, predictions}; }
};

/// 800 x 600 pixels from (0, 0, 2) along x, with a focal length of 600 pixels.
constexpr ScreenMap kDriver{{0, -1.5, 0, 0, 0, 0, 2, -4, 1, 0, 0, -0.2, 1, 0, 0, 0}, {800, 600}};
/// From above, at 10 pixels a metre, with the origin in the middle.
constexpr ScreenMap kTop{{0.025, 0, 0, 0, 0, 1 / 30.0, 0, 0, 0, 0, -0.01, 0, 0, 0, 0, 1}, {800, 600}};

Rows select(const Scene& scene, const ScreenMap& map, std::vector<Projection::Dot> dots, const Limits& limits = {}) {
    return allowedRows(scene.canvas(), limits, map, std::move(dots));
}

Scene scatter(unsigned seed, int count) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<float> metres(-45, 45);
    Scene scene;
    scene.add({kNan, kNan, kNan});
    for (int i = 0; i < count; ++i) {
        scene.add({metres(random), metres(random), metres(random) / 10});
    }
    return scene;
}

bool isNear(Vec2f place, Vec2f centre, float radius) {
    return length(place - centre) < radius;
}

} // namespace

class SelectionTest : public QObject {
    Q_OBJECT

    static std::vector<Row> rowsOf(const Edit& edit) {
        std::vector<Row> rows(edit.rows.size());
        std::ranges::transform(edit.rows, rows.begin(), &RowChange::row);
        return rows;
    }

private slots:
    void pointsLandOnTheirPixels() {
        QCOMPARE(kDriver.project({10, 1, 0}), (Vec2f{340, 420}));
        QCOMPARE(kDriver.project({-10, 1, 0}), std::nullopt);
        QCOMPARE(kDriver.metresPerPixel({6, 0, 0}), 0.01F);
        QCOMPARE(kTop.project({1, 3, 5}), (Vec2f{410, 270}));
        QCOMPARE(kTop.metresPerPixel({}), 0.1F);
    }

    void shapesSelectWhatAPlainSearchFinds() {
        const Scene scene = scatter(1, 300'000);
        for (const ScreenMap& map : {kDriver, kTop}) {
            const Projection projection(scene.cloud.points, map);
            const auto onScreen = [&](const auto& test) {
                const Rows rows = scene.where([&](Vec3f point) {
                    const std::optional<Vec2f> p = map.project(point);
                    return p && p->x >= 0 && p->x <= 800 && p->y >= 0 && p->y <= 600 && test(*p);
                });
                return rows.size() > 20 ? rows : Rows{};
            };
            QCOMPARE(select(scene, map, projection.inBox({900, 250}, {390, 1e9F})),
                     onScreen([](Vec2f p) { return p.x >= 390 && p.y >= 250; }));
            QCOMPARE(select(scene, map, projection.inCapsule({-50, 330}, {600, 330}, 25)),
                     onScreen([](Vec2f p) { return length(Vec2f{std::max(p.x - 600, 0.0F), p.y - 330}) <= 25; }));
            // Drawn round twice, as a lasso that overshoots is.
            const std::vector<Vec2f> triangle{{100, 100}, {700, 100}, {100, 700}, {100, 100}, {700, 100}, {100, 700}};
            QCOMPARE(select(scene, map, projection.inPolygon(triangle)),
                     onScreen([](Vec2f p) { return p.x > 100 && p.y > 100 && p.x + p.y < 800; }));
            QVERIFY(projection.inPolygon({}).empty());
        }
    }

    void pickingTakesTheFrontPointThatIsShown() {
        Scene scene;
        const Row road = scene.add({0, 0, 0});
        const Row roof = scene.add({0.1F, 0, 3});
        scene.add({0.6F, 0, 9});
        const Projection projection(scene.cloud.points, kTop);
        QCOMPARE(pick(scene.canvas(), {}, projection, {400, 300}, 2, 10), roof);
        QCOMPARE(pick(scene.canvas(), {}, projection, {395, 300}, 2, 10), road);
        QCOMPARE(pick(scene.canvas(), {}, projection, {385, 300}, 2, 10), std::nullopt);
        Limits limits;
        limits.ceiling = 2;
        QCOMPARE(pick(scene.canvas(), limits, projection, {400, 300}, 2, 10), road);
    }

    void eachLimitHolds() {
        Scene scene;
        for (const float z : {0.0F, 0.1F, 0.5F, -0.1F}) {
            scene.add({1, 1, z});
        }
        scene.add({kNan, kNan, kNan});
        const auto allowed = [&](const auto& set) {
            Limits limits;
            set(limits);
            return allowedRows(scene.canvas(), limits, {4, 3, 2, 1, 0, 1});
        };
        QCOMPARE(allowed([](Limits&) {}), (Rows{0, 1, 2, 3}));
        QCOMPARE(allowed([](Limits& l) { l.locked.set(static_cast<std::size_t>(Truth::Road)); }), (Rows{1, 2, 3}));
        QCOMPARE(allowed([](Limits& l) { l.hidden.set(static_cast<std::size_t>(Truth::Positive)); }), (Rows{0, 3}));
        QCOMPARE(allowed([](Limits& l) { l.hiddenPredictions = {Prediction::Negative}; }), (Rows{0, 1, 2}));
        QCOMPARE(allowed([](Limits& l) { l.only = Truth::Positive; }), (Rows{1, 2}));
        QCOMPARE(allowed([](Limits& l) { l.band = {0.05F, 0.2F}; }), Rows{1});
    }

    void theDepthLimitStopsBehindAnObstacleButNotOnOpenRoad() {
        Scene scene;
        scene.scan(10, 3, 12, [](Vec2f) { return 0.0F; });
        Limits limits;
        limits.depth = 1;
        const auto brush = [&](const Limits& chosen) {
            return select(scene, kDriver, Projection(scene.cloud.points, kDriver).inCapsule({400, 345}, {400, 345}, 20),
                          chosen);
        };
        QCOMPARE(brush(limits), brush({}));
        QVERIFY(scene.cloud.points[brush(limits).back()].x - scene.cloud.points[brush(limits).front()].x > 20);

        const Row front = scene.add({20, 0, 0.5F});
        const Row back = scene.add({20.8F, 0, 0.5F});
        const Row wall = scene.add({40, 0, 0.3F});
        Rows expected = brush({});
        QVERIFY(std::ranges::count(expected, wall) == 1);
        std::erase_if(expected, [&](Row row) { return scene.cloud.points[row].x > 21.8F; });
        QCOMPARE(brush(limits), expected);
        QVERIFY(std::ranges::count(expected, front) == 1 && expected.back() == back);
    }

    void theWandTakesOneObstacleInDenseAndSparseScans() {
        for (const float spacing : {0.02F, 0.25F, 0.7F}) {
            const Vec2f hole{10, -1};
            const Vec2f stone{10, 0.5F};
            const Vec2f neighbour{10, 1.5F};
            Scene scene;
            scene.scan(7.2F, spacing, static_cast<int>(6 / spacing), [&](Vec2f p) {
                return isNear(p, hole, 0.8F) ? -0.1F : isNear(p, stone, 0.4F) || isNear(p, neighbour, 0.4F) ? 0.15F : 0;
            });
            for (const auto& [centre, radius] : {std::pair(hole, 0.8F), std::pair(stone, 0.4F)}) {
                const Rows whole = scene.where([c = centre, r = radius](Vec3f p) { return isNear(p.xy(), c, r); });
                QCOMPARE(growObstacle(scene.canvas(), {}, whole.front(), kThreshold), whole);
                QCOMPARE(growObstacle(scene.canvas(), {}, whole.front() - 1, kThreshold), whole);
            }
            QVERIFY(growObstacle(scene.canvas(), {}, 0, kThreshold).empty());
        }
    }

    void theWandDoesNotFollowAStonesShadowOntoTheKerb() {
        Scene scene;
        scene.scan(10, 0.1F, 3, [](Vec2f p) { return std::abs(p.y) < 0.15F ? 0.12F : 0; });
        const Rows stone = scene.where([](Vec3f p) { return p.z > 0; });
        scene.scan(11, 0.25F, 20, [](Vec2f) { return 0.12F; });
        QCOMPARE(growObstacle(scene.canvas(), {}, stone.front(), kThreshold), stone);
        QVERIFY(growObstacle(scene.canvas(), {}, scene.add({13, 0, 0.12F}), kThreshold).size() > 4000);
    }

    void aProfileIsCutAndSplitByALine() {
        const std::vector<Vec3f> points{{1, 2, 0.3F}, {1.2F, 3, -0.1F}, {1.6F, 3, 0}, {1, 6, 0}, {kNan, kNan, kNan}};
        const Strip strip{{1, 1}, {1, 5}, 1};
        const std::vector<ProfilePoint> profile = cutProfile(points, strip);
        QCOMPARE(profile.size(), 2U);
        QCOMPARE(profile[1].place, (Vec2f{2, -0.1F}));
        QCOMPARE(strip.at(2), (Vec2f{1, 3}));
        QCOMPARE(rowsBeyondLine(profile, {4, 0.1F}, {0, 0}, Side::Above), Rows{0});
        QCOMPARE(rowsBeyondLine(profile, {0, 1}, {1.5F, 1}, Side::Below), Rows{0});
        QCOMPARE(rowsInPolygon(profile, std::vector<Vec2f>{{1, -1}, {3, -1}, {2, 0}}), Rows{1});
    }

    void takingLabelsKeepsBothPositiveClasses() {
        using enum Truth;
        Annotations now{{SecondPositive, SecondPositive, Road, Negative, Obstacle}, {}};
        const Annotations before = now;
        const std::vector predictions{Prediction::Positive, Prediction::Road, Prediction::Positive, Prediction::None,
                                      Prediction::Negative};
        QVERIFY(takePredictions(now, Rows{0, 3}, predictions).isEmpty());
        const Edit edit = takePredictions(now, Rows{4, 3, 2, 1, 0, 1}, predictions);
        edit.applyTo(now);
        QCOMPARE(now.truth, (std::vector{SecondPositive, Road, Positive, Negative, Negative}));
        QVERIFY(now.notes.truthFromLogos);
        edit.inverse().applyTo(now);
        QCOMPARE(now, before);
        QCOMPARE(confirmTruth(now, Rows{3, 1, 3}).notes->after.confirmed, (Rows{1, 3}));
    }

    void correctionsFollowThePosesToTheNextFrame() {
        const auto view = [](float travelled) {
            Scene scene;
            scene.scan(5, 0.1F, 80, [&](Vec2f p) { return isNear(p, {9 - travelled, 0}, 0.3F) ? 0.15F : 0; });
            return scene;
        };
        Scene first = view(0);
        Scene next = view(1.04F);
        const std::vector original(first.predictions.size(), Truth::Road);
        const Annotations uncorrected{original, {}};
        const CarrySource source{first.cloud, first.annotations, rowsOf(difference(uncorrected, first.annotations))};
        const auto carry = [&](double travelled) {
            return carryCorrections(source, {.translation = {-travelled, 0, 0}}, {next.cloud.points, original, {}, {}},
                                    uncorrected);
        };
        QCOMPARE(carry(1.04), difference(uncorrected, next.annotations));
        QVERIFY(carry(50).isEmpty());
    }

    void realLabelsAreCarriedByTheirPoses() {
        if (test::realDataPath("drive").isEmpty()) {
            QSKIP("no real scans");
        }
        const Dataset dataset = openDataset(test::realDataPath("drive"));
        const Frame first = loadFrame(dataset.frames[0]);
        const Frame last = loadFrame(dataset.frames[3]);
        const Annotations truth = loadAnnotations(dataset.frames[0], first).annotations;
        const Annotations expected = loadAnnotations(dataset.frames[3], last).annotations;
        const Annotations blank{std::vector(truth.truth.size(), Truth::Unlabelled), {}};
        const Annotations empty{std::vector(expected.truth.size(), Truth::Unlabelled), {}};
        const Pose toLast = Pose{.translation = last.cloud.origin * -1} *
                            vehicleToWorld(dataset.frames[3], last)->inverse() *
                            *vehicleToWorld(dataset.frames[0], first);
        const Edit edit = carryCorrections({first.cloud, truth, rowsOf(difference(blank, truth))}, toLast,
                                           {last.cloud.points, empty.truth, {}, {}}, empty);
        const auto right =
            std::ranges::count_if(edit.rows, [&](RowChange c) { return c.after == expected.truth[c.row]; });
        QVERIFY(edit.rows.size() > expected.truth.size() / 2);
        QVERIFY(right * 100 > std::ssize(edit.rows) * 97);
    }

    void theNeighbourGridFindsWhatAPlainSearchFinds() {
        Scene scene = scatter(2, 5000);
        const Row stray = scene.add({1e12F, -1e6F, 0});
        const NeighbourGrid grid(scene.cloud.points, 2);
        Rows found;
        for (const float radius : {0.0F, 1.5F, 5.0F, 1e3F}) {
            for (const Row row : {Row{1}, Row{77}, stray}) {
                const Vec3f centre = scene.cloud.points[row];
                grid.within(centre, radius, found);
                std::ranges::sort(found);
                QCOMPARE(found, scene.where([&](Vec3f p) { return length(p - centre) <= radius; }));
                QCOMPARE(grid.nearest(centre, radius), row);
            }
        }
        QCOMPARE(grid.nearest({0, 0, 100}, 5), std::nullopt);
    }
};

QTEST_GUILESS_MAIN(SelectionTest)
#include "selection_test.moc"
