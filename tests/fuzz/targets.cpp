#include "tests/fuzz/targets.h"

#include "core/dataset/kinds.h"
#include "core/dataset/placement_advice.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/parameter_file.h"
#include "core/io/pcd/pcd.h"
#include "core/io/ply/ply.h"
#include "core/io/scheme_file.h"
#include "core/io/text/csv.h"
#include "core/io/text/pose_text.h"
#include "core/io/toseg/toseg_labels.h"
#include "core/segment/validate.h"
#include "core/store/frame_files.h"
#include "core/store/journal.h"
#include "core/store/own_file.h"
#include "core/store/viewpoints.h"
#include "tests/core/io/reading.h"
#include "tests/core/io/samples.h"

#include <nlohmann/json.hpp>

#include <QFile>
#include <QTemporaryDir>

using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::store;

namespace logos::test {
namespace {

using enum Truth;

const std::vector kTruth{Road, Unlabelled, Negative, SecondPositive, Road, Positive};
constexpr char kBetweenFiles = '\x1E';

void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(promise);
    }
}

// Whatever is read must also survive what the programs do with it next.
void parseCloud(const char* name, const QByteArray& bytes) {
    const Frame frame = makeFrame(read(name, bytes));
    for (const Column& column : frame.table.columns) {
        require(column.bytes.size() == frame.table.rows * column.rowBytes(), "every column has every row");
    }
    for (const RaggedColumn& field : frame.table.ragged) {
        require(field.ends.size() == frame.table.rows && field.place <= frame.table.columns.size() &&
                    field.ends.back() * sizeOf(field.values.type) == field.values.bytes.size(),
                "every ragged column has every row");
    }
    suggestPlacement(frame);
    Input mesh("exported.ply", encodePly(frame.table));
    require(readPly(mesh).rows == frame.table.rows, "an export keeps every row");
    encodeCsv(frame.table);
    Input exported("exported.pcd", encodePcd(frame.table));
    require(
        std::ranges::equal(readPcd(exported).table.columns, frame.table.columns, {}, &Column::bytes, &Column::bytes),
        "an export keeps every value");
}

void parsePoses(const QByteArray& bytes) {
    Input input("pose.txt", bytes);
    if (bytes.contains(':')) {
        readCalibration(input);
    } else if (bytes.startsWith('#')) {
        readTrack(input);
    } else {
        readPose(input);
    }
}

void parseParameters(const QByteArray& bytes) {
    Input input("a.toml", bytes);
    require(!findProblem(readParameters(input).resolve(Preset::Road)), "accepted parameters can be run");
}

void parseScheme(const QByteArray& bytes) {
    Input input("a.toml", bytes);
    const Scheme scheme = readScheme(input);
    require(scheme.find(scheme.written[static_cast<std::size_t>(Road)]) != nullptr, "road can be written");
}

void parseJson(const QByteArray& bytes) {
    Input input("a.json", bytes);
    encodeJson(readJson(input));
}

void parseKittiLabels(const QByteArray& bytes) {
    Input input("a.label", bytes);
    require(encodeKittiLabels(readKittiLabels(input)) == bytes, "labels come back");
}

/// The bytes are a JSON file, `kBetweenFiles` and a label file.
void parseToseg(const QByteArray& bytes) {
    const qsizetype split = bytes.indexOf(kBetweenFiles);
    const TosegFiles files{bytes.mid(split + 1), split > 0 ? std::optional(bytes.left(split)) : std::nullopt};
    TosegContext context{"/nowhere/a-gt-1.pcd", kTruth.size(), {}, {}};
    TosegTruth read = decodeToseg(files, context);
    std::ranges::rotate(read.truth, read.truth.begin() + 1);
    read.truth.front() = Negative;
    context.known = read.storedBy;
    const TosegFiles saved = updateToseg(files, context, read.truth);
    try {
        require(decodeToseg(saved, context).truth == read.truth, "a save reads back");
    } catch (const FileError& error) {
        throw std::logic_error(error.what());
    }
}

