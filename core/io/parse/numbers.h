#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

namespace logos::io {

// Nothing here depends on the locale.

/// The whole of `word` as a number with a decimal point or comma, or as any common spelling of NaN and infinity.
std::optional<double> parseNumber(std::string_view word);

/// The whole of `word` as an integer that fits `T`.
template <typename T>
std::optional<T> parseInteger(std::string_view word) {
    T value{};
    const char* const last = std::to_address(word.end());
    const auto [end, error] = std::from_chars(std::to_address(word.begin()), last, value);
    return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

/// The shortest text that reads back as the same value.
std::string formatNumber(double value);
std::string formatNumber(float value);

} // namespace logos::io
