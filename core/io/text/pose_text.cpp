#include "core/io/text/pose_text.h"

#include "core/io/parse/lines.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
namespace {

constexpr double kRotationTolerance = 0.02; // Passes a rotation that was typed with two decimals.

void appendNumbers(const LineReader& lines, std::string_view line, std::vector<double>& numbers) {
    // NumPy and MATLAB print matrices in brackets, and spreadsheets may quote each number.
    std::string bare(line.substr(0, line.find('#')));
    std::ranges::replace_if(bare, [](char c) { return c == '[' || c == ']' || c == '"'; }, ' ');
    Words words;
    splitNumbers(bare, words);
    for (const std::string_view word : words) {
        const std::optional<double> number = parseNumber(word);
        if (!number || !std::isfinite(*number)) {
            lines.fail(Core::tr("\"%1\" in the pose is not a finite number.").arg(excerpt(word)));
        }
        numbers.push_back(*number);
    }
}

/// What is wrong with the numbers as a pose; empty when nothing is.
QString findFault(const std::vector<double>& m, Pose& pose) {
    if (m.size() != 12 && m.size() != 16) {
        return Core::tr("A pose has 16 numbers (4x4) or 12 (3x4), but this one has %1.").arg(m.size());
    }
    if (m.size() == 16 && length(Vec3d{m[12], m[13], m[14]}) + std::abs(m[15] - 1) > 1e-4) {
        return Core::tr("The last row of the pose is not 0 0 0 1; the matrix may be transposed.");
    }
    pose = {{{{m[0], m[1], m[2]}, {m[4], m[5], m[6]}, {m[8], m[9], m[10]}}}, {m[3], m[7], m[11]}};
    bool isRotation = pose.determinant() > 0;
    for (std::size_t row = 0; row < 3; ++row) {
        isRotation = isRotation && std::abs(length(pose.rows.at(row)) - 1) < kRotationTolerance &&
                     std::abs(dot(pose.rows.at(row), pose.rows.at((row + 1) % 3))) < kRotationTolerance;
    }
    return isRotation ? QString()
                      : Core::tr("The pose is not a rotation: it would stretch, flatten or mirror the cloud.");
}

Pose poseInLine(const LineReader& lines, const std::vector<double>& numbers) {
    Pose pose;
    if (const QString fault = findFault(numbers, pose); !fault.isEmpty()) {
        lines.fail(fault);
    }
    return pose;
}

/// A comment, or a line of names such as "timestamp,tx,ty".
bool isHeading(std::string_view line) {
    Words words;
    splitWords(line, words, ",;\"[]");
    return trimmed(line).starts_with('#') ||
           std::ranges::none_of(words, [](std::string_view word) { return parseNumber(word).has_value(); });
}

/// Calls `take` with the text above the rows and the numbers of each, which are as many as in the first.
template <typename Take>
void forEachRow(LineReader& lines, const Take& take) {
    std::string heading;
    std::optional<std::string_view> line;
    while ((line = lines.next()) && isHeading(*line)) {
        heading += lowered(*line);
    }
    for (std::size_t width = 0; line; line = lines.nextFilled()) {
        std::vector<double> numbers;
        appendNumbers(lines, *line, numbers);
        if (numbers.empty()) {
            continue;
        }
        if (width != 0 && numbers.size() != width) {
            lines.fail(Core::tr("This row has %1 numbers, but the first has %2.").arg(numbers.size()).arg(width));
        }
        width = numbers.size();
        take(heading, numbers);
    }
}

} // namespace

double inSeconds(double stamp) {
    constexpr double kFarFuture = 1e11;
    for (int unit = 0; unit < 3 && std::abs(stamp) > kFarFuture; ++unit) {
        stamp /= 1000;
    }
    return stamp;
}

Track readTrack(Input& input) {
    LineReader lines(input);
    Track track;
    forEachRow(lines, [&](std::string_view heading, std::vector<double>& numbers) {
        if (numbers.size() == 12 || numbers.size() == 16) {
            track.poses.push_back(poseInLine(lines, numbers));
            return;
        }
        if (numbers.size() != 8) {
            lines.fail(Core::tr("A row of poses has 12 numbers (KITTI) or 8 (TUM: stamp x y z qx qy qz qw), but this "
                                "one has %1.")
                           .arg(numbers.size()));
        }
        if (heading.find("qw") < heading.find("qx")) {
            std::ranges::rotate(std::span(numbers).last<4>(), std::span(numbers).last<4>().begin() + 1);
        }
        const std::optional<StampedPose> sample = stampedPose(inSeconds(numbers[0]), std::span(numbers).last<7>());
        if (!sample) {
            lines.fail(Core::tr("The row does not end in a position and a quaternion of length 1."));
        }
        track.byTime.push_back(*sample);
        track.poses.push_back(sample->pose());
    });
    if (track.poses.empty()) {
        input.fail(Core::tr("There is no pose in the file."));
    }
    std::ranges::sort(track.byTime, {}, &StampedPose::time);
    return track;
}

std::vector<double> readTimes(Input& input) {
    LineReader lines(input);
    std::vector<double> times;
    // Some lists put the scan's number before its stamp.
    forEachRow(lines, [&](std::string_view, const std::vector<double>& numbers) {
        times.push_back(inSeconds(numbers.back()));
    });
    return times;
}

QByteArrayList readRows(const QString& path, QByteArray& heading) {
    Input input(path);
    LineReader lines(input);
    QByteArrayList rows;
    while (const auto line = lines.next()) {
        if (const bool isRow = !isHeading(*line); isRow || rows.isEmpty()) {
            (isRow ? rows.emplace_back() : heading).append(*line).append('\n');
        }
    }
    return rows;
}

Pose readPose(Input& input) {
    LineReader lines(input);
    std::vector<double> numbers;
    while (const auto line = lines.nextFilled()) {
        appendNumbers(lines, *line, numbers);
        if (numbers.size() > 16) {
            lines.fail(Core::tr("A pose has 16 numbers (4x4) or 12 (3x4), but this one has more."));
        }
    }
    Pose pose;
    if (const QString fault = findFault(numbers, pose); !fault.isEmpty()) {
        input.fail(fault);
    }
    return pose;
}

Pose readPose(const QString& path) {
    Input input(path);
    return readPose(input);
}

std::optional<Pose> readCalibration(Input& input) {
    LineReader lines(input);
    while (const auto line = lines.nextFilled()) {
        const std::size_t colon = line->find(':');
        if (colon != std::string_view::npos && lowered(trimmed(line->substr(0, colon))) == "tr") {
            std::vector<double> numbers;
            appendNumbers(lines, line->substr(colon + 1), numbers);
            return poseInLine(lines, numbers);
        }
    }
    return std::nullopt;
}

bool isPose(const std::vector<double>& numbers) {
    Pose pose;
    return std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); }) &&
           findFault(numbers, pose).isEmpty();
}

QByteArray encodePose(const Pose& pose) {
    const std::array shifts{pose.translation.x, pose.translation.y, pose.translation.z};
    QByteArray text;
    for (std::size_t row = 0; row < 3; ++row) {
        const Vec3d turn = pose.rows.at(row);
        text.append(formatNumber(turn.x) + ' ' + formatNumber(turn.y) + ' ' + formatNumber(turn.z) + ' ' +
                    formatNumber(shifts.at(row)) + '\n');
    }
    return text + "0 0 0 1\n";
}

} // namespace logos::io
