#include "core/dataset/class_column.h"

#include "core/io/error.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::dataset {

SourceTruth readClasses(const QString& path, const Column& values, const std::shared_ptr<const Scheme>& scheme) {
    const std::size_t rows = values.bytes.size() / values.rowBytes();
    SourceClasses classes{scheme, std::vector<ClassId>(rows)};
    std::vector<Truth> truth(rows);
    for (std::size_t row = 0; row < rows; ++row) {
        const ClassId id = classes.ids[row] = scheme->idOf(values.value(row));
        truth[row] = row > 0 && id == classes.ids[row - 1] ? truth[row - 1] : scheme->roleOf(id);
    }
    return {std::move(truth), path, std::make_shared<const SourceClasses>(std::move(classes))};
}

QString guessedSchemeWarning(const QString& path, const std::shared_ptr<const Scheme>& scheme) {
    return path + ": " +
           Core::tr("Going by their values, the labels are read with the scheme %1.").arg(describeScheme(scheme));
}

bool mergeClasses(const QString& path, Column& values, const Scheme& scheme, const NewLabels& labels) {
    bool isChanged = false;
    for (Row row = 0; row < labels.truth.size(); ++row) {
        const Truth truth = labels.truth[row];
        const ClassId source = scheme.idOf(values.value(row));
        const ClassId id = labels.keepsSource
                               ? scheme.classOf(source, truth, labels.chosen.empty() ? kNoClass : labels.chosen[row])
                               : scheme.written.at(static_cast<std::size_t>(truth));
        if (labels.keepsSource && (id == source || std::ranges::binary_search(labels.invalidRows, row))) {
            continue;
        }
        visitScalar(values.type, [&](auto zero) {
            const auto typed = static_cast<decltype(zero)>(id);
            std::memcpy(&values.bytes[row * values.rowBytes()], &typed, sizeof typed);
        });
        if (id == kNoClass || values.value(row) != id) {
            throw io::FileError(path, Core::tr("The scheme %1 has no id for the label of point %2 that this file can "
                                               "hold. Name one under [write] in a scheme file.")
                                          .arg(toQString(scheme.name))
                                          .arg(row + 1));
        }
        isChanged = true;
    }
    return isChanged;
}

} // namespace logos::dataset
