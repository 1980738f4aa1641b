#include "core/io/parameter_file.h"
#include "core/store/frame_files.h"
#include "tests/core/store/session.h"
#include "tests/release/released_files.h"

#include <QTest>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::store;
using namespace logos::test;

/// What users stored with release 1.0.0 opens whole.
class StoredFilesTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return m_files->at(name); }
    QString truthOfRelease(const QString& frame) const { return m_files->truth(frame); }
    void leaveJournal(const QString& frame) const {
        m_files->leaveJournal(frame, "toseg/Simulated-Offroad-logos/mine/" + frame + ".logos-labels");
    }

    std::optional<ReleasedFiles> m_files;

private slots:
    void init() { m_files.emplace("1.0.0", "/tmp/logos-v1"); }

    void aLabelFileOpensAndTakesFurtherEdits() {
        const FrameNotes notes{Status::Flagged, {{184, HintKind::Road}, {109, HintKind::Road}}, {}, true};
        Session session(at("loose"), at("state"));
        QVERIFY(session.dataset().simulated && !session.saved(0)->problem);
        QCOMPARE(session.truth(), truthOfRelease("scan"));
        QVERIFY(session.annotations(0)->notes == notes);

        session.stroke({0}, Truth::Negative);
        session.save(0);
        const Annotations saved = reload(session.ref()).annotations;
        QCOMPARE(digits(saved.truth), '4' + truthOfRelease("scan").mid(1));
        QVERIFY(saved.notes == notes);
    }

    void aHalfFinishedSaveIsReadAndThenFinished() {
        leaveJournal("raw-mine-1");
        const FrameRef frame = openDataset(at("toseg")).frames.at(0);
        const auto isWhole = [&] {
            const LoadedAnnotations loaded = reload(frame);
            return digits(loaded.annotations.truth) == truthOfRelease("raw-mine-1") && loaded.warnings.isEmpty() &&
                   loaded.annotations.notes.status == Status::Done;
        };
        QVERIFY(hasInterruptedSave(frame) && isWhole());
        Session session(at("toseg"), at("state"));
        QVERIFY(!hasInterruptedSave(frame) && isWhole());
        QVERIFY(session.recoverable().empty()); // The journal's edits are those that were saved.
        session.revert();
        QVERIFY(session.truth() != truthOfRelease("raw-mine-1"));
    }

    void aJournalLeftByAKillIsRecovered() {
        leaveJournal("raw-mine-2");
        QCOMPARE(unsavedDatasets(at("state")).size(), 1);
        Session session(at("toseg"), at("state"));
        const Recoverable offer = session.recoverable().at(0);
        QVERIFY(offer.frame == 1 && offer.gestures == 2 && !offer.changedOnDisk && !offer.isDamaged);
        QCOMPARE(session.restore(1).rows.size(), 6);
        QCOMPARE(session.truth(1), truthOfRelease("raw-mine-2"));
        QVERIFY(session.annotations(1)->notes == FrameNotes({Status::Flagged, {}, {}, true}));
    }

    void aPresetKeepsEveryValue() {
        const Parameters expected{Preset::Offroad, Method::Logos,          10, 4, 0.2, 0.12, 12, true,
                                  false,           Box2{-5, 40, -12, 12.5}};
        QVERIFY(readParameters(at("preset.toml")).resolve(Preset::Road) == expected);
    }
};

QTEST_GUILESS_MAIN(StoredFilesTest)
#include "stored_files_test.moc"
