#include "core/drive/objects.h"
#include "core/io/file.h"
#include "core/io/pcd/pcd.h"
#include "core/io/text/pose_text.h"
#include "core/simulate/sample.h"
#include "tests/core/drive/drives.h"
#include "tests/support/paths.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <map>
#include <set>

using namespace logos;
using namespace logos::drive;
using namespace logos::test;

namespace {

constexpr int kFrames = 9;

/// Changes the frames of a dataset as they are loaded.
class EditedLoader final : public batch::FrameLoader {
public:
    using Edit = std::function<void(std::size_t frame, Cloud&, annotate::Annotations&)>;

    EditedLoader(const QString& path, Edit edit) : m_loader(dataset::openDataset(path)), m_edit(std::move(edit)) {}

    std::size_t size() const override { return m_loader.size(); }
    const dataset::FrameRef& ref(std::size_t frame) const override { return m_loader.ref(frame); }
    batch::LabelledFrame load(std::size_t frame) const override {
        batch::LabelledFrame loaded = m_loader.load(frame);
        annotate::Annotations annotations = *loaded.annotations;
        m_edit(frame, loaded.frame.cloud, annotations);
        loaded.annotations = std::make_shared<const annotate::Annotations>(std::move(annotations));
        return loaded;
    }

private:
    batch::DatasetLoader m_loader;
    Edit m_edit;
};

segment::Parameters roadParameters(std::size_t /*frame*/) {
    return segment::presetParameters(segment::Preset::Road);
}

/// A simulated stone or pothole.
struct Thing {
    bool isStone = false;
    Vec3d centre; ///< In the first frame's coordinates.
    std::map<std::size_t, std::vector<Row>> rows;
    std::size_t points = 0;
};

struct Output {
    int status = -1;
    QByteArray results;
    QString messages;

    QJsonValue operator[](const char* key) const { return QJsonDocument::fromJson(results).object().value(key); }
};

} // namespace

/// Objects and conflicts along a simulated drive, and the commands that list them.
class SurveyTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::vector<Shot> m_shots;
    std::vector<Thing> m_things; ///< The most points first.

    Vec3d placeOf(std::size_t frame, Row row) const {
        return m_shots[0].scan.toWorld->inverse().apply(m_shots[frame].inWorld(row));
    }

    Survey survey(const EditedLoader::Edit& edit) const {
        const EditedLoader loader(m_folder.filePath("clean"), edit);
        return surveyDrive(loader, {}, Drives(loader), roadParameters);
    }

    static std::vector<Object> listedAt(const Survey& found, Vec3d place, double least = analysis::kBelievable) {
        std::vector<Object> near;
        std::ranges::copy_if(found.objects, std::back_inserter(near), [&](const Object& object) {
            return object.confidence >= least && length((object.centre - place).xy()) < 0.8;
        });
        return near;
    }

    const Thing& bestStone() const { return *std::ranges::find_if(m_things, &Thing::isStone); }

    /// Leaves the stone only this many of its highest points in a frame, and lays the others on the road.
    void flatten(const Thing& stone, std::size_t frame, std::size_t kept, Cloud& cloud) const {
        const std::vector<float>& heights = m_shots[frame].scan.result->distance;
        std::vector<Row> rows = stone.rows.contains(frame) ? stone.rows.at(frame) : std::vector<Row>();
        std::ranges::sort(rows, std::greater(), [&](Row row) { return heights[row]; });
        for (std::size_t i = kept; i < rows.size(); ++i) {
            cloud.points[rows[i]].z -= heights[rows[i]];
        }
    }

    Output run(const QString& line) const {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start(programPath("logos"), line.split(' '));
        process.waitForFinished(-1);
        return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
    }

    void writeLoose(const QString& folder, std::span<const Shot> shots) const {
        for (const Shot& shot : shots) {
            io::writeFile(m_folder.filePath(folder + "/%1.pcd").arg(shot.scan.index),
                          io::encodePcd(shot.scan.frame->table));
        }
    }

