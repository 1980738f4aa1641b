#include "core/io/toseg/toseg_labels.h"

#include "core/io/error.h"
#include "core/io/file.h"
#include "core/io/label_count.h"
#include "core/io/paths.h"
#include "core/io/pcd/pcd.h"
#include "core/io/toseg/toseg_names.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
namespace {

constexpr int kLastClass = static_cast<int>(Truth::Negative);
constexpr int kNotANumber = -1;
constexpr int kDecidingFrames = 9;
constexpr int kMostFramesAsked = 200;

/// A label file, parsed.
struct Stored {
    PcdFile pcd;
    std::size_t column = 0;
    std::vector<int> values;
    std::optional<Segments> segments;
};

std::size_t labelColumn(const QString& path, const Table& table) {
    const Column* column = table.columns.size() == 1 ? table.columns.data() : table.find("seg");
    column = column != nullptr ? column : table.find("label");
    if (column == nullptr || column->count != 1) {
        throw FileError(path, Core::tr("This is not a label file: it has no field with one label for each point."));
    }
    return column - table.columns.data();
}

Stored parseLabels(const QString& path, const TosegFiles& files) {
    Input input(path, files.labels);
    Stored stored{readPcd(input), 0, {}, {}};
    stored.column = labelColumn(path, stored.pcd.table);
    for (std::size_t i = 0; i < stored.pcd.table.rows; ++i) {
        const double value = stored.pcd.table.columns[stored.column].value(i);
        const bool isNumber = value >= 0 && value <= 1e9 && value == std::floor(value);
        stored.values.push_back(isNumber ? static_cast<int>(value) : kNotANumber);
    }
    if (files.json) {
        stored.segments = decodeSegments(tosegSegmentsPath(path), *files.json);
    }
    return stored;
}

ValueCounts countValues(std::span<const int> values) {
    ValueCounts counts;
    for (const int value : values) {
        ++counts[value];
    }
    return counts;
}

std::optional<StoredBy> closerFit(const Segments& segments, const ValueCounts& counts) {
    const std::int64_t byClass = mismatch(segments, counts, StoredBy::Class);
    const std::int64_t bySegment = mismatch(segments, counts, StoredBy::Segment);
    if (byClass == bySegment) {
        return std::nullopt;
    }
    return byClass < bySegment ? StoredBy::Class : StoredBy::Segment;
}

std::optional<StoredBy> evidenceOf(const QString& path) {
    try {
        const Stored stored = parseLabels(path, {readFile(path), readFile(tosegSegmentsPath(path))});
        return closerFit(*stored.segments, countValues(stored.values));
    } catch (const FileError&) {
        return std::nullopt; // That frame reports its own trouble when it is opened.
    }
}

/// Asks the frames of the same subset, and those of the other subsets when these do not tell.
std::optional<StoredBy> askOtherFrames(const QString& path) {
    const QString subset = folderOf(path);
    for (const QString& folder : {subset, folderOf(subset)}) {
        if (folder != subset && !folder.endsWith(kTruthFolderSuffix)) {
            break;
        }
        std::vector<StoredBy> votes;
        int asked = 0;
        for (const QString& other : listFiles(folder)) {
            if (other != path && other.endsWith(".pcd") && votes.size() < kDecidingFrames &&
                ++asked <= kMostFramesAsked) {
                if (const std::optional<StoredBy> vote = evidenceOf(other)) {
                    votes.push_back(*vote);
                }
            }
        }
        if (!votes.empty()) {
            const bool bySegment = 2 * std::ranges::count(votes, StoredBy::Segment) > std::ssize(votes);
            return bySegment ? StoredBy::Segment : StoredBy::Class;
        }
    }
    return std::nullopt;
}

/// The class of each value that stands for one.
std::map<int, Truth> meanings(const Stored& stored, const ValueCounts& counts, StoredBy by) {
    std::map<int, Truth> classes;
    for (const auto& [value, count] : counts) {
        int number = value;
        if (by == StoredBy::Segment) {
            const auto segment = std::ranges::find(*stored.segments, value, &Segment::no);
            number = segment != stored.segments->end() ? segment->classNumber : value == 0 ? 0 : kNotANumber;
        }
        if (number >= 0 && number <= kLastClass) {
            classes[value] = static_cast<Truth>(number);
        }
    }
    return classes;
}

QString describeDoubt(bool fits, StoredBy by, bool followsOthers) {
    if (!fits) {
        return by == StoredBy::Class
                   ? Core::tr("The labels do not match the counts in the JSON. They are read as class numbers.")
                   : Core::tr("The labels do not match the counts in the JSON. They are read as segment numbers.");
    }
    if (!followsOthers) {
        return Core::tr("The labels could be class numbers or segment numbers, and no other frame tells. They are read "
                        "as class numbers.");
    }
    return by == StoredBy::Class ? Core::tr("The labels could be class numbers or segment numbers. They are read as "
                                            "class numbers, like those of the other frames.")
                                 : Core::tr("The labels could be class numbers or segment numbers. They are read as "
                                            "segment numbers, like those of the other frames.");
}

void chooseEncoding(const Stored& stored, const ValueCounts& counts, const TosegContext& context, TosegTruth& result) {
    const Segments& segments = *stored.segments;
    const std::optional<StoredBy> closer = closerFit(segments, counts);
    result.isAmbiguous = !closer && !std::ranges::equal(segments, segments, {}, &Segment::no, &Segment::classNumber);
    std::optional<StoredBy> chosen = closer;
    if (result.isAmbiguous) {
        chosen = context.known ? context.known : askOtherFrames(context.path);
    }
    result.storedBy = chosen.value_or(StoredBy::Class);
    const bool fits = mismatch(segments, counts, result.storedBy) == 0;
    const bool isGuess = result.isAmbiguous && !context.known &&
                         meanings(stored, counts, StoredBy::Class) != meanings(stored, counts, StoredBy::Segment);
    if (!fits || isGuess) {
        result.warnings.append(context.path + ": " + describeDoubt(fits, result.storedBy, chosen.has_value()));
    }
}

void refuseSharedNumbers(const QString& path, const Segments& segments) {
    std::map<int, int> classes;
    for (const Segment& segment : segments) {
        if (classes.try_emplace(segment.no, segment.classNumber).first->second != segment.classNumber) {
            throw FileError(tosegSegmentsPath(path),
                            Core::tr("The JSON is ambiguous: two segments of different classes have the number %1.")
                                .arg(segment.no));
        }
    }
}

TosegTruth decode(const Stored& stored, const TosegContext& context) {
    const std::vector<Row> rows = labelledRows(context.path, stored.values.size(), context.rows, context.invalidRows);
    const ValueCounts counts = countValues(stored.values);
    TosegTruth result;
    if (stored.segments) {
        chooseEncoding(stored, counts, context, result);
    }
    if (result.storedBy == StoredBy::Segment) {
        refuseSharedNumbers(context.path, *stored.segments);
    }
    const std::map<int, Truth> classes = meanings(stored, counts, result.storedBy);
    result.truth.assign(context.rows, Truth::Unlabelled);
    std::size_t unknown = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (const auto found = classes.find(stored.values[i]); found != classes.end()) {
            result.truth[rows[i]] = found->second;
        } else {
            ++unknown;
        }
    }
    for (const Row row : context.invalidRows) {
        result.truth[row] = Truth::Unlabelled;
    }
    if (unknown > 0) {
        result.warnings.append(
            context.path + ": " +
            Core::tr("Labels that are none of TOSeg's classes are shown as unlabelled. Their number is %1.")
                .arg(unknown));
    }
    return result;
}

