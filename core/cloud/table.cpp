#include "core/cloud/table.h"

#include <algorithm>

namespace logos {
namespace {

bool sameName(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
    return std::ranges::equal(a, b, {}, lower, lower);
}

} // namespace

std::size_t sizeOf(ScalarType type) {
    return visitScalar(type, [](auto zero) { return sizeof zero; });
}

double Column::value(std::size_t row, std::size_t element) const {
    return visitScalar(type, [&](auto stored) {
        std::memcpy(&stored, bytes.data() + (row * count + element) * sizeof stored, sizeof stored);
        return static_cast<double>(stored);
    });
}

std::string_view RaggedColumn::bytesOf(std::size_t row) const {
    const std::size_t size = sizeOf(values.type);
    return {reinterpret_cast<const char*>(values.bytes.data()) + start(row) * size, (ends[row] - start(row)) * size};
}

void RaggedColumn::appendRow(std::string_view bytes) {
    const std::span<const std::byte> raw = std::as_bytes(std::span(bytes));
    values.bytes.insert(values.bytes.end(), raw.begin(), raw.end());
    ends.push_back(values.bytes.size() / sizeOf(values.type));
}

const Column* Table::find(std::string_view name) const {
    const auto found = std::ranges::find_if(columns, [&](const Column& column) { return sameName(column.name, name); });
    return found == columns.end() ? nullptr : &*found;
}

void Table::put(Column column) {
    std::erase_if(ragged, [&](const RaggedColumn& old) { return sameName(old.values.name, column.name); });
    const auto found =
        std::ranges::find_if(columns, [&](const Column& old) { return sameName(old.name, column.name); });
    if (found == columns.end()) {
        columns.push_back(std::move(column));
    } else {
        *found = std::move(column);
    }
}

} // namespace logos
