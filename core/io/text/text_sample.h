#pragma once

#include "core/io/input.h"
#include "core/io/parse/words.h"

namespace logos::io {

inline constexpr std::string_view kSeparators = ";\t|, "; ///< Of two that fit a text cloud alike, the earlier wins.

struct TextLine {
    std::size_t number = 0;
    std::string text;
};

using TextLines = std::vector<TextLine>;
using TextRows = std::vector<Words>;

bool isNumber(std::string_view cell);
bool isCommentLine(std::string_view line);

/// Without a comment that follows the values.
std::string_view withoutComment(std::string_view line);

/// Empty for a comment.
Words cellsOf(const TextLine& line, char separator);

/// The first lines of a text cloud that are not blank; at least one.
TextLines readSample(Input& input);

/// The largest set of lines that one separator splits into equally many cells, at least three of them numbers.
std::pair<char, TextRows> findRows(const Input& input, const TextLines& lines);

} // namespace logos::io
