#include "core/base/cancel.h"
#include "core/dataset/provenance.h"
#include "core/io/file.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/pcd/pcd.h"
#include "core/io/toseg/toseg_labels.h"
#include "core/io/toseg/toseg_names.h"
#include "tests/core/store/session.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <QTest>

#include <unistd.h>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::store;
using namespace logos::test;

namespace {

using Values = std::vector<std::int64_t>;

QByteArray jsonOf(const FrameRef& frame) {
    return readFile(tosegSegmentsPath(filesOf(frame).labels));
}

/// "no:class:pointN" for each segment.
QString segmentsOf(const FrameRef& frame) {
    QStringList entries;
    for (const Segment& segment : decodeSegments({}, jsonOf(frame))) {
        entries << QString("%1:%2:%3").arg(segment.no).arg(segment.classNumber).arg(segment.points);
    }
    return entries.join(' ');
}

/// Root becomes nobody for a while.
auto withoutPrivileges() {
    constexpr uid_t nobody = 65534;
    const bool dropped = geteuid() == 0 && setresuid(nobody, nobody, 0) == 0;
    return qScopeGuard([dropped] {
        if (dropped && setresuid(0, 0, 0) != 0) {
            qFatal("cannot become root again");
        }
    });
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString& relative = {}) const { return QDir::cleanPath(m_folder->path() + "/数据/" + relative); }
    QString state() const { return m_folder->filePath("state"); }

private slots:
    void init() { m_folder.emplace(); }

    void viewingAndEditingWriteNothingIntoTheDataset() {
        writeToseg(at(), storedByNo());
        const auto before = snapshot(at());
        Session session(at(), state());
        const Edit edit = session.stroke({0}, Truth::Negative);
        QCOMPARE(session.modifiedFrames(), std::vector<std::size_t>{0});
        session.make(edit.inverse());
        QVERIFY(!session.isModified(0));
        session.save(0);
        QCOMPARE(snapshot(at()), before);
    }

    void onlyUntouchedFramesAreReleased() {
        writeToseg(at(), storedByNo(), 1);
        writeToseg(at(), storedByNo(), 2);
        Session session(at(), state());
        const auto shown = session.annotations(0);
        const LoadedAnnotations late = reload(session.ref());
        session.stroke({0}, Truth::Negative);
        session.release(0);
        session.release(1);
        session.adopt(0, late);
        QCOMPARE(session.truth(), "4111224333");
        QCOMPARE(digits(shown->truth), "1111224333");
        QVERIFY(!session.annotations(1));
    }

    void aFrameStoredByNoKeepsItsHeaderEncodingAndKeys() {
        writeToseg(at(), storedByNo(), 1);
        writeToseg(at(), storedByNo(), 2);
        const auto before = snapshot(at());
        Session session(at(), state());
        QByteArray json = jsonOf(session.ref());
        session.stroke({0, 1}, Truth::SecondPositive);
        session.save(0);
        QCOMPARE(authorsRead(filesOf(session.ref()).labels), (Values{4, 4, 1, 1, 2, 2, 3, 4, 4, 4}));
        QCOMPARE(jsonOf(session.ref()), json.replace("N\":4", "N\":2").replace("N\":3", "N\":5"));
        QVERIFY(readFile(filesOf(session.ref()).labels).startsWith("# kept\n"));
        QCOMPARE(QDir(at("Roads-gt/easy")).entryList(QDir::Files | QDir::Hidden).size(), 4);
        QCOMPARE(readFile(filesOf(session.ref(1)).labels), before["Roads-gt/easy/scan-1-gt-2.pcd"]);
        QCOMPARE(openDataset(at()).frames.size(), 2U);
    }

    void byClassTheLargestSegmentsTakeTheChange() {
        writeToseg(at(), {{1, 1, 2, 2, 2, 2, 2, 2}, {{1, 1, 2}, {2, 2, 1}, {3, 2, 3}, {4, 2, 2}}, 0, {}});
        Session session(at(), state());
        session.stroke({2, 3, 4, 5}, Truth::Negative);
        session.save(0);
        QCOMPARE(authorsRead(filesOf(session.ref()).labels), (Values{1, 1, 4, 4, 4, 4, 2, 2}));
        QCOMPARE(segmentsOf(session.ref()), "1:1:2 2:2:1 3:2:0 4:2:1 5:4:4");
        QVERIFY(jsonOf(session.ref()).contains(R"("className":"blue")"));
    }

