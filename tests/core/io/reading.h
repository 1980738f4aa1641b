#pragma once

#include "core/io/error.h"
#include "core/io/file.h"
#include "core/io/read.h"

#include <QDirIterator>
#include <QList>
#include <QMap>

namespace logos::test {

using Values = QList<double>;

/// The bytes of the values, little-endian.
template <typename... T>
QByteArray raw(T... values) {
    QByteArray bytes;
    (bytes.append(reinterpret_cast<const char*>(&values), sizeof values), ...);
    return bytes;
}

inline Table read(const QString& name, const QByteArray& bytes, const io::ReadOptions& options = {}) {
    io::Input input(name, bytes);
    return io::readTable(input, options);
}

inline QString warningsOf(const QString& name, const QByteArray& bytes) {
    io::Input input(name, bytes);
    io::readTable(input);
    return input.warnings().join(' ');
}

/// Empty when the table has no such field.
inline Values valuesOf(const Table& table, std::string_view name) {
    Values values;
    const Column* column = table.find(name);
    for (std::size_t index = 0; column != nullptr && index < table.rows * column->count; ++index) {
        values.append(column->value(index / column->count, index % column->count));
    }
    return values;
}

/// The rows of a text field; empty when the table has no such field.
inline QByteArrayList textsOf(const Table& table, std::string_view name) {
    QByteArrayList texts;
    for (const RaggedColumn& field : table.ragged) {
        for (std::size_t row = 0; row < table.rows && field.values.name == name; ++row) {
            texts.append(QByteArrayView(field.bytesOf(row)).toByteArray());
        }
    }
    return texts;
}

/// All x, then all y, then all z.
inline Values coordinatesOf(const Table& table) {
    return valuesOf(table, "x") + valuesOf(table, "y") + valuesOf(table, "z");
}

/// By their paths from `folder`.
inline QMap<QString, QByteArray> filesBelow(const QString& folder) {
    QMap<QString, QByteArray> files;
    for (QDirIterator file(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); file.hasNext();) {
        const QString path = file.next();
        files[QDir(folder).relativeFilePath(path)] = io::readFile(path);
    }
    return files;
}

/// The message that `reader` refuses the bytes with; empty when it takes them.
template <typename Reader>
QString refusalOf(const QString& name, const QByteArray& bytes, Reader reader) {
    try {
        io::Input input(name, bytes);
        reader(input);
    } catch (const io::FileError& error) {
        return error.message();
    }
    return {};
}

inline QString refusalOf(const QString& name, const QByteArray& bytes) {
    return refusalOf(name, bytes, [](io::Input& input) { io::readTable(input); });
}

inline bool namesFileAndCause(const QString& message, const QString& name, const QString& cause) {
    return message.startsWith(name + ": ") && message.contains(cause) && !message.contains('\n');
}

} // namespace logos::test
