#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <map>
#include <vector>

namespace logos::io {

/// What the values of a TOSeg label file are: class numbers, or the `no` of segments.
enum class StoredBy : std::uint8_t { Class, Segment };

/// One entry of the labelling service's JSON.
struct Segment {
    int no = 0;
    int classNumber = 0;
    std::int64_t points = 0;

    int value(StoredBy by) const { return by == StoredBy::Class ? classNumber : no; }
};

using Segments = std::vector<Segment>;

/// How often each value occurs in a label file.
using ValueCounts = std::map<int, std::int64_t>;

/// Throws `FileError`.
Segments decodeSegments(const QString& path, const QByteArray& json);

/// The JSON with new counts for the segments that it had, and the further ones appended. All else in it stays.
/// An empty `json` starts a new file.
QByteArray encodeSegments(const QString& path, const QByteArray& json, const Segments& segments);

/// The points by which the counts differ from the segments'. Zero, for unlabelled, need not have a segment.
std::int64_t mismatch(const Segments& segments, const ValueCounts& counts, StoredBy by);

/// The value that newly labelled points of a class get. Adds a segment when the class has none.
int valueForClass(Segments& segments, const ValueCounts& counts, int classNumber, StoredBy by);

/// Makes the segments' counts true. Among segments that share a value, the largest take the change.
void recount(Segments& segments, const ValueCounts& counts, StoredBy by);

} // namespace logos::io
