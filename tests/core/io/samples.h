#pragma once

#include "tests/core/io/reading.h"

#include <cmath>
#include <random>

namespace logos::test {

// Files built by hand from the specifications, without the writers of core/io.

inline const QByteArray kFloats = raw(1.5F, 2.F, 3.F, 4.F, -5.F, 6.F);
inline const QByteArray kText = "1.5 2 3\n4 -5 6\n";
inline const QByteArray kXyz = "FIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nCOUNT 1 1 1\n";
inline const QByteArray kVertices = "element vertex 2\nproperty float x\nproperty float y\nproperty float z\n";
inline const QByteArray kFaces = "element face 1\nproperty list uchar int vertex_indices\n";

inline QByteArray pcd(const QByteArray& fields, const QByteArray& encoding, const QByteArray& data,
                      const QByteArray& points = "2") {
    return "VERSION .7\n" + fields + "WIDTH " + points + "\nHEIGHT 1\nPOINTS " + points + "\nDATA " + encoding + '\n' +
           data;
}

inline QByteArray ply(const QByteArray& format, const QByteArray& elements, const QByteArray& data) {
    return "ply\nformat " + format + " 1.0\ncomment end_header\n" + elements + "end_header\n" + data;
}

inline QByteArray npy(const QByteArray& type, const QByteArray& shape, const QByteArray& data,
                      const QByteArray& fortran = "False") {
    const QByteArray header = "{'descr': " + type + ", 'fortran_order': " + fortran + ", 'shape': " + shape + ", }  \n";
    return "\x93NUMPY" + raw(quint8{1}, quint8{0}, static_cast<quint16>(header.size())) + header + data;
}

inline QByteArray swapped(QByteArray floats) {
    for (char* value = floats.data(); value != floats.end(); value += 4) {
        std::reverse(value, value + 4);
    }
    return floats;
}

inline QByteArray patched(QByteArray bytes, qsizetype at, const QByteArray& patch) {
    return bytes.replace(at, patch.size(), patch);
}

/// `rest` follows the coordinates in both records, and `record` is one variable-length record.
inline QByteArray las(quint8 minor, quint8 format, const QByteArray& rest, const QByteArray& record = {}) {
    QByteArray header = QByteArray("LASF").leftJustified(minor == 4 ? 375 : 227, '\0');
    header = patched(header, 24, raw(quint8{1}, minor));
    header = patched(header, 94,
                     raw(static_cast<quint16>(header.size()), static_cast<quint32>(header.size() + record.size()),
                         record.isEmpty() ? 0U : 1U, format, static_cast<quint16>(12 + rest.size())));
    header = minor == 4 ? patched(header, 247, raw(quint64{2})) : patched(header, 107, raw(2U));
    header = patched(header, 131, raw(0.5, 0.25, 1.0, 1.0, 0.0, -10.0));
    return header + record + raw(1, 8, 13) + rest + raw(6, -20, 16) + rest;
}

inline QByteArray lasRecord(const QByteArray& user, quint16 id, const QByteArray& content, qsizetype headerBytes = 54) {
    return patched(patched(QByteArray(headerBytes, '\0'), 2, user), 18, raw(id, static_cast<quint16>(content.size()))) +
           content;
}

/// Describes one field, "echo width": an int16, or else that LAS `type`, with scale 0.5 and offset 10.
inline QByteArray lasEchoWidth(quint8 type = 4) {
    return patched(patched(QByteArray(192, '\0'), 2, raw(type, '\x18') + "echo width"), 112, raw(0.5, 2., 0., 10.));
}

inline QByteArray lasExtraBytes() {
    return lasRecord("LASF_Spec", 4, lasEchoWidth());
}

/// Puts an extended record after the points of a LAS 1.4 file.
inline QByteArray withExtendedRecord(const QByteArray& file, const QByteArray& user, quint16 id,
                                     const QByteArray& content) {
    return patched(file, 235, raw(static_cast<quint64>(file.size()), 1U)) + lasRecord(user, id, content, 60);
}

/// A ring of road as bare floats.
inline QByteArray scan(int floats, int points, bool isShuffled = false) {
    std::mt19937 random(1);
    QByteArray bytes;
    for (int index = 0; index < points; ++index) {
        const auto step = static_cast<float>(isShuffled ? random() % 5000 : index);
        const float range = 5 + static_cast<float>(random() % 100) / (isShuffled ? 3.F : 100.F);
        bytes += raw(range * std::cos(step / 100), range * std::sin(step / 100), -1.7F + range / 50,
                     static_cast<float>(random() % 100) / 100, static_cast<float>(index % 32), 7.F)
                     .left(4 * qsizetype{floats});
    }
    return bytes;
}

} // namespace logos::test
