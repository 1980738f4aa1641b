#include "core/io/file.h"
#include "core/io/parameter_file.h"
#include "core/io/parse/lines.h"
#include "core/io/text/csv.h"
#include "core/io/text/pose_text.h"
#include "tests/core/io/reading.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>

using namespace logos;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::test;

namespace {

const QByteArray kRows = "1.5,2,3\n4,-5,6.25\n";
const QByteArray kPose = "0 -1 0 1.5\n1 0 0 2\n0 0 1 3\n0 0 0 1\n";
const Pose kTurn{{{{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}}, {1.5, 2, 3}};

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool hasMark = true) {
    return QStringEncoder(encoding, hasMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
}

void readBySuffix(Input& input) {
    if (input.path().endsWith(".pose")) {
        readPose(input);
    } else if (input.path().endsWith(".toml")) {
        readParameters(input);
    } else {
        readTable(input);
    }
}

ParameterChoices parametersIn(const QByteArray& text) {
    Input input("a.toml", text);
    return readParameters(input);
}

/// Thirty lines, with %1 a digit that recurs and %2 the line's number.
QByteArray rowsLike(const QByteArray& pattern) {
    QByteArray text;
    for (int row = 0; row < 30; ++row) {
        text += QByteArray(pattern).replace("%1", QByteArray::number(row % 7)).replace("%2", QByteArray::number(row)) +
                '\n';
    }
    return text;
}

void addText(const char* name, const QByteArray& bytes, const QString& cause = {}) {
    QTest::newRow(name) << bytes << cause;
}

void addTextColumns() {
    QTest::addColumn<QByteArray>("bytes");
    QTest::addColumn<QString>("cause");
}

} // namespace

class TextFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void readsClouds_data() {
        addTextColumns();
        addText("bare", kRows);
        addText("header", "X,Y,Z\n" + kRows);
        addText("spaces", "  1.5   2\t3 \r\n+4 \u22125 625e-2");
        addText("old Mac", "x y z\r1.5 2 3\r4 -5 6.25\r");
        addText("semicolons", "sep=;\nx;y;z;\n1,5;2;3;\n;;;\n4;-5,0;6,25;\n");
        addText("spaces and decimal commas", "1,5 2,0 3,0\n4,0 -5,0 6,25\n");
        addText("quotes", "\"x\",\"y\",\"z\"\n\"1,5\",\"2\",\"3\"\n\"4\",\"-5\",\"6,25\"\n");
        addText("title and units", "Scan 12 of 14 in 2024,,\n\nx,y,z\nm,m,m\n" + kRows);
        addText("dashes for units", "x,y,z\n-,-,-\n" + kRows);
        addText("comments", "# made by hand\n1.5 2 3 # first\n// second\n4 -5 6.25\n");
        addText("CloudCompare", "//Z,X,Y\n2\n3,1.5,2\n6.25,4,-5\n");
        addText("NumPy", "# columns: id x y z\n1 1.5 2 3\n2 4 -5 6.25\n");
        addText("two PTS scans", "1\n1.5 2 3 -90\n1\n4 -5 6.25 -80\n");
        addText("survey", "Point,Northing (m),Easting (m),Elevation,Code\nP1,2,1.5,3,kerb\nP2,-5,4,6.25,\"a, b\"\n");
        addText("ParaView", "i,Points:0,Points:1,Points:2\n7,1.5,2,3\n7,4,-5,6.25\n");
        addText("units apart", "x [m] y [m] z [m]\n1.5 2 3\n4 -5 6.25\n");
        addText("named points", "A 1.5 2 3\nB 4 -5 6.25\n");
        addText("pandas", ",0,1,2\n0,1.5,2.0,3.0\n1,4.0,-5.0,6.25\n");
        addText("rostopic", "%time,field.x,field.y,field.z\n9,1.5,2,3\n9,4,-5,6.25\n");
        addText("Ouster", "# RANGE (mm),X1 (m),Y1 (m),Z1 (m)\n9,1.5,2,3\n9,4,-5,6.25\n");
        addText("Chinese", "点号,X坐标,Y坐标,高程\n9,1.5,2,3\n9,4,-5,6.25\n");
        addText("inches", "code,x,y,z\n5\" nail,1.5,2,3\n6\" nail,4,-5,6.25\n");
        addText("joined files", "\xEF\xBB\xBFx,y,z\n1.5,2,3\n\xEF\xBB\xBFx,y,z\n4,-5,6.25\n\x1A");
        addText("UTF-16", encoded("x\ty\tz\t强度\r\n1.5\t2\t3\t0\r\n4\t-5\t6.25\t0\r\n", QStringConverter::Utf16LE));
        addText("unmarked UTF-16", encoded(kRows, QStringConverter::Utf16BE, false));
        addText("code page", "x;y;z;Intensit\xE4t\n1,5;2;3;0\n4;-5;6,25;0\n");
    }

