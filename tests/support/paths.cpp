#include "tests/support/paths.h"

#include <QDir>
#include <QFileInfo>

namespace logos::test {

QString sourcePath(const QString& relative) {
    return QDir::cleanPath(QDir(LOGOS_SOURCE_DIR).filePath(relative));
}

QString programPath(const QString& name) {
    return QDir(LOGOS_BIN_DIR).filePath(name);
}

QString realDataPath(const QString& relative) {
    const QString path = sourcePath("../shared/data/" + relative);
    return QFileInfo::exists(path) ? path : QString();
}

} // namespace logos::test
