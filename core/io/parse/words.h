#pragma once

#include <QString>

#include <string>
#include <string_view>
#include <vector>

namespace logos::io {

using Words = std::vector<std::string_view>;

/// Without white space, no-break spaces included, at either end.
std::string_view trimmed(std::string_view text);

std::string lowered(std::string_view text);

/// Splits at runs of white space and of any of `separators`. Reuses the memory of `words`.
void splitWords(std::string_view line, Words& words, std::string_view separators = {});
Words splitWords(std::string_view line);

/// Splits a row of numbers. Commas separate them, unless they stand inside words that are already apart,
/// as in "1,5 2,5": those are decimal commas.
void splitNumbers(std::string_view line, Words& words);

/// A short, printable piece of a file for a message.
QString excerpt(std::string_view text);

} // namespace logos::io
