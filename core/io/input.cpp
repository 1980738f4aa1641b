#include "core/io/input.h"

#include "core/io/error.h"
#include "core/language/text.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>

namespace logos::io {

Input::Input(const QString& path) : m_path(path), m_device(std::make_unique<QFile>(path)) {
    const QFileInfo info(path);
    if (!info.exists()) {
        fail(Core::tr("There is no such file."));
    }
    if (!info.isFile()) {
        fail(info.isDir() ? Core::tr("This is a folder, not a file.") : Core::tr("This is not a regular file."));
    }
    if (!m_device->open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        fail(Core::tr("The file cannot be read: %1.").arg(m_device->errorString()));
    }
    m_size = static_cast<std::size_t>(m_device->size());
}

Input::Input(QString path, const QByteArray& bytes) : m_path(std::move(path)), m_size(bytes.size()) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    m_device = std::move(buffer);
}

Input::~Input() = default;

QByteArray Input::read(std::size_t offset, std::size_t count) {
    const auto wanted = static_cast<qint64>(std::min(count, bytesAfter(offset)));
    if (wanted == 0) {
        return {};
    }
    QByteArray bytes = m_device->seek(static_cast<qint64>(offset)) ? m_device->read(wanted) : QByteArray();
    if (bytes.size() != wanted) {
        fail(Core::tr("The file changed or the disk failed while it was being read."));
    }
    return bytes;
}

void Input::warn(const QString& sentence) {
    if (!m_warnings.contains(sentence)) {
        m_warnings.append(sentence);
    }
}

void Input::fail(const QString& cause) const {
    throw FileError(m_path, cause);
}

void Input::refuseLongerThan(std::size_t limit) const {
    if (m_size > limit) {
        fail(Core::tr("The file has %1 bytes; the limit for its kind is %2.").arg(m_size).arg(limit));
    }
}

} // namespace logos::io
