#include "core/io/pcd/pcd.h"

#include "core/io/parse/records.h"
#include "core/io/text/text_table.h"
#include "core/language/text.h"

#include <QtEndian>

#include <lzf.h>

#include <cmath>
#include <limits>
#include <stdexcept>

namespace logos::io {
namespace {

constexpr std::size_t kSizeBytes = sizeof(quint32);
constexpr std::size_t kBestLzfRatio = 88; // Three bytes can stand for 264.

Fields withoutPadding(Fields fields) {
    std::erase_if(fields, [](const Field& field) { return field.isPadding(); });
    return fields;
}

// A packed colour is four bytes to every reader of PCD, so it must not be widened for the sake of its digits.
void keepColoursPacked(Table& table, const Fields& declared) {
    for (std::size_t index = 0; index < declared.size(); ++index) {
        Column& column = table.columns[index];
        const std::string name = lowered(column.name);
        if ((name != "rgb" && name != "rgba") || declared[index].bytes() != 4 || column.count != 1 ||
            column.type != ScalarType::Float64) {
            continue;
        }
        bool areIntegers = true;
        for (std::size_t row = 0; row < table.rows && areIntegers; ++row) {
            const double value = column.value(row);
            areIntegers = value >= 0 && value < 0x1p32 && value == std::floor(value);
        }
        if (areIntegers) {
            column = converted(column, ScalarType::UInt32);
        }
    }
}

Table readAscii(LineReader& lines, const PcdHeader& header) {
    Words words;
    const auto nextRow = [&] {
        words.clear();
        while (words.empty()) {
            const auto line = lines.nextFilled();
            if (!line || line->find_first_not_of('\0') == std::string_view::npos) {
                return false;
            }
            splitNumbers(line->substr(0, line->find(" #")), words);
        }
        return true;
    };
    bool hasRow = nextRow();
    // Writers differ on whether padding has values in text.
    const Fields unpadded = withoutPadding(header.fields);
    TextTable rows(lines, words.size() == rowValues(unpadded) ? unpadded : header.fields);
    for (; hasRow; hasRow = nextRow()) {
        if (rows.rows() == header.points) {
            lines.fail(Core::tr("The file holds more than the %1 points that its header promises.").arg(header.points));
        }
        rows.add(words);
    }
    if (rows.rows() < header.points) {
        failCutOff(lines.input(), header.points, rows.rows());
    }
    Table table = rows.finish();
    keepColoursPacked(table, unpadded);
    return table;
}

// Early PCL started the data on the second page. Later PCL makes a file of the same size, with the zeros last.
std::size_t skipPagePadding(Input& input, std::size_t offset, std::size_t dataBytes) {
    constexpr std::size_t page = 4096;
    if (offset >= page || input.size() != page + dataBytes) {
        return offset;
    }
    const auto areZeros = [&](std::size_t start) {
        return input.read(start, page - offset).count('\0') == static_cast<qsizetype>(page - offset);
    };
    return areZeros(offset) && !areZeros(offset + dataBytes) ? page : offset;
}

Table readBinary(Input& input, std::size_t offset, const PcdHeader& header) {
    const std::size_t stride = rowBytes(header.fields);
    refuseTextAsBinary(input, offset, header.points * stride);
    checkRowsFit(input, offset, header.points, stride);
    offset = skipPagePadding(input, offset, header.points * stride);
    const std::size_t extra = input.bytesAfter(offset + header.points * stride);
    if (const QByteArray gap = input.read(offset, std::min<std::size_t>(extra, 3)); gap == "\n" || gap == "\r\n") {
        input.fail(Core::tr("The file is ambiguous: an empty line may stand between its header and its binary data."));
    }
    checkNothingFollows(input, offset + header.points * stride, header.points, stride);
    return readRecords(input, offset, header.points, header.fields);
}

// The unpacked bytes hold one whole column after another.
Table readCompressed(Input& input, std::size_t offset, const PcdHeader& header) {
    const QByteArray sizes = input.read(offset, 2 * kSizeBytes).leftJustified(2 * kSizeBytes, '\0');
    const std::size_t packedSize = qFromLittleEndian<quint32>(sizes.constData());
    const std::size_t size = qFromLittleEndian<quint32>(sizes.constData() + kSizeBytes);
    if (input.bytesAfter(offset + 2 * kSizeBytes) < std::max<std::size_t>(packedSize, 1)) {
        input.fail(Core::tr("The file is cut off inside its compressed data."));
    }
    const Fields fields =
        size == header.points * rowBytes(header.fields) ? header.fields : withoutPadding(header.fields);
    if (size != header.points * rowBytes(fields) || size > packedSize * kBestLzfRatio) {
        input.fail(
            Core::tr("The compressed data does not hold the %1 points that the header promises.").arg(header.points));
    }
    const QByteArray packed = input.read(offset + 2 * kSizeBytes, packedSize);
    std::vector<std::byte> bytes(size);
    if (lzf_decompress(packed.constData(), static_cast<unsigned>(packedSize), bytes.data(),
                       static_cast<unsigned>(size)) != size) {
        input.fail(Core::tr("The compressed data is damaged."));
    }
    Table table{header.points, {}};
    auto start = bytes.begin();
    for (const Field& field : fields) {
        const auto end = start + static_cast<std::ptrdiff_t>(field.bytes() * header.points);
        if (!field.isPadding()) {
            table.columns.push_back({field.name, field.type, field.count, {start, end}});
        }
        start = end;
    }
    return table;
}

void appendLines(QByteArray& out, const Fields& fields, const Table& table) {
    const std::string_view lineEnd = out.endsWith("\r\n") ? "\r\n" : "\n";
    std::string line;
    for (std::size_t row = 0; row < table.rows; ++row) {
        line.clear();
        std::size_t next = 0;
        for (const Field& field : fields) {
            const Column* column = field.isPadding() ? nullptr : &table.columns.at(next++);
            for (std::size_t element = 0; element < field.count; ++element) {
                line.append(line.empty() ? 0 : 1, ' ');
                line += column != nullptr ? formatValue(*column, row * column->count + element) : "0";
            }
        }
        out.append(line.append(lineEnd));
    }
}

void appendCompressed(QByteArray& out, const Fields& fields, const Table& table) {
    QByteArray plain;
    std::size_t next = 0;
    for (const Field& field : withoutPadding(fields)) {
        appendRecords(plain, {field}, {table.rows, {table.columns.at(next++)}});
    }
    QByteArray packed(plain.size() + plain.size() / 16 + 64, '\0');
    if (packed.size() > std::numeric_limits<quint32>::max()) {
        throw std::length_error("a compressed PCD holds at most 4 GB");
    }
    packed.resize(lzf_compress(plain.constData(), static_cast<unsigned>(plain.size()), packed.data(),
                               static_cast<unsigned>(packed.size())));
    for (const qsizetype size : {packed.size(), plain.size()}) {
        out.append(kSizeBytes, '\0');
        qToLittleEndian(static_cast<quint32>(size), out.end() - kSizeBytes);
    }
    out.append(packed);
}

} // namespace

PcdFile readPcd(Input& input) {
    LineReader lines(input);
    PcdFile file{readPcdHeader(lines), {}};
    if (file.header.encoding == PcdEncoding::Ascii) {
        file.table = readAscii(lines, file.header);
    } else if (lines.isWide()) {
        input.fail(Core::tr("The binary data was damaged by saving the file as UTF-16 text."));
    } else if (file.header.encoding == PcdEncoding::Binary) {
        file.table = readBinary(input, lines.offset(), file.header);
    } else if (file.header.points == 0) {
        file.table = readRecords(input, lines.offset(), 0, file.header.fields);
    } else {
        file.table = readCompressed(input, lines.offset(), file.header);
    }
    file.table.height = file.header.height;
    file.table.viewpoint = file.header.viewpoint;
    return file;
}

PcdFile readPcd(const QString& path) {
    Input input(path);
    return readPcd(input);
}

QByteArray encodePcd(const Table& table, PcdEncoding encoding, const QByteArray& comment) {
    PcdHeader header = makePcdHeader(table, encoding);
    if (!comment.isEmpty()) {
        header.text.insert(header.text.indexOf('\n'), "\n# " + comment);
    }
    return encodePcd(header, table);
}

QByteArray encodePcd(const PcdHeader& header, const Table& table) {
    const Fields kept = withoutPadding(header.fields);
    if (table.rows != header.points || !std::ranges::equal(kept, table.columns, {}, &Field::count, &Column::count)) {
        throw std::invalid_argument("the table does not have the shape that the header describes");
    }
    QByteArray out = header.text;
    switch (header.encoding) {
    case PcdEncoding::Ascii: appendLines(out, header.fields, table); break;
    case PcdEncoding::Binary: appendRecords(out, header.fields, table); break;
    case PcdEncoding::Compressed: appendCompressed(out, header.fields, table); break;
    }
    return out;
}

} // namespace logos::io
