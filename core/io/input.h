#pragma once

#include <QByteArray>
#include <QString>
#include <QStringList>

#include <cstddef>
#include <memory>

class QIODevice;

namespace logos::io {

/// The bytes that a parser reads, fetched on demand so that it can refuse a file before holding it in memory.
class Input {
public:
    /// Throws `FileError` unless `path` is a regular file that can be read.
    explicit Input(const QString& path);
    /// Bytes already in memory; `path` only names them in messages.
    Input(QString path, const QByteArray& bytes);
    ~Input();

    const QString& path() const { return m_path; }
    std::size_t size() const { return m_size; }
    std::size_t bytesAfter(std::size_t offset) const { return offset < m_size ? m_size - offset : 0; }

    /// `count` bytes, or as many as the file still holds.
    QByteArray read(std::size_t offset, std::size_t count);

    /// Throws `FileError`.
    [[noreturn]] void fail(const QString& cause) const;
    void refuseLongerThan(std::size_t limit) const;

    /// Records something that the user should know about a file that was read all the same, once.
    void warn(const QString& sentence);
    const QStringList& warnings() const { return m_warnings; }

private:
    QString m_path;
    std::unique_ptr<QIODevice> m_device;
    std::size_t m_size = 0;
    QStringList m_warnings;
};

} // namespace logos::io
