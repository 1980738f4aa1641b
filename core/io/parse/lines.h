#pragma once

#include "core/io/input.h"

#include <QStringDecoder>

#include <optional>
#include <string>
#include <string_view>

namespace logos::io {

/// The one decoder of text: UTF-8, -16 or -32, with or without a byte-order mark, and any line ends.
/// Bytes of other encodings pass through unchanged.
class LineReader {
public:
    explicit LineReader(Input& input, std::size_t maxLineBytes);
    explicit LineReader(Input& input);

    /// The next line in UTF-8 without its line end, valid until the next call.
    std::optional<std::string_view> next();
    /// The same, trimmed, passing over blank lines and `#` comments.
    std::optional<std::string_view> nextFilled();

    Input& input() const { return m_input; }
    std::size_t lineNumber() const { return m_lineNumber; }
    /// True when the file stops in the current line, without a line end.
    bool isUnended() const { return m_isUnended; }
    /// True for UTF-16 and UTF-32, which no binary data can follow.
    bool isWide() const { return m_decoder.has_value(); }
    /// The bytes up to and with the last line end. Unless `isWide`, that is a position in the file.
    std::size_t offset() const { return m_dropped + m_start; }

    /// Throws a `FileError` that names the current line.
    [[noreturn]] void fail(const QString& cause) const;

private:
    QByteArray toUtf8(const QByteArray& block);
    bool fill();

    Input& m_input;
    std::size_t m_maxLineBytes;
    std::optional<QStringDecoder> m_decoder;
    QString m_halfCharacter; ///< Cut by the end of the last block.
    std::string m_buffer;
    std::size_t m_start = 0;
    std::size_t m_dropped = 0;
    std::size_t m_fetched = 0;
    std::size_t m_lineNumber = 0;
    bool m_isUnended = false;
};

/// A whole document as UTF-8, each line ending in "\n".
std::string readText(Input& input);

} // namespace logos::io