private slots:
    void initTestCase() {
        qputenv("LC_ALL", "C.UTF-8");
        simulate::writeSample(m_folder.filePath("clean"),
                              {.frames = 0, .mistakes = 0, .density = 0.7, .driveFrames = kFrames});
        m_shots = townDrive(kFrames, 0.7);
        writeLoose("loose", m_shots);
        for (std::size_t frame = 0; frame < m_shots.size(); ++frame) {
            for (Row row = 0; row < m_shots[frame].hazard.size(); ++row) {
                if (m_shots[frame].hazard[row] == 0) {
                    continue;
                }
                const Vec3d place = placeOf(frame, row);
                const bool isStone = isPositive(m_shots[frame].truth[row]);
                const auto known = std::ranges::find_if(m_things, [&](const Thing& thing) {
                    return thing.isStone == isStone && length(thing.centre - place) < (isStone ? 0.8 : 1.8);
                });
                Thing& thing = known == m_things.end() ? m_things.emplace_back(Thing{isStone, place, {}}) : *known;
                thing.rows[frame].push_back(row);
                thing.centre = thing.centre + (place - thing.centre) * (1 / static_cast<double>(++thing.points));
            }
        }
        std::ranges::stable_sort(m_things, std::greater(), &Thing::points);
    }

    void eachThingIsListedOnceWithItsRows() {
        const Survey found = survey([](auto&&...) {});
        QVERIFY(found.warnings.isEmpty() && found.conflicts.empty());
        std::size_t rows = 0, missed = 0, wrong = 0;
        for (const Thing& thing : m_things) {
            const std::vector<Object> listed = listedAt(found, thing.centre);
            QVERIFY(listed.size() == 1 || (listed.empty() && thing.points < 12));
            for (const Object& object : listed) {
                QCOMPARE(object.kind == analysis::ObstacleKind::Stone, thing.isStone);
                QVERIFY(std::abs(object.height) < 0.27 && (object.height > 0) == thing.isStone);
                std::set<std::pair<std::size_t, Row>> seen;
                for (const auto& [frame, own] : object.sightings) {
                    std::ranges::for_each(own, [&, at = frame](Row row) { seen.emplace(at, row); });
                }
                QCOMPARE(seen.size(), object.pointCount);
                for (const auto& [frame, own] : thing.rows) {
                    missed +=
                        std::ranges::count_if(own, [&, at = frame](Row row) { return seen.erase({at, row}) == 0; });
                }
                rows += thing.points;
                wrong += seen.size();
            }
        }
        QCOMPARE_GT(rows, 500U);
        QCOMPARE_LT(10 * missed, rows);
        QCOMPARE_LT(20 * wrong, rows);
        for (const Object& object : found.objects) {
            QVERIFY(object.confidence < analysis::kBelievable ||
                    std::ranges::any_of(
                        m_things, [&](const Thing& thing) { return length(thing.centre - object.centre) < 0.8; }));
        }
    }

    void flatRoadInOtherFramesCountsAgainstIt() {
        const Thing& stone = bestStone();
        const std::size_t best =
            std::ranges::max_element(stone.rows, {}, [](const auto& one) { return one.second.size(); })->first;
        const Survey found = survey(
            [&](std::size_t frame, Cloud& cloud, auto&) { flatten(stone, frame, frame == best ? 1000 : 0, cloud); });
        const Object object = listedAt(found, stone.centre, 0).at(0);
        QCOMPARE_GE(object.flatFrames, 4U);
        QCOMPARE_LT(object.confidence, analysis::kBelievable);
    }

    void twoPointsInEachScanAreEnough() {
        const Thing& stone = bestStone();
        const Survey found = survey([&](std::size_t frame, Cloud& cloud, auto&) { flatten(stone, frame, 2, cloud); });
        QCOMPARE(listedAt(found, stone.centre).size(), 1U);
    }

    void aLabelThatOneFrameLacksIsAConflict() {
        const Thing& stone = bestStone();
        const std::vector<Row>& rows = stone.rows.at(4);
        for (const bool isConfirmed : {false, true}) {
            const Survey found = survey([&](std::size_t frame, Cloud&, annotate::Annotations& annotations) {
                if (frame == 4) {
                    std::ranges::for_each(rows, [&](Row row) { annotations.truth[row] = Truth::Road; });
                    annotations.notes.confirmed = isConfirmed ? rows : std::vector<Row>();
                }
            });
            QCOMPARE(found.conflicts.size(), isConfirmed ? 0U : 1U);
            for (const LabelConflict& conflict : found.conflicts) {
                QVERIFY(conflict.usual == Truth::SecondPositive && conflict.odd == Truth::Road &&
                        conflict.usualFrames >= 4);
                QVERIFY(length(conflict.centre - stone.centre) < 0.3 && conflict.oddOnes.size() == 1);
                QCOMPARE(conflict.oddOnes[0].frame, 4U);
                QCOMPARE_GE(std::ranges::count_if(conflict.oddOnes[0].rows,
                                                  [&](Row row) { return std::ranges::binary_search(rows, row); }),
                            std::ssize(rows) * 8 / 10);
            }
        }
    }

    void aBorderThatWaversIsNoConflict() {
        const auto withBorderOff = [&](double metres) {
            return survey([&](std::size_t frame, Cloud&, annotate::Annotations& annotations) {
                for (Row row = 0; row < annotations.truth.size(); ++row) {
                    if (m_shots[frame].inWorld(row).y < -3 + (frame == 4 ? metres : 0) &&
                        annotations.truth[row] == Truth::Road) {
                        annotations.truth[row] = Truth::Obstacle;
                    }
                }
            });
        };
        QCOMPARE(withBorderOff(0.15).conflicts.size(), 0U);
        QVERIFY(!withBorderOff(1.5).conflicts.empty());
    }

    void aSurveyReportsProgressAndStops() {
        const batch::DatasetLoader loader(dataset::openDataset(m_folder.filePath("clean")));
        std::vector<std::size_t> steps;
        std::stop_source source;
        batch::Job job{.frames = {2, 3, 4}, .stop = source.get_token()};
        job.progress = [&](std::size_t done, std::size_t total) { steps.push_back(10 * total + done); };
        QCOMPARE(surveyDrive(loader, job, Drives(loader), roadParameters).objects.at(0).stretch, 2U);
        QCOMPARE(steps, (std::vector<std::size_t>{61, 62, 63, 64, 65, 66}));
        job.progress = [&](std::size_t, std::size_t) { source.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, surveyDrive(loader, job, Drives(loader), roadParameters));
    }

    void posesAreWrittenAsKittiRows() {
        const Vec3d last = (m_shots.front().scan.toWorld->inverse() * *m_shots.back().scan.toWorld).translation;
        for (const QString drive : {"loose", "clean"}) {
            QCOMPARE(run("poses " + drive + " -o found.txt").status, 0);
            io::Input found(m_folder.filePath("found.txt"));
            const std::vector<Pose> poses = io::readTrack(found).poses;
            QVERIFY(poses.size() == kFrames && poses.front() == Pose{});
            QCOMPARE_LT(length(poses.back().translation - last), 0.1);
        }
        QCOMPARE(run("poses loose -o loose/0.pcd").status, 1);
        QVERIFY(run("poses .").messages.contains("more than one drive"));
    }

    void brokenDrivesAreToldOf() {
        std::vector<Shot> shots(m_shots.begin(), m_shots.begin() + 3);
        shots.push_back(shotOf(simulate::simulateScan({.scene = simulate::Scene::Mine, .density = 0.2}), 3));
        writeLoose("broken", shots);
        const Output poses = run("poses broken");
        QVERIFY(poses.status == 0 && poses.results.count('\n') == 4 && poses.messages.contains("3.pcd"));
        io::writeFile(m_folder.filePath("broken/1.pcd"), "no cloud");
        QVERIFY(run("poses broken").results.isEmpty());
        const Output listed = run("obstacles broken --merge --json");
        QVERIFY(listed.status == 1 && listed.messages.contains("1.pcd") && listed.results.contains("3.pcd"));
        QCOMPARE(listed["objects"][0]["frames"].toInt(), 2);
    }

    void theListIsTheSameWithoutPoses() {
        const QJsonArray given = run("obstacles clean --merge --json --min-confidence 0.8")["objects"].toArray();
        const QJsonArray estimated = run("obstacles loose --merge --json")["objects"].toArray();
        QCOMPARE_GE(given.size(), 8);
        for (const QJsonValue one : given) {
            QCOMPARE(std::ranges::count_if(estimated,
                                           [&](const QJsonValue& other) {
                                               return other["kind"] == one["kind"] &&
                                                      std::hypot(other["x"].toDouble() - one["x"].toDouble(),
                                                                 other["y"].toDouble() - one["y"].toDouble()) < 0.2;
                                           }),
                     1);
        }
        const QByteArray csv = run("obstacles loose --merge --csv --threads 1").results;
        QVERIFY(csv.startsWith("kind,x,y,z,") && csv.count('\n') == estimated.size() + 1);
    }

    void theSamplesMistakesAreItsSuspects() {
        const QJsonArray mistakes =
            run("simulate sample --frames 1 --drive 9 --density 0.7 --json")["mistakes"].toArray();
        QSet<QString> planted, suspected;
        for (const QJsonValue mistake : mistakes) {
            planted << mistake["frame"].toString();
        }
        planted.removeIf([](const QString& frame) { return !frame.contains("town"); });
        for (const QJsonValue suspect : run("obstacles sample --merge --suspects --json")["suspects"].toArray()) {
            suspected << suspect["frame"].toString();
        }
        QCOMPARE(planted.size(), 2);
        QCOMPARE(suspected, planted);
        QCOMPARE(run("obstacles sample --suspects").status, 2);
    }
};

QTEST_GUILESS_MAIN(SurveyTest)
#include "survey_test.moc"
