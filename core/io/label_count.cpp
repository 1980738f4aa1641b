#include "core/io/label_count.h"

#include "core/io/error.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {

void failWrongLength(const QString& path, std::size_t labels, std::size_t points) {
    throw FileError(path, Core::tr("The file has %1 labels, but the cloud has %2 points.").arg(labels).arg(points));
}

std::vector<Row> labelledRows(const QString& path, std::size_t count, std::size_t rows,
                              std::span<const Row> invalidRows) {
    if (count != rows && count != rows - invalidRows.size()) {
        failWrongLength(path, count, rows);
    }
    std::vector<Row> labelled;
    labelled.reserve(count);
    for (Row row = 0; row < rows; ++row) {
        if (count == rows || !std::ranges::binary_search(invalidRows, row)) {
            labelled.push_back(row);
        }
    }
    return labelled;
}

} // namespace logos::io
