#include "core/io/paths.h"

#include <QDir>
#include <QSet>

#include <algorithm>
#include <filesystem>

namespace logos::io {
namespace {

QStringView takeNumber(QStringView& text) {
    const auto end = std::ranges::find_if_not(text, [](QChar c) { return c.isDigit(); });
    QStringView digits(text.begin(), end);
    text = text.sliced(digits.size());
    while (digits.startsWith('0')) {
        digits = digits.sliced(1);
    }
    return digits;
}

void walk(const QString& folder, const std::function<void(FolderEntries&)>& filter, QSet<QString>& visited,
          QStringList& found) {
    const QDir directory(folder);
    if (visited.contains(directory.canonicalPath())) {
        return;
    }
    visited.insert(directory.canonicalPath());
    // System takes in broken links, so that a frame whose file has gone is reported and not passed over.
    FolderEntries entries{folder, directory.entryList(QDir::Files | QDir::System, QDir::Unsorted),
                          directory.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Unsorted)};
    if (filter) {
        filter(entries);
    }
    std::ranges::sort(entries.files, naturalLess);
    std::ranges::sort(entries.folders, naturalLess);
    for (const QString& name : entries.files) {
        found.append(directory.filePath(name));
    }
    for (const QString& name : entries.folders) {
        walk(directory.filePath(name), filter, visited, found);
    }
}

} // namespace

QString folderOf(const QString& path) {
    return path.left(std::max<qsizetype>(path.lastIndexOf('/'), path.startsWith('/') ? 1 : 0));
}

QString nameOf(const QString& path) {
    return path.mid(path.lastIndexOf('/') + 1);
}

QString withoutSuffix(const QString& path) {
    return path.left(path.lastIndexOf('.'));
}

QString ifExists(const QString& path) {
    return QFileInfo::exists(path) ? path : QString();
}

QString commonFolder(QString folder, const QString& other) {
    while (folder.size() > 1 && !(other + '/').startsWith(folder + '/')) {
        folder = folderOf(folder);
    }
    return folder;
}

QString resolvedPath(const QString& path) {
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(QFile::encodeName(path).toStdString(), error);
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(absolute, error);
    return QDir::cleanPath(QFile::decodeName((error ? absolute : resolved).c_str()));
}

bool naturalLess(const QString& a, const QString& b) {
    QStringView left = a;
    QStringView right = b;
    while (!left.isEmpty() && !right.isEmpty()) {
        if (left.front().isDigit() && right.front().isDigit()) {
            const QStringView first = takeNumber(left);
            const QStringView second = takeNumber(right);
            if (first != second) {
                return first.size() == second.size() ? first < second : first.size() < second.size();
            }
        } else if (left.front().toLower() != right.front().toLower()) {
            return left.front().toLower() < right.front().toLower();
        } else {
            left = left.sliced(1);
            right = right.sliced(1);
        }
    }
    return left.isEmpty() && right.isEmpty() ? a < b : left.isEmpty();
}

QStringList listFiles(const QString& folder, const std::function<void(FolderEntries&)>& filter) {
    QSet<QString> visited;
    QStringList found;
    walk(folder, filter, visited, found);
    return found;
}

} // namespace logos::io
