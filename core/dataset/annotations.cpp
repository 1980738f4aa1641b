#include "core/dataset/annotations.h"

#include "core/dataset/frame_files.h"
#include "core/dataset/own_file.h"
#include "core/dataset/toseg_labels.h"
#include "core/io/kitti_label.h"
#include "core/io/text.h"
#include "core/io/words.h"

#include <QFile>

#include <algorithm>

namespace logos {
namespace {

/// Runs a step of loading, and keeps its failure for the user instead of giving up the frame.
template <typename Step>
void attempt(LoadedAnnotations& loaded, const Step& step) {
    try {
        step();
    } catch (const FileError& error) {
        if (loaded.problem) {
            loaded.warnings.append(error.message());
        } else {
            loaded.problem = error;
        }
    }
}

LoadedAnnotations unlabelled(const Frame& frame) {
    LoadedAnnotations loaded;
    loaded.annotations.truth.assign(frame.cloud.points.size(), Truth::Unlabelled);
    loaded.invalidRows = invalidRowsOf(frame.cloud);
    return loaded;
}

void setTruth(LoadedAnnotations& loaded, std::vector<Truth> truth, TruthSource source, const QString& path) {
    for (const Row row : loaded.invalidRows) {
        truth[row] = Truth::Unlabelled;
    }
    loaded.annotations.truth = std::move(truth);
    loaded.source = source;
    loaded.sourcePath = path;
}

void loadToseg(LoadedAnnotations& loaded, const FrameRef& ref, const FrameFiles& files, std::optional<StoredBy> known) {
    if (files.labels) {
        TosegTruth read = decodeToseg({*files.labels, files.segments},
                                      {ref.truthPath, loaded.annotations.truth.size(), loaded.invalidRows, known});
        loaded.warnings.append(read.warnings);
        setTruth(loaded, std::move(read.truth), sourceOf(read.storedBy), ref.truthPath);
    }
}

void loadKitti(LoadedAnnotations& loaded, const FrameRef& ref) {
    if (const Content bytes = readIfPresent(ref.truthPath)) {
        Input input(ref.truthPath, *bytes);
        const std::vector<std::uint32_t> values = readKittiLabels(input);
        std::vector<Truth> truth(loaded.annotations.truth.size());
        if (values.size() != truth.size()) {
            failWrongLength(ref.truthPath, values.size(), truth.size());
        }
        std::ranges::transform(values, truth.begin(),
                               [](std::uint32_t value) { return toTruth(value, LabelScheme::SemanticKitti); });
        setTruth(loaded, std::move(truth), TruthSource::SemanticKitti, ref.truthPath);
    }
}

void loadField(LoadedAnnotations& loaded, const FrameRef& ref, const Table& table, LabelScheme scheme) {
    const Column* column = table.find("label");
    if (const Column* exported = table.find("logos_truth");
        exported != nullptr && (scheme == LabelScheme::Automatic || column == nullptr)) {
        column = exported;
        scheme = scheme == LabelScheme::None ? scheme : LabelScheme::Toseg;
    }
    if (column == nullptr) {
        const auto isLabel = [](const RaggedColumn& field) { return lowered(field.values.name) == "label"; };
        if (scheme != LabelScheme::None && std::ranges::any_of(table.ragged, isLabel)) {
            loaded.warnings.append(
                ref.path + ": " +
                Core::tr("The label field is not read as truth, because it does not hold one number for each point."));
        }
        return;
    }
    loaded.scheme = scheme == LabelScheme::Automatic ? guessScheme(*column) : scheme;
    if (loaded.scheme == LabelScheme::None) {
        return;
    }
    if (scheme == LabelScheme::Automatic) {
        const auto choice = std::ranges::find(schemeChoices(), loaded.scheme, &Choice<LabelScheme>::value);
        loaded.warnings.append(ref.path + ": " +
                               Core::tr("Going by its values, the label field is read with the scheme \"%1\" (%2).")
                                   .arg(toQString(choice->key), translated(choice->help)));
    }
    std::vector<Truth> truth(table.rows);
    for (std::size_t row = 0; row < table.rows; ++row) {
        truth[row] = toTruth(column->value(row), loaded.scheme);
    }
    setTruth(loaded, std::move(truth), TruthSource::CloudField, ref.path);
}

void loadDatasetTruth(LoadedAnnotations& loaded, const FrameRef& ref, const Frame& frame, LabelScheme scheme) {
    if (ref.layout == Layout::SemanticKitti) {
        loadKitti(loaded, ref);
    } else {
        loadField(loaded, ref, frame.table, scheme);
    }
}

} // namespace

bool Annotations::hasTruth() const {
    return std::ranges::any_of(truth, [](Truth value) { return value != Truth::Unlabelled; });
}

LoadedAnnotations loadAnnotations(const FrameRef& ref, const Frame& frame, LabelScheme scheme) {
    LoadedAnnotations loaded = unlabelled(frame);
    FrameFiles files;
    OwnFile own;
    attempt(loaded, [&] {
        files = readFrameFiles(ref);
        loaded.stamp = files.stamp();
        if (files.own) {
            own = decodeOwnFile(ref.ownPath, *files.own, frame.cloud.points.size());
        }
    });
    loaded.annotations.notes = own.notes;
    attempt(loaded, [&] {
        if (ref.layout == Layout::Toseg) {
            loadToseg(loaded, ref, files, own.storedBy);
        } else if (!own.truth.empty()) {
            setTruth(loaded, std::move(own.truth), TruthSource::OwnFile, ref.ownPath);
        } else {
            loadDatasetTruth(loaded, ref, frame, scheme);
        }
    });
    return loaded;
}

LoadedAnnotations loadOriginal(const FrameRef& ref, const Frame& frame, LabelScheme scheme) {
    LoadedAnnotations loaded = unlabelled(frame);
    attempt(loaded, [&] {
        if (ref.layout != Layout::Toseg) {
            loadDatasetTruth(loaded, ref, frame, scheme);
            return;
        }
        // In this order, a first save that falls between the two reads still gives the original.
        const FrameFiles current = readFrameFiles(ref);
        loadToseg(loaded, ref, readOriginalFiles(ref).value_or(current), std::nullopt);
    });
    return loaded;
}

std::vector<Row> invalidRowsOf(const Cloud& cloud) {
    std::vector<Row> rows;
    for (Row row = 0; row < cloud.points.size(); ++row) {
        if (!isValid(cloud.points[row])) {
            rows.push_back(row);
        }
    }
    return rows;
}

FrameNotes peekNotes(const FrameRef& ref) {
    try {
        if (hasInterruptedSave(ref)) {
            return decodeOwnNotes(ref.ownPath, readFrameFiles(ref).own.value_or(QByteArray()));
        }
        QFile file(ref.ownPath);
        return file.open(QIODevice::ReadOnly) ? decodeOwnNotes(ref.ownPath, file.readLine()) : FrameNotes();
    } catch (const FileError&) {
        return {};
    }
}

} // namespace logos
