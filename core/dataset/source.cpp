#include "core/dataset/source.h"

#include "core/dataset/class_column.h"
#include "core/dataset/pose_file.h"
#include "core/io/error.h"
#include "core/io/parse/lines.h"
#include "core/io/parse/words.h"
#include "core/io/pcd/pcd.h"
#include "core/io/ply/ply.h"
#include "core/io/ply/ply_header.h"
#include "core/io/text/csv.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::dataset {
namespace {

struct LabelField {
    const Column* column = nullptr;
    std::shared_ptr<const Scheme> scheme; ///< Null when the field is not truth.
    bool isGuess = false;
};

LabelField labelFieldOf(const Table& points, const LabelScheme& scheme) {
    if (scheme == LabelScheme::None) {
        return {};
    }
    const Column* column = findLabelField(points, "label");
    if (const Column* exported = findLabelField(points, "logos_truth");
        exported != nullptr && (!scheme.named() || column == nullptr)) {
        return {exported, builtIn(BuiltIn::Toseg)};
    }
    return column == nullptr
               ? LabelField{}
               : LabelField{column, scheme.named() ? scheme.named() : guessScheme(*column), !scheme.named()};
}

bool isMesh(const QString& plyPath) {
    io::Input input(plyPath);
    io::LineReader lines(input);
    return std::ranges::any_of(io::readPlyHeader(lines).elements, [](const io::PlyElement& element) {
        return element.name != "vertex" && element.name != "camera" && element.count > 0; // PCL adds a camera.
    });
}

} // namespace

std::vector<FrameRef> framesOf(const std::shared_ptr<const Source>& source) {
    std::vector<FrameRef> frames = source->frames();
    for (FrameRef& frame : frames) {
        frame.source = source;
    }
    return frames;
}

SourceFiles filesOf(const FrameRef& frame) {
    SourceFiles files = frame.source->files(frame);
    if (frame.poseFile) {
        files.poses += frame.poseFile->files();
        files.poses.removeDuplicates();
    }
    return files;
}

SourceFiles Source::files(const FrameRef& frame) const {
    return {.root = io::folderOf(frame.path)};
}

Table Source::points(const FrameRef& frame, const io::ReadOptions& options, QStringList& warnings) const {
    return io::readTable(frame.path, options, &warnings);
}

SourceTruth Source::truth(const FrameRef& frame, const Table& points, const LabelScheme& scheme) const {
    const LabelField field = labelFieldOf(points, scheme);
    SourceTruth read = field.scheme ? readClasses(frame.path, *field.column, field.scheme) : SourceTruth{};
    read.isGuess = field.isGuess;
    const auto isLabel = [](const RaggedColumn& ragged) { return io::lowered(ragged.values.name) == "label"; };
    if (field.scheme && field.isGuess) {
        read.warnings.append(guessedSchemeWarning(frame.path, field.scheme));
    } else if (field.column == nullptr && scheme != LabelScheme::None && std::ranges::any_of(points.ragged, isLabel)) {
        read.warnings.append(
            frame.path + ": " +
            Core::tr("The label field is not read as truth, because it does not hold one number for each point."));
    }
    return read;
}

// The labels are a field of the cloud, so the cloud is the label file.
QByteArray Source::nativeLabels(const FrameRef& frame, const Table& points, const NewLabels& labels) const {
    const LabelField field = labelFieldOf(points, labels.scheme);
    if (!field.scheme) {
        throw io::FileError(
            frame.path,
            Core::tr("This cloud has no labels of its own to merge into. Choose another format, such as pcd."));
    }
    Table merged = points;
    const bool isChanged =
        mergeClasses(frame.path, merged.columns.at(field.column - points.columns.data()), *field.scheme, labels);
    if (!frame.place.isEmpty()) {
        return io::encodePcd(merged); // A scan of a recording has no file of its own to keep the form of.
    }
    if (!isChanged) {
        return io::readFile(frame.path, std::numeric_limits<std::size_t>::max());
    }
    const auto endsIn = [&](const char* suffix) { return frame.path.endsWith(suffix, Qt::CaseInsensitive); };
    if (endsIn(".pcd")) {
        return io::encodePcd(io::readPcd(frame.path).header, merged);
    }
    if (endsIn(".ply") && isMesh(frame.path)) {
        throw io::FileError(frame.path, Core::tr("This file holds more than points, and merging edits would drop the "
                                                 "rest. The format ply writes the points alone."));
    }
    if (endsIn(".ply") || endsIn(".csv")) {
        return endsIn(".ply") ? io::encodePly(merged) : io::encodeCsv(merged);
    }
    throw io::FileError(
        frame.path,
        Core::tr("Edits can be merged into a PCD, PLY or CSV cloud only. Choose another format, such as pcd."));
}

QString Source::namedBelow(const FrameRef& frame, const QString& openedFolder) const {
    return io::commonFolder(io::folderOf(openedFolder), files(frame).root);
}

} // namespace logos::dataset
