#pragma once

#include "core/dataset/source.h"

namespace logos::dataset {

// For a source whose truth is a column of class ids, in a file of its own or among a cloud's fields.

/// `values` has a value for each row.
SourceTruth readClasses(const QString& path, const Column& values, const std::shared_ptr<const Scheme>& scheme);

/// The warning that a scheme was chosen by the values.
QString guessedSchemeWarning(const QString& path, const std::shared_ptr<const Scheme>& scheme);

/// Puts the new labels' ids into `values`, and says whether any changed. A point that gets another class leaves its
/// instance. Throws `FileError` when the scheme or the column's type has no id for a label.
bool mergeClasses(const QString& path, Column& values, const Scheme& scheme, const NewLabels& labels);

} // namespace logos::dataset
