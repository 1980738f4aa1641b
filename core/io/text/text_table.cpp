#include "core/io/text/text_table.h"

#include "core/io/parse/numbers.h"
#include "core/io/text/csv.h"
#include "core/language/text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

namespace logos::io {
namespace {

constexpr double kCoordinateTolerance = 1e-4;

template <typename T>
void push(Column& column, T value) {
    const std::size_t end = column.bytes.size();
    column.bytes.resize(end + sizeof value);
    std::memcpy(column.bytes.data() + end, &value, sizeof value);
}

bool pushInteger(Column& column, std::string_view word) {
    return visitScalar(column.type, [&]<typename T>(T) {
        if constexpr (std::is_integral_v<T>) {
            if (const std::optional<T> value = parseInteger<T>(word)) {
                push(column, *value);
                return true;
            }
        }
        return false;
    });
}

bool holdsNumber(const Column& column) {
    bool found = false;
    for (std::size_t index = 0; index * sizeOf(column.type) < column.bytes.size() && !found; ++index) {
        found = !std::isnan(column.value(0, index));
    }
    return found;
}

bool isDecimalSign(char c) {
    return c == '.' || c == ',';
}

int significantDigits(std::string_view word) {
    word = word.substr(0, word.find_first_of("eEdD"));
    const std::size_t first = word.find_first_of("123456789");
    if (first == std::string_view::npos) {
        return 0;
    }
    word = word.substr(first, word.find_last_of("123456789") - first + 1);
    return static_cast<int>(std::ranges::count_if(word, [](char c) { return c >= '0' && c <= '9'; }));
}

// True when the nearest float, written with as many digits as `word` has, is `word` again.
bool floatKeepsDigits(double value, std::string_view word, bool isCoordinate) {
    if (!std::isfinite(value)) {
        return true;
    }
    if (std::abs(value) > std::numeric_limits<float>::max()) {
        return false;
    }
    const double error = std::abs(static_cast<float>(value) - value);
    if (error == 0 || (isCoordinate && error > kCoordinateTolerance)) {
        return error == 0;
    }
    const double lastDigit = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - significantDigits(word));
    return error <= lastDigit * 0.5001;
}

/// Such as a time in nanoseconds.
bool isIntegerBeyondDouble(std::string_view word) {
    if (word.size() <= std::numeric_limits<double>::digits10) {
        return false;
    }
    const std::optional<std::uint64_t> size = parseInteger<std::uint64_t>(word.substr(word.starts_with('-') ? 1 : 0));
    return size &&
           static_cast<int>(std::bit_width(*size)) - std::countr_zero(*size) > std::numeric_limits<double>::digits;
}

} // namespace

bool isMissingValue(std::string_view word) {
    constexpr std::array<std::string_view, 8> spellings{"", "#nv", "na", "n/a", "#n/a", "<na>", "null", "none"};
    return std::ranges::find(spellings, lowered(word)) != spellings.end();
}

TextTable::TextTable(const LineReader& lines, const Fields& fields, Strays strays)
    : m_lines(lines), m_values(rowValues(fields)), m_strays(strays) {
    for (const Field& field : fields) {
        const ScalarType held = isFloat(field.type) ? ScalarType::Float64 : field.type;
        m_slots.push_back({{field.name, held, field.count, {}},
                           field.isPadding(),
                           isCoordinate(field.name),
                           field.type == ScalarType::Float32,
                           field.type == ScalarType::Float32});
        if (field.isText) {
            m_slots.back().text = {RaggedColumn::Kind::Text, {field.name, ScalarType::UInt8, 1, {}}};
        }
    }
}

void TextTable::add(const Words& words) {
    if (words.size() != m_values) {
        m_lines.fail(Core::tr("The row has %1 values where %2 are expected.").arg(words.size()).arg(m_values));
    }
    checkPointLimit(m_lines.input(), ++m_rows);
    std::size_t next = 0;
    for (Slot& slot : m_slots) {
        for (const std::size_t end = next + slot.column.count; next < end; ++next) {
            if (slot.text) {
                slot.text->appendRow(cellText(words[next]));
            } else if (!slot.isPadding) {
                append(slot, words[next]);
            } else if (!words[next].empty()) {
                noteStray(slot);
            }
        }
    }
    if (words.size() >= 3) {
        watchForCut(words.back());
    }
}

void TextTable::noteStray(Slot& slot) const {
    slot.strayLine = slot.strayLine == 0 ? m_lines.lineNumber() : slot.strayLine;
}

