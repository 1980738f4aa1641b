#include "core/io/pcd/pcd_header.h"

#include "core/io/limits.h"
#include "core/io/parse/lines.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace logos::io {
namespace {

// In the order of their enums.
constexpr std::string_view kTypeLetters = "IUIUIUIUFF";
constexpr std::array<std::string_view, 3> kEncodings{"ascii", "binary", "binary_compressed"};

/// The words of each header line, by its key in lower case.
using Entries = std::map<std::string, std::vector<std::string>, std::less<>>;

Entries readEntries(LineReader& lines, QByteArray& text) {
    constexpr std::array<std::string_view, 10> used{"fields", "columns", "size",      "type",   "count",
                                                    "width",  "height",  "viewpoint", "points", "data"};
    Entries entries;
    Words words;
    while (!entries.contains("data")) {
        const auto line = lines.next();
        if (!line || lines.offset() > kMaxHeaderBytes) {
            lines.input().fail(entries.empty() ? Core::tr("This is not a PCD file: it has no PCD header.")
                                               : Core::tr("The PCD header is cut off: it has no DATA line."));
        }
        text.append(*line).append('\n');
        splitWords(line->substr(0, line->find('#')), words, ",;");
        const std::string key = words.empty() ? "" : lowered(words.front());
        if (std::ranges::find(used, key) != used.end() &&
            !entries.try_emplace(key == "columns" ? "fields" : key, words.begin() + 1, words.end()).second) {
            lines.fail(Core::tr("The header has a second %1 line.").arg(excerpt(words.front())));
        }
    }
    return entries;
}

std::size_t toCount(const Input& input, std::string_view key, std::string_view word) {
    const auto count = parseInteger<std::size_t>(word);
    if (!count) {
        input.fail(
            Core::tr("\"%1\" in the header's %2 line is not a count.").arg(excerpt(word), toQString(key).toUpper()));
    }
    return *count;
}

std::optional<std::size_t> singleCount(const Input& input, const Entries& entries, std::string_view key) {
    const auto found = entries.find(key);
    if (found == entries.end()) {
        return std::nullopt;
    }
    std::string value;
    for (const std::string& word : found->second) {
        value += (value.empty() ? "" : " ") + word;
    }
    return toCount(input, key, value);
}

// The oldest headers leave out SIZE, TYPE or COUNT.
std::vector<std::string> perField(const Input& input, const Entries& entries, std::string_view key,
                                  const std::string& fallback) {
    const std::size_t fields = entries.at("fields").size();
    const auto found = entries.find(key);
    std::vector<std::string> words = found == entries.end() ? std::vector(fields, fallback) : found->second;
    if (words.size() != fields) {
        input.fail(Core::tr("The header has %1 FIELDS but %2 entries in %3.")
                       .arg(fields)
                       .arg(words.size())
                       .arg(toQString(key).toUpper()));
    }
    return words;
}

std::optional<ScalarType> typeOf(std::string_view letter, std::size_t size) {
    for (std::size_t index = 0; index < kTypeLetters.size(); ++index) {
        const auto type = static_cast<ScalarType>(index);
        if (lowered(kTypeLetters.substr(index, 1)) == lowered(letter) && sizeOf(type) == size) {
            return type;
        }
    }
    return std::nullopt;
}

Fields readFields(const Input& input, const Entries& entries) {
    if (!entries.contains("fields") || entries.at("fields").empty()) {
        input.fail(Core::tr("The PCD header names no FIELDS."));
    }
    const std::vector<std::string>& names = entries.at("fields");
    const std::vector<std::string> sizes = perField(input, entries, "size", "4");
    const std::vector<std::string> types = perField(input, entries, "type", "F");
    const std::vector<std::string> counts = perField(input, entries, "count", "1");
    Fields fields;
    for (std::size_t index = 0; index < names.size(); ++index) {
        const std::size_t size = toCount(input, "size", sizes[index]);
        const std::size_t count = toCount(input, "count", counts[index]);
        checkValueLimit(input, std::max(size, count));
        if (const std::optional<ScalarType> type = typeOf(types[index], size)) {
            fields.push_back({names[index], *type, count});
        } else if (names[index] == "_") {
            fields.push_back({"_", ScalarType::UInt8, size * count});
        } else {
            input.fail(Core::tr("Field %1 has TYPE %2 with SIZE %3, which PCD does not define.")
                           .arg(excerpt(names[index]), excerpt(types[index]), QString::number(size)));
        }
    }
    checkValueLimit(input, std::max(fields.size(), rowValues(fields)));
    if (std::ranges::all_of(fields, &Field::isPadding)) {
        input.fail(Core::tr("The PCD header names no FIELDS."));
    }
    return fields;
}

// Drivers leave WIDTH and HEIGHT at zero or stale, so POINTS decides; the data is checked against it later.
std::size_t readPointCount(const Input& input, const Entries& entries) {
    const auto width = singleCount(input, entries, "width");
    const std::size_t height = std::max<std::size_t>(singleCount(input, entries, "height").value_or(1), 1);
    if (const auto points = singleCount(input, entries, "points"); points && (*points != 0 || !width)) {
        return *points;
    }
    if (!width) {
        input.fail(Core::tr("The PCD header has neither POINTS nor WIDTH."));
    }
    checkPointLimit(input, std::max(*width, height));
    return *width * height;
}

std::size_t readHeight(const Input& input, const Entries& entries, std::size_t points) {
    const std::size_t height = singleCount(input, entries, "height").value_or(0);
    return height != 0 && points % height == 0 && singleCount(input, entries, "width") == points / height ? height : 1;
}

Viewpoint readViewpoint(Input& input, const Entries& entries) {
    const auto found = entries.find("viewpoint");
    Viewpoint viewpoint = kViewFromOrigin;
    if (found == entries.end()) {
        return viewpoint;
    }
    const auto isFinite = [](const std::string& word) { return std::isfinite(parseNumber(word).value_or(NAN)); };
    if (found->second.size() == viewpoint.size() && std::ranges::all_of(found->second, isFinite)) {
        std::ranges::transform(found->second, viewpoint.begin(), [](const auto& word) { return *parseNumber(word); });
    } else {
        input.warn(Core::tr("The VIEWPOINT line does not hold seven numbers, so it was ignored."));
    }
    return viewpoint;
}

PcdEncoding readEncoding(const Input& input, const std::vector<std::string>& words) {
    const std::string word = words.empty() ? "" : lowered(words.front());
    const auto found = std::ranges::find(kEncodings, word);
    if (found == kEncodings.end()) {
        input.fail(Core::tr("DATA \"%1\" is none of ascii, binary and binary_compressed.").arg(excerpt(word)));
    }
    return static_cast<PcdEncoding>(found - kEncodings.begin());
}

} // namespace

