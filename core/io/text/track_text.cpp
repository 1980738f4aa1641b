#include "core/io/text/track_text.h"

#include "core/io/error.h"
#include "core/io/parse/lines.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/words.h"
#include "core/io/text/pose_text.h"
#include "core/language/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace logos::io {
namespace {

constexpr std::size_t kLinesLookedAt = 200;
constexpr std::size_t kFewestGpsValues = 12; // KITTI's records have 30, and no cloud is one point with so many.

using NumberRow = std::vector<double>;

bool namesATrack(std::string_view header) {
    static const QRegularExpression orientation(
        R"((^|[^a-z])(q_?w|q_rs_w|orientation[._]w|yaw|heading|angular_velocity)([^a-z]|$))");
    static const QRegularExpression position(R"((^|[^a-z])lat(itude)?[^a-z](.*[^a-z])?lon(g|gitude)?([^a-z]|$))");
    static const QRegularExpression point(R"((^|[^a-z])(x|easting|intensity)([^a-z]|$))");
    const QString line = toQString(lowered(header));
    return !line.contains("intensity") &&
           (line.contains(orientation) || (line.contains(position) && !line.contains(point)));
}

/// With a normal and a small curvature, a point passes for a pose.
bool namesPoints(std::string_view header) {
    static const QRegularExpression point(R"(^[^a-z]*x[^a-z]+y[^a-z]+z([^a-z]|$)|intensity|normal)");
    return toQString(lowered(header)).contains(point);
}

/// A time, a position and a unit quaternion.
bool isTumRow(const NumberRow& row) {
    return row.size() == 8 && std::abs(std::hypot(std::hypot(row[4], row[5]), std::hypot(row[6], row[7])) - 1) < 1e-3;
}

bool areTumRows(const std::vector<NumberRow>& rows) {
    const auto goesBack = [](const NumberRow& a, const NumberRow& b) { return b.front() <= a.front(); };
    return std::ranges::all_of(rows, isTumRow) && std::ranges::adjacent_find(rows, goesBack) == rows.end();
}

bool holdsTrack(LineReader& lines) {
    std::vector<NumberRow> rows;
    Words words;
    for (std::optional<std::string_view> line; lines.lineNumber() < kLinesLookedAt && (line = lines.next());) {
        splitWords(*line, words, ",;");
        NumberRow row;
        for (const std::string_view word : words) {
            if (const std::optional<double> number = parseNumber(word)) {
                row.push_back(*number);
            }
        }
        if (!row.empty() && row.size() == words.size()) {
            rows.push_back(std::move(row));
        } else if (rows.empty() && words.size() > 2 && (namesATrack(*line) || namesPoints(*line))) {
            return namesATrack(*line);
        }
    }
    return !rows.empty() && (areTumRows(rows) || std::ranges::all_of(rows, isPose) ||
                             (lines.lineNumber() == 1 && rows.front().size() >= kFewestGpsValues));
}

} // namespace

bool isTrackText(const QString& path) {
    static const QRegularExpression text(R"(\.(txt|csv|tsv)$)", QRegularExpression::CaseInsensitiveOption);
    if (!path.contains(text)) {
        return false;
    }
    try {
        Input input(path);
        LineReader lines(input);
        return holdsTrack(lines);
    } catch (const FileError&) {
        return false; // Reading it as a frame says what is wrong.
    }
}

} // namespace logos::io
