#include "core/io/npy/npy.h"

#include "core/io/npy/npy_header.h"
#include "core/io/parse/doubts.h"
#include "core/io/parse/records.h"
#include "core/io/paths.h"
#include "core/language/text.h"

#include <QDir>
#include <QFloat16>
#include <QRegularExpression>

#include <algorithm>

namespace logos::io {
namespace {

// An axis this short can list the values of a point; a longer one lists points.
constexpr std::size_t kMostValues = 32;

using Shape = std::vector<std::size_t>;

void normalise(Column& column, const NpyField& field) {
    if (field.isBigEndian) {
        reverseByteOrder(column);
    }
    if (field.isHalf) {
        std::vector<std::byte> floats(column.bytes.size() * 2);
        qFloatFromFloat16(reinterpret_cast<float*>(floats.data()),
                          reinterpret_cast<const qfloat16*>(column.bytes.data()), std::ssize(column.bytes) / 2);
        column = {column.name, ScalarType::Float32, column.count, std::move(floats)};
    }
}

/// NumPy pads text with zeros to the field's length.
RaggedColumn toText(const Column& characters, std::size_t rows, std::size_t place) {
    RaggedColumn text{RaggedColumn::Kind::Text, {characters.name, ScalarType::UInt8, 1, {}}, place};
    for (std::size_t row = 0; row < rows; ++row) {
        QByteArray cell;
        for (std::size_t index = 0; index < characters.count; ++index) {
            const auto code = static_cast<char32_t>(characters.value(row, index));
            if (code != 0) {
                cell += characters.type == ScalarType::UInt8 ? QByteArray(1, static_cast<char>(code))
                                                             : QString::fromUcs4(&code, 1).toUtf8();
            }
        }
        text.appendRow(cell.toStdString());
    }
    return text;
}

std::size_t countPoints(const Input& input, const Shape& shape) {
    std::size_t points = 1;
    for (const std::size_t length : shape) {
        checkPointLimit(input, length);
        points *= length;
        checkPointLimit(input, points);
    }
    return points;
}

/// Puts rows that were stored with the first axis fastest into the order that NumPy shows.
void undoFortranOrder(Column& column, const Shape& shape) {
    const std::size_t size = column.rowBytes();
    std::vector<std::byte> ordered(column.bytes.size());
    for (std::size_t stored = 0; stored * size < ordered.size(); ++stored) {
        std::size_t row = 0;
        std::size_t rest = stored;
        for (const std::size_t length : shape) {
            row = row * length + rest % length;
            rest /= length;
        }
        std::memcpy(&ordered[row * size], &column.bytes[stored * size], size);
    }
    column.bytes = std::move(ordered);
}

/// `areApart` says that each field is stored whole, one after another.
Table readPoints(Input& input, const NpyHeader& header, bool areApart) {
    Fields fields;
    std::ranges::transform(header.fields, std::back_inserter(fields), &NpyField::field);
    const std::size_t rows = countPoints(input, header.shape);
    checkRowsFit(input, header.dataStart, rows, rowBytes(fields));
    checkNothingFollows(input, header.dataStart + rows * rowBytes(fields), rows, rowBytes(fields));

    Table table = areApart ? Table{rows, {}} : readRecords(input, header.dataStart, rows, fields);
    table.height = header.shape.size() == 2 ? std::max<std::size_t>(header.shape.front(), 1) : 1;
    std::size_t next = 0;
    for (const NpyField& field : header.fields) {
        if (field.field.isPadding()) {
            continue;
        }
        if (areApart) {
            const std::size_t start = header.dataStart + next * rows * field.field.bytes();
            table.columns.push_back(std::move(readRecords(input, start, rows, {field.field}).columns.front()));
        }
        Column& column = table.columns.at(next++);
        normalise(column, field);
        if (header.isFortran && header.shape.size() > 1) {
            undoFortranOrder(column, header.shape);
        }
        if (field.field.isText) {
            table.ragged.push_back(toText(column, rows, --next));
            table.columns.erase(table.columns.begin() + static_cast<std::ptrdiff_t>(next));
        }
    }
    return table;
}

Table readPlainArray(Input& input, NpyHeader header) {
    Shape& shape = header.shape;
    QStringList lengths;
    for (const std::size_t length : shape) {
        lengths.append(QString::number(length));
    }
    while (shape.size() > 2 && shape.front() == 1) { // A batch of one.
        shape.erase(shape.begin());
    }
    const bool isTransposed = shape.size() == 2 && shape[0] >= 3 && shape[0] <= kMostValues && shape[1] > kMostValues;
    const bool isImage = shape.size() > 2;
    const std::size_t values = shape.size() < 2 ? 0 : shape.at(isTransposed ? 0 : shape.size() - 1);
    if (values < 3 || (isImage && values > kMostValues) || header.fields.front().field.isPadding()) {
        input.fail(Core::tr("An array of shape (%1) is not a point cloud: it needs a row of at least three numbers "
                            "for each point.")
                       .arg(lengths.join(", ")));
    }
    checkValueLimit(input, values);
    const bool isDoubtful = isTransposed || (shape[0] >= 3 && values > shape[0]);
    shape.erase(isTransposed ? shape.begin() : shape.end() - 1);
    header.fields.resize(values, NpyField(header.fields.front()));
    for (std::size_t index = 0; index < values; ++index) {
        header.fields[index].field.name = defaultName(index, values);
    }
    Table table = readPoints(input, header, isTransposed != header.isFortran);
    if (isDoubtful) {
        input.warn(Core::tr("The array of shape (%1) was read as %2 points.").arg(lengths.join(", ")).arg(table.rows));
    }
    doubtUnnamedColumns(input, table);
    return table;
}

} // namespace

bool isNpyAttribute(const QString& path) {
    static const QRegularExpression known(
        R"(^(colou?r|normal|strength|intensity|segment|instance|superpoint|pose|\w*feat|\w*mask)s?\d*(_\w+)?\.npy$)");
    return nameOf(path).contains(known) && QFileInfo(path).dir().exists("coord.npy");
}

Table readNpy(Input& input) {
    if (isNpyAttribute(input.path())) {
        input.fail(Core::tr("This describes the points in coord.npy beside it. Open that file instead."));
    }
    const NpyHeader header = readNpyHeader(input);
    return header.hasRecords ? readPoints(input, header, false) : readPlainArray(input, header);
}

} // namespace logos::io