PcdHeader readPcdHeader(LineReader& lines) {
    Input& input = lines.input();
    PcdHeader header;
    const Entries entries = readEntries(lines, header.text);
    if (!lines.isWide()) {
        header.text = input.read(0, lines.offset());
    }
    header.fields = readFields(input, entries);
    header.points = readPointCount(input, entries);
    checkPointLimit(input, header.points);
    header.height = readHeight(input, entries, header.points);
    header.viewpoint = readViewpoint(input, entries);
    header.encoding = readEncoding(input, entries.at("data"));
    return header;
}

PcdHeader makePcdHeader(const Table& table, PcdEncoding encoding) {
    PcdHeader header{fieldsOf(table), table.rows, table.height, table.viewpoint, encoding, {}};
    std::string names;
    std::string sizes;
    std::string types;
    std::string counts;
    for (const Field& field : header.fields) {
        names += ' ' + headerWord(field.name);
        sizes += ' ' + std::to_string(sizeOf(field.type));
        types += {' ', kTypeLetters[static_cast<std::size_t>(field.type)]};
        counts += ' ' + std::to_string(field.count);
    }
    std::string viewpoint;
    for (const double value : table.viewpoint) {
        viewpoint += ' ' + formatNumber(value);
    }
    header.text = QByteArray::fromStdString(
        "# .PCD v0.7 - Point Cloud Data file format\nVERSION 0.7\nFIELDS" + names + "\nSIZE" + sizes + "\nTYPE" +
        types + "\nCOUNT" + counts + "\nWIDTH " + std::to_string(table.rows / table.height) + "\nHEIGHT " +
        std::to_string(table.height) + "\nVIEWPOINT" + viewpoint + "\nPOINTS " + std::to_string(table.rows) +
        "\nDATA " + std::string(kEncodings.at(static_cast<std::size_t>(encoding))) + '\n');
    return header;
}

} // namespace logos::io
