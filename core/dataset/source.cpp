#include "core/dataset/source.h"

#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::dataset {

SourceFiles Source::files(const FrameRef& frame) const {
    return {.root = io::folderOf(frame.path)};
}

Table Source::points(const FrameRef& frame, const io::ReadOptions& options, QStringList& warnings) const {
    return io::readTable(frame.path, options, &warnings);
}

SourceTruth Source::truth(const FrameRef& frame, const Table& points, LabelScheme scheme) const {
    SourceTruth read{.path = frame.path};
    const Column* column = points.find("label");
    if (const Column* exported = points.find("logos_truth");
        exported != nullptr && (scheme == LabelScheme::Automatic || column == nullptr)) {
        column = exported;
        scheme = scheme == LabelScheme::None ? scheme : LabelScheme::Toseg;
    }
    if (column == nullptr) {
        const auto isLabel = [](const RaggedColumn& field) { return io::lowered(field.values.name) == "label"; };
        if (scheme != LabelScheme::None && std::ranges::any_of(points.ragged, isLabel)) {
            read.warnings.append(
                frame.path + ": " +
                Core::tr("The label field is not read as truth, because it does not hold one number for each point."));
        }
        return read;
    }
    read.scheme = scheme == LabelScheme::Automatic ? guessScheme(*column) : scheme;
    if (read.scheme == LabelScheme::None) {
        return read;
    }
    if (scheme == LabelScheme::Automatic) {
        const auto choice = std::ranges::find(schemeChoices(), read.scheme, &Choice<LabelScheme>::value);
        read.warnings.append(frame.path + ": " +
                             Core::tr("Going by its values, the label field is read with the scheme \"%1\" (%2).")
                                 .arg(toQString(choice->key), translated(choice->help)));
    }
    read.truth.resize(points.rows);
    for (std::size_t row = 0; row < points.rows; ++row) {
        read.truth[row] = toTruth(column->value(row), read.scheme);
    }
    return read;
}

QString Source::namedBelow(const FrameRef& frame, const QString& openedFolder) const {
    return io::commonFolder(io::folderOf(openedFolder), files(frame).root);
}

} // namespace logos::dataset
