#include "core/io/parse/records.h"

#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
namespace {

static_assert(std::endian::native == std::endian::little, "columns are copied to and from little-endian files");

constexpr std::size_t kBlockBytes = 1 << 20;

void copyStrided(void* to, std::size_t toStep, const void* from, std::size_t fromStep, std::size_t bytes,
                 std::size_t rows) {
    for (std::size_t row = 0; row < rows; ++row) {
        std::memcpy(static_cast<char*>(to) + row * toStep, static_cast<const char*>(from) + row * fromStep, bytes);
    }
}

} // namespace

void refuseTextAsBinary(Input& input, std::size_t offset, std::size_t bytes) {
    const QByteArray start = input.read(offset, 256);
    const std::string_view text(start.constData(), start.size());
    if (text.size() < 32 || !start.contains('\n') || !start.contains(' ') ||
        text.find_first_not_of("0123456789+-.,eEnaif \t\r\n") != std::string_view::npos) {
        return;
    }
    if (input.bytesAfter(offset) != bytes) {
        input.fail(Core::tr("The header says that the data is binary, but it is text."));
    }
    input.warn(Core::tr("The data was read as binary, as the header says, but it looks like text."));
}

void checkRowsFit(const Input& input, std::size_t offset, std::size_t rows, std::size_t bytesInRow) {
    checkPointLimit(input, rows);
    if (bytesInRow != 0 && input.bytesAfter(offset) / bytesInRow < rows) {
        failCutOff(input, rows, input.bytesAfter(offset) / bytesInRow);
    }
}

Table readRecords(Input& input, std::size_t offset, std::size_t rows, const Fields& fields, std::endian order) {
    const std::size_t stride = rowBytes(fields);
    checkRowsFit(input, offset, rows, stride);
    Table table{rows, {}};
    std::vector<std::size_t> places;
    std::size_t place = 0;
    for (const Field& field : fields) {
        if (!field.isPadding()) {
            table.columns.push_back(
                {field.name, field.type, field.count, std::vector<std::byte>(rows * field.bytes())});
            places.push_back(place);
        }
        place += field.bytes();
    }
    const std::size_t rowsInBlock = kBlockBytes / std::max<std::size_t>(stride, 1) + 1;
    for (std::size_t first = 0; first < rows; first += rowsInBlock) {
        const std::size_t count = std::min(rowsInBlock, rows - first);
        const QByteArray block = input.read(offset + first * stride, count * stride);
        for (std::size_t index = 0; index < places.size(); ++index) {
            Column& column = table.columns[index];
            const std::size_t bytes = column.rowBytes();
            copyStrided(&column.bytes[first * bytes], bytes, block.constData() + places[index], stride, bytes, count);
        }
    }
    if (order == std::endian::big) {
        std::ranges::for_each(table.columns, reverseByteOrder);
    }
    return table;
}

void checkNothingFollows(Input& input, std::size_t end, std::size_t rows, std::size_t bytesInRow) {
    constexpr std::size_t page = 4096; // PCL pads files with up to a page, which need not be zeros.
    const std::size_t extra = input.bytesAfter(end);
    const QByteArray tail = input.read(end, kBlockBytes);
    if (tail.count('\0') == tail.size() || tail == "\n" || tail == "\r\n") {
        return;
    }
    const bool isMoreRows = bytesInRow != 0 && extra % bytesInRow == 0;
    const bool isWiderRows = rows != 0 && extra % rows == 0;
    // Rewriting every "\n" as "\r\n" adds a byte for each, and shifts all that follows.
    const QByteArray last = input.read(input.size() - std::min(input.size(), kBlockBytes), kBlockBytes);
    if (last.count("\r\n") > 0 && last.count("\r\n") == last.count('\n')) {
        input.fail(
            Core::tr("The binary data was damaged by a conversion of line ends; copy the file again as binary."));
    }
    if (isMoreRows || isWiderRows || extra > page) {
        input.fail(Core::tr("The header does not match the data: %1 bytes follow the %2 points that it describes.")
                       .arg(extra)
                       .arg(rows));
    }
    input.warn(Core::tr("The %1 bytes after the last point were ignored.").arg(extra));
}

void reverseByteOrder(Column& column) {
    const auto size = static_cast<std::ptrdiff_t>(sizeOf(column.type));
    for (auto value = column.bytes.begin(); value != column.bytes.end(); value += size) {
        std::reverse(value, value + size);
    }
}

void appendRecords(QByteArray& out, const Fields& fields, const Table& table) {
    const std::size_t stride = rowBytes(fields);
    std::size_t place = out.size();
    out.append(static_cast<qsizetype>(stride) * static_cast<qsizetype>(table.rows), '\0');
    std::size_t next = 0;
    for (const Field& field : fields) {
        if (!field.isPadding() && table.rows > 0) {
            const Column column = converted(table.columns.at(next++), field.type);
            copyStrided(out.data() + place, stride, column.bytes.data(), field.bytes(), field.bytes(), table.rows);
        }
        place += field.bytes();
    }
}

} // namespace logos::io
