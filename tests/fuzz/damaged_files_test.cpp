#include "tests/fuzz/targets.h"

#include <QTest>

#include <random>

using namespace logos::test;

/// A quick, seeded run of the fuzz targets. A parser passes by accepting or refusing; anything else throws.
class DamagedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void samplesAreAccepted() {
        for (const FuzzTarget& target : fuzzTargets()) {
            for (const QByteArray& sample : target.samples) {
                QVERIFY2(target.accepts(sample), target.name);
            }
        }
    }

    void noCutOffBinaryCloudIsAccepted() {
        for (const FuzzTarget& target : fuzzTargets()) {
            if (QByteArrayList{"pcd", "ply", "las", "npy"}.contains(target.name)) {
                const QByteArray& sample = target.samples.front();
                for (qsizetype length = 0; length < sample.size(); ++length) {
                    QVERIFY2(!target.accepts(sample.left(length)), target.name);
                }
            }
        }
    }

    void oddSegmentNumbersNeverChangeASavedClass() {
        const auto accepts = [](const QByteArray& roadNo, const QByteArray& negativeNo) {
            const FuzzTarget& toseg = *std::ranges::find(fuzzTargets(), std::string_view("toseg"), &FuzzTarget::name);
            return toseg.accepts(R"([{"segments":[{"no":)" + roadNo +
                                 R"(,"classNumber":1,"contour":{"pointN":3}},)"
                                 R"({"no":)" +
                                 negativeNo +
                                 R"(,"classNumber":4,"contour":{"pointN":0}},)"
                                 R"({"no":7,"classNumber":0,"contour":{"pointN":3}}]}])"
                                 "\x1E"
                                 "FIELDS seg\nSIZE 1\nTYPE U\nPOINTS 6\nDATA ascii\n" +
                                 (roadNo + "\n7\n").repeated(3));
        };
        QVERIFY(accepts("0", "5"));
        QVERIFY(!accepts("5", "5"));
        QVERIFY(!accepts("5", "300"));
    }

    void changedBytesAreAcceptedOrRefused() {
        std::mt19937 random(1);
        for (const FuzzTarget& target : fuzzTargets()) {
            for (int round = 0; round < 500; ++round) {
                QByteArray bytes = target.samples[round % target.samples.size()];
                const auto place = [&] { return static_cast<qsizetype>(random() % bytes.size()); };
                const char other = round % 2 == 0 ? bytes.at(place()) : static_cast<char>(random());
                bytes.replace(place(), round % 3, QByteArrayView(&other, 1));
                QVERIFY_THROWS_NO_EXCEPTION(target.accepts(bytes));
            }
        }
    }
};

QTEST_GUILESS_MAIN(DamagedFilesTest)
#include "damaged_files_test.moc"