// A cut inside the very last number leaves a row that looks whole.
void TextTable::watchForCut(std::string_view lastWord) {
    constexpr std::size_t fewestRows = 10;
    if (lastWord.empty() || lastWord.back() > '9') { // Such as "nan".
        return;
    }
    const std::size_t decimals = lastWord.end() - std::ranges::find_if(lastWord, isDecimalSign);
    if (m_lines.isUnended() && m_rows > fewestRows && decimals < m_fewestDecimals) {
        m_lines.input().warn(
            Core::tr("The file may be cut off: it stops in a number that is shorter than those above."));
    }
    m_fewestDecimals = std::min(m_fewestDecimals, decimals);
}

bool TextTable::markText(Fields& fields) const {
    bool hasStrays = false;
    for (std::size_t index = 0; index < m_slots.size(); ++index) {
        const Slot& slot = m_slots[index];
        if (slot.strayLine == 0) {
            continue;
        }
        hasStrays = true;
        fields[index] = {slot.isPadding ? "field_" + std::to_string(index) : slot.column.name, ScalarType::UInt8, 1,
                         true};
        if (holdsNumber(slot.column)) {
            m_lines.input().warn(Core::tr("Column %1 is kept as text, not as numbers, because of a word in line %2.")
                                     .arg(excerpt(slot.column.name), QString::number(slot.strayLine)));
        }
    }
    return hasStrays;
}

void TextTable::append(Slot& slot, std::string_view word) {
    slot.needsInteger = slot.needsInteger || isIntegerBeyondDouble(word);
    if (slot.column.type != ScalarType::Float64) {
        if (pushInteger(slot.column, word)) {
            return;
        }
        // Some writers print every column as a float: "7.0".
        if (pushInteger(slot.column, formatNumber(parse(slot, word)))) {
            return;
        }
        slot.column = converted(slot.column, ScalarType::Float64);
    }
    const double value = parse(slot, word);
    slot.fitsFloat = slot.fitsFloat && floatKeepsDigits(value, word, slot.isCoordinate);
    push(slot.column, value);
}

double TextTable::parse(Slot& slot, std::string_view word) {
    const std::optional<double> value = parseNumber(word);
    if (!value) {
        if (!isMissingValue(word)) {
            if (slot.isCoordinate || m_strays == Strays::Refused) {
                m_lines.fail(
                    Core::tr("\"%1\" in column %2 is not a number.").arg(excerpt(word), excerpt(slot.column.name)));
            }
            noteStray(slot);
        }
        return std::numeric_limits<double>::quiet_NaN();
    }
    const auto sign = std::ranges::find_if(word, isDecimalSign);
    if (sign != word.end() && std::exchange(m_decimalSign, *sign) == (*sign == '.' ? ',' : '.')) {
        m_lines.fail(Core::tr("\"%1\" is ambiguous, because the file has both points and commas in its numbers. "
                              "Save it with one decimal sign and no thousands separators.")
                         .arg(excerpt(word)));
    }
    if (sign != word.end() && *sign == ',' &&
        (word.end() - sign != 4 || std::abs(*value) < 1 || std::abs(*value) >= 1000)) {
        m_commasMayGroup = false;
    }
    return *value;
}

Table TextTable::finish() {
    if (m_decimalSign == ',' && m_commasMayGroup) {
        m_lines.input().warn(Core::tr("Commas in numbers were read as decimal signs, not as thousands separators."));
    }
    // PCL and Open3D misread coordinates of mixed types, so one that had to be widened takes the others along.
    const bool isWidened = std::ranges::any_of(
        m_slots, [](const Slot& slot) { return slot.isCoordinate && slot.isDeclaredFloat && !slot.fitsFloat; });
    Table table{m_rows, {}};
    for (Slot& slot : m_slots) {
        slot.fitsFloat = slot.fitsFloat && !(slot.isCoordinate && isWidened);
        if (slot.needsInteger && slot.column.type == ScalarType::Float64) {
            m_lines.input().warn(Core::tr("Column %1 is read as floating point, which rounds its long integers.")
                                     .arg(excerpt(slot.column.name)));
        }
        if (slot.text) {
            slot.text->place = table.columns.size();
            table.ragged.push_back(std::move(*slot.text));
        } else if (!slot.isPadding) {
            table.columns.push_back(slot.fitsFloat ? converted(slot.column, ScalarType::Float32)
                                                   : std::move(slot.column));
        }
    }
    m_slots.clear();
    return table;
}

} // namespace logos::io
