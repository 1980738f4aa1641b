#pragma once

#include <QString>

#include <stdexcept>

namespace logos::io {

/// A file that cannot be read or written. Its message is one translated line: "PATH: cause".
class FileError : public std::runtime_error {
public:
    FileError(const QString& path, const QString& cause)
        : std::runtime_error((path + ": " + cause).toStdString()), m_path(path), m_cause(cause) {}

    const QString& path() const { return m_path; }
    const QString& cause() const { return m_cause; }
    QString message() const { return QString::fromUtf8(what()); }

private:
    QString m_path;
    QString m_cause;
};

} // namespace logos::io