void parseOwnFile(const QByteArray& bytes) {
    const OwnFile file = decodeOwnFile("a.logos-labels", bytes, kTruth.size());
    require(file.truth.empty() || file.truth.size() == kTruth.size(), "there is a label for each point");
    require(decodeOwnNotes("a.logos-labels", encodeOwnFile(file)) == file.notes, "notes come back");
}

void parseAndReplayJournal(const QByteArray& bytes) {
    JournalContent content = parseJournal("a.logos-journal", bytes);
    content.dropSaved("b");
    if (content.header.points < 10000) {
        Annotations annotations{std::vector(content.header.points, Road), {}};
        content.replay(annotations);
    }
}

FuzzTarget intentTarget() {
    static const FrameRef frame = [] {
        const QTemporaryDir root;
        makeFolder(root.filePath("a-gt"));
        return framesIn(root.filePath("a/raw-1.pcd")).front();
    }();
    return {"save-intent",
            [](const QByteArray& bytes) { afterIntent(frame, {}, bytes); },
            {encodeIntent(frame, {}, {"labels", "[]", std::nullopt})}};
}

void parseViewpoints(const QByteArray& bytes) {
    static const QTemporaryDir root;
    static const Dataset dataset{root.path(), "a", root.path(), framesIn(root.filePath("a.pcd"))};
    const QString path = root.filePath("logos-viewpoints.jsonl");
    writeScratch(path, bytes);
    QStringList problems;
    const std::vector<store::Viewpoint> listed = Viewpoints(dataset, root.filePath("state")).list(problems);
    if (!problems.isEmpty()) {
        throw FileError(path, problems.front());
    }
    require(std::ranges::all_of(listed, [](const store::Viewpoint& one) { return one.distance > 0 && one.frame == 0; }),
            "a viewpoint can be looked from");
}

QByteArrayList tosegSamples() {
    const TosegFiles byClass = encodeToseg(kTruth);
    const QByteArray bySegment = R"([{"segments":[{"no":1,"classNumber":1,"contour":{"pointN":3}},)"
                                 R"({"no":3,"classNumber":4,"className":"蓝","contour":{"pointN":1}},)"
                                 R"({"no":4,"classNumber":3,"contour":{"pointN":2}}]}])";
    return {*byClass.json + kBetweenFiles + byClass.labels, byClass.labels,
            bySegment + kBetweenFiles + "FIELDS seg\nSIZE 1\nTYPE U\nPOINTS 6\nDATA ascii\n1\n1\n1\n3\n4\n4\n"};
}

