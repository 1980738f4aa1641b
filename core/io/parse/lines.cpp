#include "core/io/parse/lines.h"

#include "core/io/limits.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
namespace {

constexpr std::size_t kTextBlockBytes = 1 << 16;
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

QStringConverter::Encoding encodingOf(const QByteArray& start) {
    if (const auto marked = QStringConverter::encodingForData(start)) {
        return *marked;
    }
    // Unmarked UTF-16 shows itself by the zero half of each ASCII character.
    if (start.size() == 4 && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
        return QStringConverter::Utf16LE;
    }
    if (start.size() == 4 && start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) {
        return QStringConverter::Utf16BE;
    }
    return QStringConverter::Utf8;
}

} // namespace

LineReader::LineReader(Input& input, std::size_t maxLineBytes) : m_input(input), m_maxLineBytes(maxLineBytes) {
    if (const QStringConverter::Encoding encoding = encodingOf(input.read(0, 4)); encoding != QStringConverter::Utf8) {
        m_decoder.emplace(encoding);
    }
}

LineReader::LineReader(Input& input) : LineReader(input, kMaxLineBytes) {}

QByteArray LineReader::toUtf8(const QByteArray& block) {
    QString text = std::exchange(m_halfCharacter, {}) + QString(m_decoder->decode(block));
    if (!text.isEmpty() && text.back().isHighSurrogate()) {
        m_halfCharacter = text.right(1);
        text.chop(1);
    }
    return text.toUtf8();
}

bool LineReader::fill() {
    const QByteArray block = m_input.read(m_fetched, kTextBlockBytes);
    m_fetched += block.size();
    m_buffer.erase(0, m_start);
    m_dropped += std::exchange(m_start, 0);
    const QByteArray text = m_decoder ? toUtf8(block) : block;
    m_buffer.append(text.constData(), text.size());
    return !block.isEmpty();
}

std::optional<std::string_view> LineReader::next() {
    std::size_t length = 0;
    do {
        const std::string_view rest = std::string_view(m_buffer).substr(m_start);
        length = std::find_if(rest.begin() + length, rest.end(), [](char c) { return c == '\n' || c == '\r'; }) -
                 rest.begin();
        if (length > m_maxLineBytes) {
            ++m_lineNumber;
            fail(Core::tr("The line is longer than the limit of %1 bytes.").arg(m_maxLineBytes));
        }
        if (length + 1 < rest.size()) {
            break;
        }
    } while (fill());

    const std::string_view rest = std::string_view(m_buffer).substr(m_start);
    if (rest.empty()) {
        return std::nullopt;
    }
    ++m_lineNumber;
    m_isUnended = length == rest.size();
    m_start += std::min(rest.size(), length + (rest.substr(length).starts_with("\r\n") ? 2 : 1));
    std::string_view line = rest.substr(0, length);
    while (line.starts_with(kByteOrderMark)) { // Joined files have one on later lines too.
        line.remove_prefix(kByteOrderMark.size());
    }
    return line;
}

std::optional<std::string_view> LineReader::nextFilled() {
    while (const auto line = next()) {
        if (const std::string_view text = trimmed(*line); !text.empty() && !text.starts_with('#')) {
            return text;
        }
    }
    return std::nullopt;
}

void LineReader::fail(const QString& cause) const {
    m_input.fail(Core::tr("Line %1: %2").arg(QString::number(m_lineNumber), cause));
}

std::string readText(Input& input) {
    input.refuseLongerThan(kMaxDocumentBytes);
    LineReader lines(input, kMaxDocumentBytes);
    std::string text;
    while (const auto line = lines.next()) {
        text.append(*line).push_back('\n');
    }
    if (text.ends_with("\x1A\n")) { // The end-of-file mark of DOS tools.
        text.erase(text.size() - 2, 1);
    }
    return text;
}

} // namespace logos::io
