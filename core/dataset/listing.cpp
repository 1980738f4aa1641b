#include "core/dataset/listing.h"

#include "core/dataset/layout.h"
#include "core/io/error.h"
#include "core/io/read.h"
#include "core/io/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace logos {
namespace {

constexpr qint64 kMaxPoseBytes = 4096;

struct Entries {
    QString folder;
    QStringList files;
    QStringList folders;
};

QStringView takeNumber(QStringView& text) {
    const auto end = std::ranges::find_if_not(text, [](QChar c) { return c.isDigit(); });
    QStringView digits(text.begin(), end);
    text = text.sliced(digits.size());
    while (digits.startsWith('0')) {
        digits = digits.sliced(1);
    }
    return digits;
}

bool isTextBesideClouds(const QFileInfo& file, const QSet<QString>& otherClouds) {
    static const QRegularExpression known(
        "^(readme|licen[cs]e|notes?|calib(ration)?|poses?|times|timestamps|labels|classes)([-_. ]|$)|[-_.]pose$",
        QRegularExpression::CaseInsensitiveOption);
    const QString name = file.completeBaseName();
    const bool mayBePose = otherClouds.contains(name) || name.startsWith("raw-");
    return known.match(name).hasMatch() || (mayBePose && file.size() <= kMaxPoseBytes);
}

void keepClouds(Entries& entries) {
    static const QRegularExpression tosegTruth(R"(-gt-\d+\.pcd$)");
    const auto isText = [](const QString& name) { return name.endsWith(".txt", Qt::CaseInsensitive); };
    entries.files.removeIf([](const QString& name) { return !isCloudFile(name) || name.contains(tosegTruth); });
    QSet<QString> otherClouds;
    for (const QString& name : entries.files) {
        if (!isText(name)) {
            otherClouds.insert(QFileInfo(name).completeBaseName());
        }
    }
    entries.files.removeIf([&](const QString& name) {
        return isText(name) && isTextBesideClouds(QFileInfo(entries.folder + '/' + name), otherClouds);
    });
}

void keepCloudFolders(Entries& entries) {
    const QStringList all = entries.folders;
    const auto belongsToSibling = [&](const QString& name, QLatin1StringView suffix) {
        return name.endsWith(suffix) && all.contains(name.chopped(suffix.size()));
    };
    const bool isToseg =
        std::ranges::any_of(all, [&](const QString& name) { return belongsToSibling(name, kTruthFolderSuffix); });
    const bool isKitti = all.contains(kKittiCloudFolder);
    entries.folders.removeIf([&](const QString& name) {
        return belongsToSibling(name, kTruthFolderSuffix) || belongsToSibling(name, kOwnFolderSuffix) ||
               (isToseg && name == "results") || (name == "poses" && all.contains("sequences")) ||
               (isKitti && (name == "labels" || name == "voxels" || name == "predictions" || name == "calib" ||
                            name.startsWith("label_")));
    });
}

template <typename Filter>
void walk(const QString& folder, const Filter& filter, QSet<QString>& visited, QStringList& found) {
    const QDir directory(folder);
    if (visited.contains(directory.canonicalPath())) {
        return;
    }
    visited.insert(directory.canonicalPath());
    // System takes in broken links, so that a frame whose file has gone is reported and not passed over.
    Entries entries{folder, directory.entryList(QDir::Files | QDir::System, QDir::Unsorted),
                    directory.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Unsorted)};
    filter(entries);
    std::ranges::sort(entries.files, naturalLess);
    std::ranges::sort(entries.folders, naturalLess);
    for (const QString& name : entries.files) {
        found.append(directory.filePath(name));
    }
    for (const QString& name : entries.folders) {
        walk(directory.filePath(name), filter, visited, found);
    }
}

template <typename Filter>
QStringList walk(const QString& folder, const Filter& filter) {
    QSet<QString> visited;
    QStringList found;
    walk(folder, filter, visited, found);
    return found;
}

} // namespace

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

QStringList listFiles(const QString& folder) {
    return walk(folder, [](const Entries&) {});
}

QStringList listClouds(const QString& folder) {
    return walk(folder, [](Entries& entries) {
        if (!QFileInfo(entries.folder).isReadable() && nameOf(entries.folder) != "lost+found") {
            throw FileError(entries.folder, Core::tr("There is no permission to read this folder."));
        }
        keepClouds(entries);
        keepCloudFolders(entries);
    });
}

} // namespace logos