    void readsClouds() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(coordinatesOf(read("a.txt", bytes)), (Values{1.5, 4, 2, -5, 3, 6.25}));
    }

    void refuses_data() {
        addTextColumns();
        addText("blank.csv", " \n\n", "empty");
        addText("prose.txt", "Dear reader,\nthis is no cloud.\n", "no row holds three numbers");
        addText("binary.xyz", raw(1.0, 2.0, 3.0), "binary");
        addText("cut.csv", kRows + "7,8", "Line 3: The row has 2 values where 3");
        addText("short first row.csv", "7,8\n" + kRows, "Line 1");
        addText("word in first row.csv", "7,eight,9\n" + kRows, "Line 1: \"eight\"");
        addText("other separator in first row.csv", "7 8 9\n" + kRows, "Line 1");
        addText("spreadsheet error.csv", "x,y,z\n#DIV/0!,8,9\n" + kRows, "Line 2: \"#DIV/0!\"");
        addText("count.pts", "3\n" + kRows, "promises 3 points, but it holds 2");
        addText("two signs.csv", "1.234;5,6;7\n", "thousands separators");
        addText("commas.csv", "1,5,2,0,3,0\n4,0,-5,0,6,25\n", "separators or decimal signs");
        addText("commas with header.csv", "x,y,z\n1,5,2,0,3,0\n", "names 3 columns, but the rows have 6");
        addText("numbered.txt", "1 .5 .5 .5\n2 .5 .5 .5\n3 .5 .5 .5\n", "point number");
        addText("degrees.csv", "lat,lon,alt\n" + kRows, "latitude");
        addText("other names.csv", "t,a,b,c\n1,2,3,4\n", "does not name x, y and z");
        addText("other names in a comment.csv", "# t,a,b,c\n1,2,3,4\n", "does not name x, y and z");
        addText("transposed.txt", (QByteArray("1.5 ").repeated(40) + '\n').repeated(3), "in columns");
        addText("no z.xyz", "x y intensity\n1 2 3\n", "does not name x, y and z");
        addText("matrix.txt", kPose, "pose");
        addText("grid.asc", "ncols 3\nnrows 1\n1 2 3\n", "Esri");
        addText("long.txt", QByteArray(1100000, '1'), "limit of 1048576 bytes");
        addText("short.pose", kPose.chopped(3), "has 15");
        addText("nan.pose", "nan" + kPose.mid(1), "\"nan\"");
        addText("transposed.pose", "1 0 0 0\n0 1 0 0\n0 0 1 0\n5 6 7 1\n", "transposed");
        addText("mirror.pose", "1 0 0 0 0 1 0 0 0 0 -1 0", "not a rotation");
        addText("empty.toml", "# nothing\n", "empty");
        addText("typo.toml", "window = 3\nepsd = 0.1\n", "Line 2: \"epsd\" is not a parameter");
        addText("range.toml", "eps_d = -1\n", "eps_d must lie between");
        addText("nan.toml", "eps_d = nan\n", "eps_d must lie between");
        addText("fraction.toml", "min_points = 5.5\n", "whole number");
        addText("quoted.toml", "window = \"4\"\n", "needs a number");
        addText("method.toml", "method = \"magic\"\n", "logos-robust");
        addText("box.toml", "roi = [1, 0, 0, 1]\n", "minimum");
        addText("twice.toml", "eps_d = 1\neps-d = 2\n", "twice");
        addText("comma.toml", "eps_d = 0,05\n", "Line 1");
        addText("newer.toml", "colour = 1\nformat_version = 2\n", "newer release");
    }

    void refuses() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        const QString message = refusalOf(QTest::currentDataTag(), bytes, readBySuffix);
        QVERIFY2(namesFileAndCause(message, QTest::currentDataTag(), cause), qPrintable(message));
    }

    void invalidRowsStay() {
        const Table table = read("a.csv", "x,y,z,i\n,,,5\nNaN,-nan(ind),1.#QNAN,NA\n0,0,0,7\n1,2,3,8\n");
        QCOMPARE(table.rows, 4U);
        QVERIFY(std::isnan(valuesOf(table, "z")[0]) && std::isnan(valuesOf(table, "z")[1]));
        QCOMPARE(valuesOf(table, "i")[3], 8.0);
    }

    void whatIsLeftOutOrGuessedIsSaid() {
        QVERIFY(warningsOf("a.csv", "x,y,z,label\n1,2,3,1\n1,2,3,l\n1,2,3,1\n").contains("label is kept as text"));
        QVERIFY(warningsOf("a.csv", "id,x,y,z\nA,1,2,3\n#7,1,2,3\n").contains("start like comments"));
        QVERIFY(warningsOf("a.txt", "# t a b c\n1 2 3 4\n").contains("first three columns"));
        QVERIFY(warningsOf("a.txt", rowsLike("%2.25 %1 2 3.5")).contains("never falls"));
        QVERIFY(warningsOf("a.txt", rowsLike("8.000%1 48.000%1 30%1")).contains("latitude"));
        QVERIFY(warningsOf("a.txt", rowsLike("%1 2 3.125").chopped(2)).contains("cut off"));
        QCOMPARE(warningsOf("a.txt", rowsLike("%1 2 3 0.125").chopped(1)), "");
        QCOMPARE(warningsOf("a.txt", rowsLike("%2 %1 3 200")), "");
        const QByteArray stamped = "x,y,z,t\n1,2,3,1700000000123456789\n";
        QCOMPARE(warningsOf("a.csv", stamped), "");
        QVERIFY(warningsOf("a.csv", stamped + "1,2,3,NA\n").contains("rounds its long integers"));
        QVERIFY(warningsOf("a.csv", "1,234;5,678;9,012\n").contains("decimal signs"));
        QCOMPARE(warningsOf("a.csv", "x;y;z\n1,234;5,678;0,012\n"), "");
    }

    void columnNumbersAreNoPoint() {
        const QByteArray text = "\t0\t1\t2\n" + rowsLike("%2\t%1.5\t2.0\t3.5");
        QCOMPARE(valuesOf(read("a.tsv", text), "y"), Values(30, 2));
        QCOMPARE(warningsOf("a.tsv", text), "The first line was taken as column numbers, not as a point.");
    }

    void textColumnsComeBackInTheirPlaces() {
        const QByteArray text = "name,x,y,z,note,ring\n\"#1\",1,2,3,\"a, \"\"b\"\"\",7\n路,4,5,6,,8\nC,7,8,9,-,9\n";
        const Table table = read("a.csv", text);
        QCOMPARE(textsOf(table, "note"), (QByteArrayList{"a, \"b\"", "", "-"}));
        QCOMPARE(encodeCsv(table), QByteArray(text).replace(",-,", ",'-,"));
        QCOMPARE(warningsOf("a.csv", text), "");
        QCOMPARE(textsOf(read("a.csv", "x,y,z,note\n1,2,3,hole # 4\n"), "note"), QByteArrayList{"hole # 4"});
    }

    void wordsMayFirstAppearFarDown() {
        const Table table =
            read("a.csv", "x,y,z,code,note,\n" + QByteArray("1,2,3,007,,\n").repeated(600) + "1,2,3,A7,b,c\n");
        QCOMPARE(textsOf(table, "code").mid(599), (QByteArrayList{"007", "A7"}));
        QCOMPARE(textsOf(table, "note").mid(599) + textsOf(table, "field_5").mid(599),
                 (QByteArrayList{"", "b", "", "c"}));
    }

    void linesSurviveTheEdgesOfBlocks() {
        const QString line = "路\U0001F6A7 1\r\n"; // An odd length, so that some edge falls at each place in it.
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE}) {
            Input input("a.txt", encoded(line.repeated(70000), encoding));
            QVERIFY(readText(input) == QString("路\U0001F6A7 1\n").repeated(70000).toStdString());
        }
    }

    void readsPoses() {
        for (const QByteArray& text : {kPose, kPose.chopped(8), encoded(kPose, QStringConverter::Utf16LE),
                                       QByteArray("# pose\n0;-1;0;1,5\n1;0;0;2\n0;0;1;3\n"),
                                       QByteArray("[[0., -1., 0., 1.5],\n [1, 0, 0, 2],\n [0, 0, 1, 3]]")}) {
            Input input("a.txt", text);
            QVERIFY2(readPose(input) == kTurn, text);
        }
        const QByteArray row = kPose.chopped(8).simplified() + '\n';
        Input rows("poses.txt", row + row);
        QCOMPARE(readTrack(rows).poses, (std::vector{kTurn, kTurn}));
        Input calibration("calib.txt", "P0: 7 0 6 0 0 7 1 0 0 0 1 0\nTr: " + row);
        QVERIFY(readCalibration(calibration) == kTurn);
    }

    void readsVersionOneOfParameterFiles() {
        const Parameters parameters =
            parametersIn(
                "format_version = 1\npreset = \"offroad\"\nmethod = \"ta-tos\"\neps_d = 0.1\neps_c = 0.2\nwindow = 6\n"
                "stride = 5.0\nmin_points = 9\npruning = false\nnormals = false\nroi = [-6, 20, -7.5, 8.5]\n")
                .resolve(Preset::Road);
        QVERIFY(parameters ==
                (Parameters{Preset::Offroad, Method::TaTos, 6, 5, 0.2, 0.1, 9, false, false, Box2{-6, 20, -7.5, 8.5}}));
    }

    void strongerChoicesWinAndTheStrideFollowsTheWindow() {
        const ParameterChoices file = parametersIn("EPS-D = 0.2 # H\xF6he\neps_c = 0.3\n");
        const Parameters parameters = parametersIn("eps_d = 0.1\nwindow = 5\n").over(file).resolve(Preset::Offroad);
        QCOMPARE((Values{parameters.epsD, parameters.epsC, parameters.stride}), (Values{0.1, 0.3, 2.5}));
        QCOMPARE(file.resolve(Preset::Offroad).window, 12.0);
    }

    void textInCsvStaysText() {
        QCOMPARE(csvCell("plain"), "plain");
        QCOMPARE(csvCell("=1+1"), "'=1+1");
        QCOMPARE(csvCell("a,\"b\""), "\"a,\"\"b\"\"\"");
    }

    void writingReplacesWholeFilesOnly() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("新 folder/a");
        writeFile(path, "old");
        writeFile(path, "new");
        QVERIFY_THROWS_EXCEPTION(FileError, writeFile(path + "/below", "bytes"));
        QVERIFY_THROWS_EXCEPTION(FileError, writeFile(folder.path(), "bytes"));
        QVERIFY_THROWS_EXCEPTION(FileError, readFile(path, 2));
        QCOMPARE(readFile(path), "new");
        QCOMPARE(QDir(folder.filePath("新 folder")).entryList(QDir::Files | QDir::Hidden), QStringList{"a"});
    }
};

QTEST_GUILESS_MAIN(TextFormatsTest)
#include "text_formats_test.moc"