std::vector<FuzzTarget> makeTargets() {
    const Table table = read("a.csv", "x,y,z,ring\n1.5,2,3,7\n4,-5,6,7\nnan,0,0,7\n");
    const QByteArray pose = encodePose({.translation = {1.5, 2, 3}});
    const QByteArray views = "property list uchar short views\n";
    const FrameNotes notes{Status::Flagged, {{2, HintKind::NotRoad}}, {1, 3}, true};
    const QByteArray journal =
        R"({"format":"logos-journal","version":1,"dataset":"d","cloud":"c","points":6,"stamp":"a"})"
        "\n{\"runs\":[0,2,1,4],\"classes\":[null,7]}\n{\"saved_as\":\"b\"}\n"
        R"({"runs":[],"notes_before":{},"notes_after":{"status":"done","hints":[{"row":1,"kind":"road"}]}})"
        "\n";
    const QByteArray viewpoints =
        "{\"format\":\"logos-viewpoints\",\"version\":1}\n"
        R"({"name":"kerb","frame":"a.pcd","target":[1,-2.5,0],"heading":10,"pitch":35,"distance":4,)"
        R"("orthographic":false,"look":{"grid":true,"point-size":3,"color-by":"truth"}})";
    return {
        {"pcd",
         [](const QByteArray& bytes) { parseCloud("a.pcd", bytes); },
         {encodePcd(table), encodePcd(table, PcdEncoding::Ascii), encodePcd(table, PcdEncoding::Compressed)}},
        {"ply",
         [](const QByteArray& bytes) { parseCloud("a.ply", bytes); },
         {encodePly(table), ply("ascii", kVertices + kFaces, kText + "3 0 1 0\n"),
          ply("binary_big_endian", kFaces + kVertices, raw(quint8{1}, 0) + kFloats),
          ply("ascii", kVertices + views, "1 2 3 2 7 7\n4 5 6 0\n"),
          ply("binary_big_endian", kVertices + views, kFloats.left(12) + "\1ab" + kFloats.mid(12) + "\1cd")}},
        {"las",
         [](const QByteArray& bytes) { parseCloud("a.las", bytes); },
         {las(2, 1, QByteArray(16, '\1')), las(4, 6, QByteArray(21, '\1'), lasExtraBytes()),
          withExtendedRecord(las(4, 0, QByteArray(8, '\1')), "LASF_Projection", 34735, raw(0., 3076U, 1U))}},
        {"npy",
         [](const QByteArray& bytes) { parseCloud("a.npy", bytes); },
         {npy("'<f4'", "(2, 3)", kFloats), npy("'>f2'", "(2, 2, 3)", kFloats, "True"),
          npy("[('x', '<f4'), ('y', '>i2'), ('', '|V1'), ('z', '|u1'), ('n', '<u2', (2,))]", "(2,)", kFloats),
          npy("[('x', '|u1'), ('y', '|u1'), ('z', '|u1'), ('a', '|S1'), ('b', '<U2')]", "(2, 1)", kFloats)}},
        {"bin", [](const QByteArray& bytes) { parseCloud("a.bin", bytes); }, {scan(4, 5), scan(5, 120)}},
        {"text",
         [](const QByteArray& bytes) { parseCloud("a.txt", bytes); },
         {encodeCsv(table), "Title\n2\n//X [m];\"Y\";Z;kind\n1,5;2;3;a\n;;;\n4;-5;6;b # c\n", kText,
          ",0,1,2\n0,1.5,2.0,3.0\n1,4.0,-5.0,6.25\n"}},
        {"pose", parsePoses, {pose, "#\n" + pose.simplified(), "Tr: " + pose.simplified()}},
        {"toml", parseParameters, {encodeParameters(presetParameters(Preset::Offroad)) + "roi = [-1, 1.5, 2, 3]\n"}},
        {"scheme",
         parseScheme,
         {"instances = true\nclasses = [{id = 4, name = 'a', colour = '#010203', role = 'road'}]\n[write]\nroad = "
          "4\n"}},
        {"json", parseJson, {R"([{"a":[1,-2.5e3,null,true],"b":"\u7eff"}])"}},
        {"kitti-label", parseKittiLabels, {raw(40U, 0x10048U)}},
        {"toseg", parseToseg, tosegSamples()},
        {"own-labels",
         parseOwnFile,
         {encodeOwnFile({kTruth.size(), notes, kTruth, StoredBy::Segment}),
          encodeOwnFile({kTruth.size(), notes, kTruth, {}, {{{1, 2.5, 3}}}, {40, 40, kNoClass, -1, 7, 7}})}},
        {"journal", parseAndReplayJournal, {journal}},
        intentTarget(),
        {"viewpoints", parseViewpoints, {viewpoints}},
    };
}

} // namespace

void writeScratch(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    require(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size(), "the scratch file can be written");
}

bool FuzzTarget::accepts(const QByteArray& bytes) const {
    try {
        parse(bytes);
    } catch (const FileError& error) {
        require(!error.cause().isEmpty() && !error.message().contains('\n'), "a refusal is one line");
        require(!error.path().startsWith("exported."), "an export can be read");
        return false;
    }
    return true;
}

const std::vector<FuzzTarget>& fuzzTargets() {
    static const std::vector<FuzzTarget> targets = [] {
        std::vector<FuzzTarget> all = makeTargets();
        std::ranges::move(recordingTargets(), std::back_inserter(all));
        return all;
    }();
    return targets;
}

} // namespace logos::test