    void fortySegmentsKeepTheirPoints() {
        TosegFrame frame;
        for (int no = 1; no <= 40; ++no) {
            frame.values.insert(frame.values.end(), no, no);
            frame.segments.push_back({no, no % 4 + 1, no});
        }
        writeToseg(at(), frame);
        Session session(at(), state());
        session.stroke({0, 1}, Truth::Road);
        session.save(0);
        frame.values[0] = frame.values[1] = 40;
        QCOMPARE(authorsRead(filesOf(session.ref()).labels), frame.values);
        QVERIFY(segmentsOf(session.ref()).startsWith("1:2:0 2:3:1 3:4:3"));
        QVERIFY(segmentsOf(session.ref()).endsWith("39:4:39 40:1:42"));
        QCOMPARE(reload(session.ref()).annotations, *session.annotations(0));
    }

    void unlabelledUnknownAndInvalidPointsSurvive() {
        writeToseg(at(), {{0, 1, 1, 9, 2}, {{1, 1, 2}, {2, 2, 1}, {3, 9, 1}}, 0, {1}}, 1);
        writeToseg(at(), {{1, 1, 2}, {{1, 1, 2}, {2, 2, 1}}, 5, {0, 3}}, 2);
        Session session(at(), state());
        for (const std::size_t frame : {0U, 1U}) {
            session.stroke({0, 1}, Truth::Negative, frame);
            session.stroke({4}, Truth::Unlabelled, frame);
            session.save(frame);
            QCOMPARE(reload(session.ref(frame)).annotations, *session.annotations(frame));
        }
        QCOMPARE(authorsRead(filesOf(session.ref(0)).labels), (Values{4, 1, 1, 9, 0}));
        QCOMPARE(authorsRead(filesOf(session.ref(1)).labels), (Values{4, 1, 0}));
        QCOMPARE(segmentsOf(session.ref(1)), "1:1:1 2:2:0 4:4:1");
    }

    void otherWidthsAndEncodingsStay() {
        const FrameRef frame = onlyFrame(writeToseg(at(), {{}, {}, 3, {}}));
        for (const PcdEncoding encoding : {PcdEncoding::Ascii, PcdEncoding::Binary, PcdEncoding::Compressed}) {
            const auto file = [&](const std::vector<std::uint16_t>& values) {
                return encodePcd({3, {Column::from<std::uint16_t>("cls", ScalarType::UInt16, values)}}, encoding);
            };
            writeFile(filesOf(frame).labels, file({1, 1, 3}));
            Session session(at(), state());
            session.stroke({1}, Truth::Negative);
            session.save(0);
            QCOMPARE(readFile(filesOf(frame).labels), file({1, 4, 3}));
            QVERIFY(!QFile::exists(tosegSegmentsPath(filesOf(frame).labels)));
        }
    }

    void aSaveWhoseCountsFitBothWaysReadsBackRight() {
        writeToseg(at(), storedByNo());
        Session session(at(), state());
        session.stroke({0, 1}, Truth::Negative);
        session.save(0);
        QCOMPARE(digits(reload(session.ref()).annotations.truth), "4411224333");
        QVERIFY(reload(session.ref()).warnings.isEmpty());
    }

    void revertRestoresTheOriginalBytesAfterManySaves() {
        writeToseg(at(), {{1, 2, 3}, {{1, 1, 1}, {2, 2, 1}, {3, 2, 1}}, 0, {}}, 1);
        writeToseg(at(), {{}, {}, 3, {}}, 2);
        const auto before = snapshot(at("Roads-gt"));
        Session session(at(), state());
        for (const std::size_t frame : {0U, 1U}) {
            for (const Truth truth : {Truth::Negative, Truth::Road}) {
                session.stroke({1, 2}, truth, frame);
                session.save(frame);
            }
        }
        QCOMPARE(authorsRead(filesOf(session.ref(1)).labels), (Values{0, 1, 1}));
        QCOMPARE(segmentsOf(session.ref(1)), "4:4:0 1:1:2");
        for (const std::size_t frame : {0U, 1U}) {
            session.revert(frame);
            session.save(frame);
        }
        QCOMPARE(snapshot(at("Roads-gt")), before);
    }

