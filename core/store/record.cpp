#include "core/store/record.h"

#include "core/io/save_error.h"
#include "core/language/text.h"

#include <algorithm>
#include <array>

namespace logos::store {
namespace {

constexpr std::array kStatusKeys{"to-do", "done", "flagged"};
constexpr std::array kHintKeys{"road", "not-road"};

template <typename Enum>
Enum fromKey(const QString& path, const QString& word, std::span<const char* const> keys) {
    const auto found = std::ranges::find_if(keys, [&](const char* key) { return word == key; });
    if (found == keys.end()) {
        failDamaged(path);
    }
    return static_cast<Enum>(found - keys.begin());
}

} // namespace

io::Json newHeader(const RecordFormat& format) {
    return {{"format", format.name}, {"version", format.version}};
}

QByteArray encodeLine(const io::Json& object) {
    return io::encodeJson(object, -1);
}

io::Json decodeLine(QByteArrayView line) {
    return io::parseQuietly({line.data(), static_cast<std::size_t>(line.size())});
}

Record splitRecord(const QString& path, const QByteArray& bytes, const RecordFormat& format) {
    const qsizetype end = bytes.contains('\n') ? bytes.indexOf('\n') + 1 : bytes.size();
    io::Json header = decodeLine(QByteArrayView(bytes).first(end));
    const std::size_t version = numberBelow(path, member(header, "version"), std::numeric_limits<int>::max());
    if (textIn(header, "format") != format.name || version < 1) {
        failDamaged(path);
    }
    if (version > format.version) {
        throw io::SaveError(
            io::SaveProblem::NewerFormat, path,
            Core::tr("A newer release of LOGOS Studio wrote this file (format version %1). Update to use it.")
                .arg(version));
    }
    return {std::move(header), bytes.mid(end)};
}

void failDamaged(const QString& path) {
    throw io::FileError(path, Core::tr("The file is damaged, or LOGOS Studio did not write it."));
}

const io::Json& member(const io::Json& object, const char* key) {
    static const io::Json missing;
    const auto found = object.find(key);
    return found == object.end() ? missing : *found;
}

QString textIn(const io::Json& object, const char* key) {
    const io::Json& value = member(object, key);
    return value.is_string() ? toQString(value.get_ref<const std::string&>()) : QString();
}

std::size_t numberBelow(const QString& path, const io::Json& value, std::size_t end) {
    if (!value.is_number_unsigned() || value.get<std::size_t>() >= end) {
        failDamaged(path);
    }
    return value.get<std::size_t>();
}

io::Json encodeNotes(const annotate::FrameNotes& notes) {
    io::Json hints = io::Json::array();
    for (const Hint& hint : notes.hints) {
        hints.push_back({{"row", hint.row}, {"kind", kHintKeys.at(static_cast<std::size_t>(hint.kind))}});
    }
    return {{"status", kStatusKeys.at(static_cast<std::size_t>(notes.status))},
            {"hints", std::move(hints)},
            {"confirmed", notes.confirmed},
            {"truth_from_logos", notes.truthFromLogos}};
}

annotate::FrameNotes decodeNotes(const QString& path, const io::Json& notes, std::size_t rows) {
    annotate::FrameNotes decoded;
    decoded.status = fromKey<annotate::Status>(path, textIn(notes, "status"), kStatusKeys);
    decoded.truthFromLogos = member(notes, "truth_from_logos") == true;
    for (const io::Json& hint : member(notes, "hints")) {
        decoded.hints.push_back({static_cast<Row>(numberBelow(path, member(hint, "row"), rows)),
                                 fromKey<HintKind>(path, textIn(hint, "kind"), kHintKeys)});
    }
    for (const io::Json& row : member(notes, "confirmed")) {
        decoded.confirmed.push_back(static_cast<Row>(numberBelow(path, row, rows)));
    }
    std::ranges::sort(decoded.confirmed);
    return decoded;
}

io::Json encodeFingerprint(const Fingerprint& fingerprint) {
    io::Json numbers = io::Json::array();
    for (const Vec3d mark : fingerprint.marks) {
        numbers.insert(numbers.end(), {mark.x, mark.y, mark.z});
    }
    return numbers;
}

Fingerprint decodeFingerprint(const QString& path, const io::Json& numbers) {
    if (numbers.is_object() || numbers.size() % 3 != 0 ||
        !std::all_of(numbers.begin(), numbers.end(), std::mem_fn(&io::Json::is_number))) {
        failDamaged(path);
    }
    Fingerprint fingerprint;
    for (std::size_t i = 0; i < numbers.size(); i += 3) {
        fingerprint.marks.push_back(
            {numbers[i].get<double>(), numbers[i + 1].get<double>(), numbers[i + 2].get<double>()});
    }
    return fingerprint;
}

io::Json encodeClass(ClassId id) {
    return id == kNoClass ? io::Json() : io::Json(id);
}

ClassId decodeClass(const QString& path, const io::Json& id) {
    if (!id.is_null() &&
        (!id.is_number_integer() || std::abs(id.get<double>()) > std::numeric_limits<ClassId>::max())) {
        failDamaged(path);
    }
    return id.is_null() ? kNoClass : id.get<ClassId>();
}

annotate::Provenance decodeProvenance(const QString& path, const io::Json& number) {
    return static_cast<annotate::Provenance>(numberBelow(path, number, annotate::kProvenanceCount));
}

} // namespace logos::store
