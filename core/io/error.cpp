#include "core/io/error.h"

namespace logos::io {

FileError::FileError(const QString& path, const QString& cause)
    : std::runtime_error((path + ": " + cause).toStdString()), m_path(path), m_cause(cause) {}

} // namespace logos::io
