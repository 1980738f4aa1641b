#include "core/io/parse/numbers.h"

#include "core/io/parse/words.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace logos::io {
namespace {

std::optional<double> parsePlain(std::string_view word) {
    double value = 0;
    const char* const last = std::to_address(word.end());
    const auto [end, error] = std::from_chars(std::to_address(word.begin()), last, value);
    return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

std::optional<double> parseRespelled(std::string_view word) {
    constexpr std::string_view typographicMinus = "\xE2\x88\x92";
    std::string plain = lowered(word);
    if (plain.starts_with(typographicMinus)) {
        plain.replace(0, typographicMinus.size(), "-");
    } else if (plain.starts_with('+') && !plain.starts_with("+-")) {
        plain.erase(0, 1);
    }
    std::ranges::replace(plain, ',', '.');

    // Older Windows programs write these.
    const std::string_view magnitude = std::string_view(plain).substr(plain.starts_with('-') ? 1 : 0);
    if (magnitude.starts_with("1.#qnan") || magnitude.starts_with("1.#snan") || magnitude.starts_with("1.#ind")) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    if (magnitude.starts_with("1.#inf")) {
        return std::numeric_limits<double>::infinity() * (plain.starts_with('-') ? -1 : 1);
    }
    // Fortran writes 1.5D+02.
    if (const std::size_t mark = plain.find('d'); mark != std::string::npos && plain.find('.') < mark) {
        plain[mark] = 'e';
    }
    return parsePlain(plain);
}

template <typename T>
std::string shortest(T value) {
    if (std::isnan(value)) {
        return "nan";
    }
    std::array<char, 48> text{};
    const bool isEveryday = std::abs(value) >= T(1e-5) && std::abs(value) < T(1e15);
    const auto written = isEveryday ? std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed)
                                    : std::to_chars(text.begin(), text.end(), value);
    return {text.data(), written.ptr};
}

} // namespace

std::optional<double> parseNumber(std::string_view word) {
    const std::optional<double> plain = parsePlain(word);
    return plain ? plain : parseRespelled(word);
}

std::string formatNumber(double value) {
    return shortest(value);
}

std::string formatNumber(float value) {
    return shortest(value);
}

} // namespace logos::io