    void otherDatasetsGetALabelFileOfOurs() {
        writeFile(at("a.pcd"), cloudText(3, {}, {0, 1, -1}));
        writeFile(at("kitti/00/velodyne/000000.bin"), QByteArray(48, '\x40'));
        writeFile(at("kitti/00/labels/000000.label"), encodeKittiLabels(std::vector<std::uint32_t>{40, 10, 10}));
        auto expected = snapshot(at());
        Session session(at(), state());
        for (const std::size_t frame : {0U, 1U}) {
            session.mark(Status::Done, frame);
            session.save(frame);
            QVERIFY(reload(session.ref(frame)).origin != TruthOrigin::OwnFile);
            session.stroke({2}, Truth::SecondPositive, frame);
            session.save(frame);
            QCOMPARE(reload(session.ref(frame)).annotations, *session.annotations(frame));
        }
        QCOMPARE(session.truth(0) + session.truth(1), "123153");
        auto found = snapshot(at());
        for (const char* ours :
             {"a.pcd.logos-labels", "kitti/00/logos-labels", "kitti/00/logos-labels/000000.logos-labels"}) {
            QCOMPARE(found.remove(ours), 1);
        }
        QCOMPARE(found, expected);
    }

    void aFileOfTheWrongLengthIsReplacedOnlyWhenAsked() {
        writeToseg(at(), {{1, 2}, {{1, 1, 1}, {2, 2, 1}}, 3, {}});
        Session session(at(), state());
        session.mark(Status::Flagged);
        QCOMPARE(session.trySave(), std::nullopt);
        session.stroke({0}, Truth::Negative);
        QCOMPARE(session.trySave(), SaveProblem::Unreadable);
        QCOMPARE(authorsRead(filesOf(session.ref()).labels), (Values{1, 2}));
        QCOMPARE(session.trySave(Overwrite::Yes), std::nullopt);
        QCOMPARE(authorsRead(filesOf(session.ref()).labels), (Values{4, 0, 0}));
        QCOMPARE(authorsRead(at("Roads-logos/easy/scan-1-gt-1.pcd.original")), (Values{1, 2}));
        QVERIFY(!session.saved(0)->problem);
    }

    void someoneElsesChangeIsReplacedOnlyWhenAskedAndKept() {
        writeToseg(at(), storedByNo());
        Session session(at(), state());
        session.stroke({0}, Truth::Positive);
        session.save(0);
        session.stroke({1}, Truth::Positive);
        writeToseg(at(), storedByClass());
        const auto theirs = snapshot(at());
        QCOMPARE(session.trySave(), SaveProblem::ChangedOnDisk);
        QCOMPARE(snapshot(at()), theirs);
        QCOMPARE(session.trySave(Overwrite::Yes), std::nullopt);
        QCOMPARE(digits(reload(session.ref()).annotations.truth), "2211224333");
        QVERIFY(snapshot(at("Roads-logos")).values().contains(theirs["Roads-gt/easy/scan-1-gt-1.pcd"]));
    }

    void aNewerFormatIsNeverReplacedButSaveAsWorks() {
        const QByteArray newer = "{\"format\":\"logos-labels\",\"version\":3}\n";
        writeFile(at("a.pcd"), cloudText(2));
        writeFile(at("a.pcd.logos-labels"), newer);
        Session session(at("a.pcd"), state());
        session.stroke({0}, Truth::Road);
        QCOMPARE(session.trySave(Overwrite::Yes), SaveProblem::NewerFormat);
        session.saveAs(at("copy"));
        QCOMPARE(readFile(at("a.pcd.logos-labels")), newer);
        QCOMPARE(digits(reload(onlyFrame(at("copy/a.pcd"))).annotations.truth), "10");
    }

    void aReadOnlyDatasetIsEditedAndSavedElsewhere() {
        writeToseg(at(), storedByNo(), 1);
        writeToseg(at(), storedByNo(), 2);
        markSimulated(at());
        QFile::setPermissions(at("Roads-gt/easy"), QFile::ReadOwner | QFile::ExeOwner);
        const auto unlock =
            qScopeGuard([&] { QFile::setPermissions(at("Roads-gt/easy"), QFile::Permissions(0x7700)); });
        const auto before = snapshot(at());
        Session session(at("Roads/easy"), state());
        const Edit edit = session.stroke({0}, Truth::Positive);
        QCOMPARE(session.trySave(), SaveProblem::ReadOnly);

        const QString copy = m_folder->filePath("copy");
        QVERIFY_THROWS_EXCEPTION(SaveError, session.saveAs(at()));
        QVERIFY_THROWS_EXCEPTION(Cancelled, session.saveAs(copy, [](std::size_t done, std::size_t) {
            if (done == 1) {
                throw Cancelled();
            }
        }));
        QVERIFY(snapshot(copy).isEmpty() && session.isModified(0));
        session.saveAs(copy);
        std::vector<FrameRef> reopened = openDataset(session.dataset().path).frames;
        for (std::size_t frame = 0; frame < reopened.size(); ++frame) {
            QCOMPARE(filesOf(session.ref(frame)).labels, filesOf(reopened[frame]).labels);
            reopened[frame].source = session.ref(frame).source;
        }
        QCOMPARE(session.dataset().frames, reopened);
        QCOMPARE(digits(reload(session.ref()).annotations.truth), "2111224333");
        QVERIFY(!session.isModified(0) && unsavedDatasets(state()).empty());

        session.make(edit.inverse());
        session.stroke({0}, Truth::Positive, 1);
        session.save(0);
        session.save(1);
        QCOMPARE(authorsRead(copy + "/Roads-gt/easy/scan-1-gt-1.pcd"), storedByNo().values);
        QCOMPARE(snapshot(at()), before);
    }

