#include "core/store/packable.h"

#include <zstd.h>

namespace logos::store {
namespace {

// Ascending rows are kept as the steps between them, which repeat.

template <typename T>
Row* rowIn(T& value) {
    if constexpr (std::same_as<T, Row>) {
        return &value;
    } else if constexpr (std::same_as<T, annotate::RowChange>) {
        return &value.row;
    }
    return nullptr;
}

template <typename T>
QByteArray compress(std::vector<T> column) {
    Row last = 0;
    for (T& value : column) {
        if (Row* row = rowIn(value)) {
            *row -= std::exchange(last, *row);
        }
    }
    const std::span bytes = std::as_bytes(std::span(column));
    std::vector<char> packed(ZSTD_compressBound(bytes.size()));
    const std::size_t size = ZSTD_compress(packed.data(), packed.size(), bytes.data(), bytes.size(), 1);
    if (ZSTD_isError(size) != 0) {
        throw std::bad_alloc();
    }
    return {packed.data(), static_cast<qsizetype>(size)};
}

template <typename T>
void decompress(const QByteArray& packed, std::vector<T>& column) {
    column.resize(ZSTD_getFrameContentSize(packed.data(), packed.size()) / sizeof(T));
    if (ZSTD_isError(ZSTD_decompress(column.data(), column.size() * sizeof(T), packed.data(), packed.size())) != 0) {
        throw std::bad_alloc();
    }
    Row last = 0;
    for (T& value : column) {
        if (Row* row = rowIn(value)) {
            last = *row += last;
        }
    }
}

void eachColumn(annotate::Edit& edit, const auto& visit) {
    visit(edit.rows);
}

void eachColumn(annotate::Annotations& annotations, const auto& visit) {
    visit(annotations.truth);
    visit(annotations.chosen);
    visit(annotations.provenance);
}

void eachColumn(LoadedAnnotations& loaded, const auto& visit) {
    eachColumn(loaded.annotations, visit);
    visit(loaded.datasetTruth);
    visit(loaded.editedRows);
    visit(loaded.invalidRows);
    if (loaded.classes) {
        SourceClasses classes = *loaded.classes;
        visit(classes.ids);
        loaded.classes = std::make_shared<const SourceClasses>(std::move(classes));
    }
}

} // namespace

template <typename T>
std::shared_ptr<const T> Packable<T>::get() const {
    if (m_columns.isEmpty()) {
        return m_value;
    }
    T whole = *m_value;
    auto next = m_columns.begin();
    eachColumn(whole, [&](auto& column) { decompress(*next++, column); });
    return std::make_shared<const T>(std::move(whole));
}

template <typename T>
Packable<T> Packable<T>::packed() const {
    if (!m_columns.isEmpty()) {
        return *this;
    }
    T rest = *m_value;
    QByteArrayList columns;
    eachColumn(rest, [&](auto& column) { columns << compress(std::exchange(column, {})); });
    Packable result(std::move(rest));
    result.m_columns = std::move(columns);
    return result;
}

template class Packable<annotate::Annotations>;
template class Packable<annotate::Edit>;
template class Packable<LoadedAnnotations>;

} // namespace logos::store
