#include "core/dataset/record.h"

#include "core/dataset/save_error.h"
#include "core/io/text.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <array>

namespace logos {
namespace {

constexpr int kVersion = 1;
constexpr std::array kStatusKeys{"to-do", "done", "flagged"};
constexpr std::array kHintKeys{"road", "not-road"};

template <typename Enum>
Enum fromKey(const QString& path, const QJsonValue& value, std::span<const char* const> keys) {
    const auto found = std::ranges::find_if(keys, [&](const char* key) { return value.toString() == key; });
    if (found == keys.end()) {
        failDamaged(path);
    }
    return static_cast<Enum>(found - keys.begin());
}

} // namespace

QJsonObject newHeader(const char* format) {
    return {{"format", format}, {"version", kVersion}};
}

QByteArray encodeLine(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

Record splitRecord(const QString& path, const QByteArray& bytes, const char* format) {
    const qsizetype end = bytes.contains('\n') ? bytes.indexOf('\n') + 1 : bytes.size();
    const QJsonObject header = QJsonDocument::fromJson(bytes.left(end)).object();
    const int version = header["version"].toInt();
    if (header["format"] != format || version < 1) {
        failDamaged(path);
    }
    if (version > kVersion) {
        throw SaveError(
            SaveProblem::NewerFormat, path,
            Core::tr("A newer release of LOGOS Studio wrote this file (format version %1). Update to use it.")
                .arg(version));
    }
    return {header, bytes.mid(end)};
}

void failDamaged(const QString& path) {
    throw FileError(path, Core::tr("The file is damaged, or LOGOS Studio did not write it."));
}

std::size_t numberBelow(const QString& path, const QJsonValue& value, std::size_t end) {
    const qint64 number = value.toInteger(-1);
    if (number < 0 || static_cast<std::size_t>(number) >= end) {
        failDamaged(path);
    }
    return number;
}

QJsonObject encodeNotes(const FrameNotes& notes) {
    QJsonArray hints;
    for (const Hint& hint : notes.hints) {
        hints.append(
            QJsonObject{{"row", qint64{hint.row}}, {"kind", kHintKeys.at(static_cast<std::size_t>(hint.kind))}});
    }
    QJsonArray confirmed;
    for (const Row row : notes.confirmed) {
        confirmed.append(qint64{row});
    }
    return {{"status", kStatusKeys.at(static_cast<std::size_t>(notes.status))},
            {"hints", hints},
            {"confirmed", confirmed},
            {"truth_from_logos", notes.truthFromLogos}};
}

FrameNotes decodeNotes(const QString& path, const QJsonValue& notes, std::size_t rows) {
    FrameNotes decoded;
    decoded.status = fromKey<Status>(path, notes["status"], kStatusKeys);
    decoded.truthFromLogos = notes["truth_from_logos"].toBool();
    for (const QJsonValue hint : notes["hints"].toArray()) {
        decoded.hints.push_back(
            {static_cast<Row>(numberBelow(path, hint["row"], rows)), fromKey<HintKind>(path, hint["kind"], kHintKeys)});
    }
    for (const QJsonValue row : notes["confirmed"].toArray()) {
        decoded.confirmed.push_back(static_cast<Row>(numberBelow(path, row, rows)));
    }
    std::ranges::sort(decoded.confirmed);
    return decoded;
}

} // namespace logos