    void aReadOnlyLabelFileStays() {
        QFile::setPermissions(tosegSegmentsPath(filesOf(onlyFrame(writeToseg(at(), storedByNo()))).labels),
                              QFile::ReadOwner);
        const auto before = snapshot(at());
        Session session(at(), state());
        session.stroke({0}, Truth::Positive);
        QCOMPARE(session.trySave(), SaveProblem::ReadOnly);
        QCOMPARE(snapshot(at()), before);
    }

    void anotherUsersDatasetIsReadOnly() {
        writeToseg(at(), storedByNo());
        QFile::setPermissions(m_folder->path(), QFile::Permissions(0x7777));
        const auto user = withoutPrivileges();
        if (QFileInfo(at()).ownerId() == geteuid() || !QFileInfo(at("Roads")).isReadable()) {
            QSKIP("needs root, to become another user");
        }
        Session session(at(), state());
        session.stroke({0}, Truth::Positive);
        QCOMPARE(session.trySave(), SaveProblem::ReadOnly);
    }

    void saveAsFailsWhenTheCloudsAreGone() {
        const QString cloud = writeToseg(at(), storedByNo());
        Session session(at(), state());
        session.stroke({0}, Truth::Positive);
        QFile::remove(cloud);
        QVERIFY_THROWS_EXCEPTION(SaveError, session.saveAs(m_folder->filePath("copy")));
        QVERIFY(session.isModified(0) && session.ref().path == cloud);
    }

    void largeCloudsAreLinkedAndTheirLabelsAreNot() {
        const QString cloud = writeToseg(at(), storedByNo());
        Session session(at(), state());
        QVERIFY(QFile::resize(cloud, qint64{3} << 29)); // Sparse, so it takes no space.
        session.stroke({0}, Truth::Positive);
        session.saveAs(m_folder->filePath("copy"));
        QCOMPARE(QFileInfo(session.ref().path).symLinkTarget(), cloud);
        QCOMPARE(authorsRead(filesOf(onlyFrame(session.ref().path)).labels).at(0), 2);
        QCOMPARE(authorsRead(filesOf(onlyFrame(cloud)).labels), storedByNo().values);
    }

    void aSecondStudioIsKeptOutOfTheSameFrames() {
        const QString cloud = writeToseg(at(), storedByNo());
        writeToseg(at(), storedByNo(), 1, "hard");
        QVERIFY(QFile::link(at(), m_folder->filePath("link")));
        std::optional<Session> first(std::in_place, at("Roads/easy"), state());
        for (const QString& path : {at(), at("Roads"), at("Roads/easy"), cloud, m_folder->filePath("link")}) {
            QCOMPARE(Session(path, state()).lockError()->problem(), SaveProblem::Locked);
        }
        QVERIFY(!Session(at("Roads/hard"), state()).lockError());

        Session second(cloud, state());
        second.stroke({0}, Truth::Positive);
        QCOMPARE(second.trySave(Overwrite::Yes), SaveProblem::Locked);
        first.reset();
        QVERIFY(second.retryLock() && second.recoverable().empty());
        QCOMPARE(second.trySave(), std::nullopt);
    }

    void newFilesFollowTheAuthorsRule() {
        const TosegFiles files = encodeToseg(truthOf("013425"));
        writeFile(at("a.pcd"), files.labels);
        QCOMPARE(authorsRead(at("a.pcd")), (Values{0, 1, 3, 4, 2, 2}));
        QCOMPARE(mismatch(decodeSegments({}, *files.json), {{1, 1}, {2, 2}, {3, 1}, {4, 1}}, StoredBy::Class), 0);
    }
};

QTEST_GUILESS_MAIN(SavingTest)
#include "saving_test.moc"
