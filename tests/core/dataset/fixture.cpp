#include "tests/core/dataset/fixture.h"

#include "core/dataset/load.h"
#include "core/io/file.h"

#include <QDirIterator>
#include <QtEndian>

#include <algorithm>

using namespace logos::dataset;
using namespace logos::io;
using namespace logos::store;

namespace logos::test {
namespace {

QByteArray segmentsText(const Segments& segments) {
    QStringList entries;
    for (const Segment& segment : segments) {
        entries << QString(R"({"zId":"z%1","contour":{"pointN":%3,"points":[]},"no":%1,"classNumber":%2,)"
                           R"("createdAt":1713497156000,"deviceFrame":null})")
                       .arg(segment.no)
                       .arg(segment.classNumber)
                       .arg(segment.points);
    }
    return QString(R"([{"version":"1.0","sourceName":"点云","segments":[%1],"entities":[]}])")
        .arg(entries.join(','))
        .toUtf8();
}

} // namespace

TosegFrame storedByNo() {
    return {{1, 1, 1, 1, 2, 2, 3, 4, 4, 4}, {{1, 1, 4}, {2, 2, 2}, {3, 4, 1}, {4, 3, 3}}, 0, {}};
}

TosegFrame storedByClass() {
    return {{1, 1, 1, 1, 2, 2, 4, 3, 3, 3}, storedByNo().segments, 0, {}};
}

QString writeToseg(const QString& root, const TosegFrame& frame, int number, const QString& subset) {
    const QString cloud = root + "/Roads/" + subset + "/raw-scan-1-" + QString::number(number);
    const QString truth = root + "/Roads-gt/" + subset + "/scan-1-gt-" + QString::number(number);
    writeFile(cloud + ".pcd", cloudText(frame.rows > 0 ? frame.rows : frame.values.size(), frame.invalidRows));
    writeFile(cloud + ".txt", "0 -1 0 10\n1 0 0 0\n0 0 1 0\n0 0 0 1\n");
    makeFolder(root + "/Roads-gt");
    if (!frame.values.empty()) {
        QByteArray labels = QString("# kept\nVERSION 0.7\nFIELDS seg\nSIZE 8\nTYPE I\nCOUNT 1\nWIDTH %1\nHEIGHT 1\n"
                                    "POINTS %1\nDATA binary\n")
                                .arg(frame.values.size())
                                .toLatin1();
        for (const std::int64_t value : frame.values) {
            labels.append(sizeof value, '\0');
            qToLittleEndian<qint64>(value, labels.end() - sizeof value);
        }
        writeFile(truth + ".pcd", labels);
    }
    if (!frame.segments.empty()) {
        writeFile(truth + ".json", segmentsText(frame.segments));
    }
    return cloud + ".pcd";
}

QByteArray cloudText(std::size_t rows, const std::vector<Row>& invalidRows, const std::vector<int>& labels) {
    QString text = labels.empty() ? "VERSION 0.7\nFIELDS x y z\nSIZE 4 4 4\nTYPE F F F\n"
                                  : "VERSION 0.7\nFIELDS x y z label\nSIZE 4 4 4 4\nTYPE F F F I\n";
    text += QString("WIDTH %1\nHEIGHT 1\nPOINTS %1\nDATA ascii\n").arg(rows);
    for (Row row = 0; row < rows; ++row) {
        const char* invalid = row % 2 == 0 ? "nan nan nan" : "0 0 0";
        text += std::ranges::count(invalidRows, row) > 0 ? QString(invalid) : QString::number(row + 1) + " 0 0";
        text += labels.empty() ? QString("\n") : QString(" %1\n").arg(labels[row]);
    }
    return text.toLatin1();
}

FrameRef onlyFrame(const QString& cloudPath) {
    return openDataset(cloudPath).frames.at(0);
}

LoadedAnnotations reload(const FrameRef& frame) {
    return loadAnnotations(frame, loadFrame(frame));
}

QString digits(const std::vector<Truth>& truth) {
    QString text;
    for (const Truth value : truth) {
        text += QString::number(static_cast<int>(value));
    }
    return text;
}

std::vector<Truth> truthOf(const QString& digits) {
    std::vector<Truth> truth;
    for (const QChar digit : digits) {
        truth.push_back(static_cast<Truth>(digit.digitValue()));
    }
    return truth;
}

std::vector<std::int64_t> authorsRead(const QString& path) {
    const QByteArray marker = "DATA binary\n";
    const QByteArray bytes = readFile(path);
    const QByteArray payload = bytes.mid(bytes.indexOf(marker) + marker.size());
    std::vector<std::int64_t> values(payload.size() % 8 == 0 ? payload.size() / 8 : 0);
    qFromLittleEndian<qint64>(payload.constData(), std::ssize(values), values.data());
    return values;
}

QMap<QString, QByteArray> snapshot(const QString& folder) {
    QMap<QString, QByteArray> files;
    for (QDirIterator next(folder, QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                           QDirIterator::Subdirectories);
         next.hasNext();) {
        const QFileInfo file = next.nextFileInfo();
        files[QDir(folder).relativeFilePath(file.filePath())] = file.isDir() ? QByteArray() : readFile(file.filePath());
    }
    return files;
}

} // namespace logos::test
