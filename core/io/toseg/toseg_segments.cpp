#include "core/io/toseg/toseg_segments.h"

#include "core/io/error.h"
#include "core/io/json.h"
#include "core/io/parse/numbers.h"
#include "core/language/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace logos::io {
namespace {

constexpr std::array<std::string_view, 5> kClassNames{"", "green", "red", "pink", "blue"};
constexpr double kLargestNumber = 1e9;

Json parseDocument(const QString& path, const QByteArray& json) {
    Input input(path, json);
    return readJson(input);
}

Json& segmentList(const QString& path, Json& document) {
    const auto hasList = [](const Json& entry) { return entry.contains("segments") && entry["segments"].is_array(); };
    if (hasList(document)) {
        return document["segments"];
    }
    if (!document.is_array() || std::count_if(document.begin(), document.end(), hasList) != 1) {
        throw FileError(path, Core::tr("The JSON does not hold exactly one list named \"segments\"."));
    }
    return (*std::find_if(document.begin(), document.end(), hasList))["segments"];
}

std::optional<int> numberAt(const Json& object, const char* key) {
    if (!object.contains(key)) {
        return std::nullopt;
    }
    const Json& value = object[key];
    const double number = value.is_number()   ? value.get<double>()
                          : value.is_string() ? parseNumber(value.get<std::string>()).value_or(-1)
                                              : -1;
    if (number >= 0 && number <= kLargestNumber && number == std::floor(number)) {
        return static_cast<int>(number);
    }
    return std::nullopt;
}

// A segment that was drawn but never given a class is unlabelled.
int classOf(const Json& segment) {
    if (const std::optional<int> number = numberAt(segment, "classNumber")) {
        return *number;
    }
    if (!segment.contains("className") || !segment["className"].is_string()) {
        return 0;
    }
    const auto* const named = std::ranges::find(kClassNames, segment["className"].get<std::string>());
    return named == kClassNames.end() ? 0 : static_cast<int>(named - kClassNames.begin());
}

Json newEntry(const Segment& segment) {
    return {{"trackName", std::to_string(segment.no)},
            {"contour", {{"pointN", segment.points}, {"points", Json::array()}}},
            {"no", segment.no},
            {"type", "SEGMENTATION"},
            {"className", kClassNames.at(segment.classNumber)},
            {"classNumber", segment.classNumber},
            {"classValues", Json::array()}};
}

/// The width of the first indented line, or -1 for JSON on one line.
int indentOf(const QByteArray& json) {
    const qsizetype line = json.trimmed().indexOf("\n ");
    const QByteArray start = json.trimmed().mid(line + 1, 16);
    return line < 0 ? -1
                    : static_cast<int>(std::ranges::find_if(start, [](char c) { return c != ' '; }) - start.begin());
}

std::int64_t countOf(const ValueCounts& counts, int value) {
    const auto found = counts.find(value);
    return found == counts.end() ? 0 : found->second;
}

} // namespace

Segments decodeSegments(const QString& path, const QByteArray& json) {
    Json document = parseDocument(path, json);
    Segments segments;
    for (const Json& entry : segmentList(path, document)) {
        const std::optional<int> no = numberAt(entry, "no");
        const std::optional<int> points =
            entry.contains("contour") ? numberAt(entry["contour"], "pointN") : std::nullopt;
        if (!no || !points) {
            throw FileError(path, Core::tr("Segment %1 of the JSON lacks a whole number for \"no\" or \"pointN\".")
                                      .arg(segments.size() + 1));
        }
        segments.push_back({*no, classOf(entry), *points});
    }
    return segments;
}

QByteArray encodeSegments(const QString& path, const QByteArray& json, const Segments& segments) {
    Json document = parseDocument(path, json.isEmpty() ? R"([{"version":"1.0","instances":[],"segments":[]}])" : json);
    Json& list = segmentList(path, document);
    for (std::size_t i = 0; i < segments.size(); ++i) {
        if (i == list.size()) {
            list.push_back(newEntry(segments[i]));
        } else if (numberAt(list[i]["contour"], "pointN") != segments[i].points) {
            list[i]["contour"]["pointN"] = segments[i].points;
        }
    }
    QByteArray text = encodeJson(document, indentOf(json));
    if (!json.endsWith('\n')) {
        text.chop(1);
    }
    if (json.contains("\r\n")) {
        text.replace('\n', "\r\n");
    }
    return text;
}

std::int64_t mismatch(const Segments& segments, const ValueCounts& counts, StoredBy by) {
    ValueCounts differences = counts;
    for (const Segment& segment : segments) {
        differences[segment.value(by)] -= segment.points;
    }
    std::int64_t total = 0;
    for (const auto& [value, difference] : differences) {
        total += value == 0 ? 0 : std::abs(difference);
    }
    return total;
}

int valueForClass(Segments& segments, const ValueCounts& counts, int classNumber, StoredBy by) {
    const Segment* largest = nullptr;
    for (const Segment& segment : segments) {
        if (segment.classNumber == classNumber && (largest == nullptr || segment.points > largest->points)) {
            largest = &segment;
        }
    }
    if (largest != nullptr) {
        return largest->value(by);
    }
    const auto isTaken = [&](int no) {
        return std::ranges::count(segments, no, &Segment::no) > 0 || (by == StoredBy::Segment && counts.contains(no));
    };
    // While `no` equals the class, the file reads the same both ways.
    int no = classNumber;
    for (int next = 1; isTaken(no); ++next) {
        no = next;
    }
    return segments.emplace_back(Segment{no, classNumber, 0}).value(by);
}

void recount(Segments& segments, const ValueCounts& counts, StoredBy by) {
    std::map<int, std::vector<Segment*>> groups;
    for (Segment& segment : segments) {
        groups[segment.value(by)].push_back(&segment);
    }
    for (auto& [value, group] : groups) {
        std::ranges::stable_sort(group, std::greater(), &Segment::points);
        std::int64_t change = countOf(counts, value);
        for (const Segment* segment : group) {
            change -= segment->points;
        }
        for (Segment* segment : group) {
            const std::int64_t taken = std::max(change, -segment->points);
            segment->points += taken;
            change -= taken;
        }
    }
}

} // namespace logos::io