int classNumberOf(Truth truth) {
    return static_cast<int>(truth == Truth::Obstacle ? Truth::Positive : truth);
}

void store(Column& column, std::size_t index, int value) {
    visitScalar(column.type, [&](auto zero) {
        const auto typed = static_cast<decltype(zero)>(value);
        std::memcpy(&column.bytes[index * sizeof typed], &typed, sizeof typed);
    });
}

QByteArray trueSegments(const QString& path, const QByteArray& json, Segments segments, std::span<const int> values,
                        StoredBy by) {
    const ValueCounts counts = countValues(values);
    for (int number = 1; number <= kLastClass; ++number) {
        if (by == StoredBy::Class && counts.contains(number)) {
            valueForClass(segments, counts, number, by);
        }
    }
    recount(segments, counts, by);
    return encodeSegments(tosegSegmentsPath(path), json, segments);
}

} // namespace

TosegFiles encodeToseg(std::span<const Truth> truth) {
    return replaceToseg({}, std::nullopt, truth);
}

TosegTruth decodeToseg(const TosegFiles& files, const TosegContext& context) {
    return decode(parseLabels(context.path, files), context);
}

TosegFiles updateToseg(const TosegFiles& files, const TosegContext& context, std::span<const Truth> truth) {
    Stored stored = parseLabels(context.path, files);
    const TosegTruth before = decode(stored, context);
    const std::vector<Row> rows = labelledRows(context.path, stored.values.size(), context.rows, context.invalidRows);
    const ValueCounts counts = countValues(stored.values);
    std::map<int, int> valueOfClass;
    // Zero means unlabelled, unless a segment has that number.
    if (before.storedBy == StoredBy::Class || std::ranges::count(*stored.segments, 0, &Segment::no) == 0) {
        valueOfClass[0] = 0;
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (truth[rows[i]] == before.truth[rows[i]]) {
            continue;
        }
        const int number = classNumberOf(truth[rows[i]]);
        if (!valueOfClass.contains(number)) {
            valueOfClass[number] =
                stored.segments ? valueForClass(*stored.segments, counts, number, before.storedBy) : number;
        }
        stored.values[i] = valueOfClass[number];
        Column& column = stored.pcd.table.columns[stored.column];
        store(column, i, stored.values[i]);
        if (column.value(i) != stored.values[i]) {
            throw FileError(
                context.path,
                Core::tr("The label field's type cannot hold the segment number %1.").arg(stored.values[i]));
        }
    }
    TosegFiles updated{encodePcd(stored.pcd.header, stored.pcd.table), std::nullopt};
    if (stored.segments) {
        updated.json = trueSegments(context.path, *files.json, *stored.segments, stored.values, before.storedBy);
    }
    return updated;
}

TosegFiles replaceToseg(const QString& path, const std::optional<QByteArray>& json, std::span<const Truth> truth) {
    std::vector<int> values(truth.size());
    std::ranges::transform(truth, values.begin(), classNumberOf);
    const std::vector<std::int64_t> wide(values.begin(), values.end());
    const QByteArray labels =
        encodePcd(Table{wide.size(), {Column::from<std::int64_t>("seg", ScalarType::Int64, wide)}});
    try {
        const Segments segments = json ? decodeSegments(path, *json) : Segments();
        return {labels, trueSegments(path, json.value_or(QByteArray()), segments, values, StoredBy::Class)};
    } catch (const FileError&) {
        return {labels, trueSegments(path, {}, {}, values, StoredBy::Class)};
    }
}

} // namespace logos::io
