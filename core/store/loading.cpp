#include "core/store/loading.h"

#include "core/dataset/contradiction.h"
#include "core/language/text.h"
#include "core/store/frame_files.h"
#include "core/store/own_file.h"

#include <QFile>

#include <algorithm>

namespace logos::store {
namespace {

/// Runs a step of loading, and keeps its failure for the user instead of giving up the frame.
template <typename Step>
void attempt(LoadedAnnotations& loaded, const Step& step) {
    try {
        step();
    } catch (const io::FileError& error) {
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
    loaded.fingerprint = fingerprintOf(frame.table);
    return loaded;
}

void takeTruth(LoadedAnnotations& loaded, dataset::SourceTruth read, TruthOrigin origin) {
    loaded.warnings += read.warnings;

    if (read.truth.empty()) {
        return;
    }
    for (const Row row : loaded.invalidRows) {
        read.truth[row] = Truth::Unlabelled;
    }
    loaded.annotations.truth = std::move(read.truth);
    loaded.origin = origin;
    loaded.originPath = read.path;
    loaded.storedBy = read.storedBy;
}

void takeRewritten(LoadedAnnotations& loaded, const dataset::LabelCodec& codec, const FrameFiles& files,
                   std::optional<io::StoredBy> known) {
    takeTruth(loaded, codec.decode(files.labelBytes(), {loaded.annotations.truth.size(), loaded.invalidRows, known}),
              TruthOrigin::RewrittenFile);
}

/// Truth that rests on our own guess at its scheme is refused. Where the user vouches for it, they are warned.
void checkAgainstScan(LoadedAnnotations& loaded, const Cloud& cloud, const dataset::SourceTruth& read) {
    const QString cause = dataset::findContradiction(cloud, read.truth);
    if (!cause.isEmpty() && read.isGuess) {
        throw io::FileError(read.path, Core::tr("With the scheme %1, the labels contradict the scan and are not used. "
                                                "%2 Name the right scheme, or check the up axis and the units.")
                                           .arg(dataset::describeScheme(read.classes->scheme), cause));
    }
    if (!cause.isEmpty()) {
        loaded.warnings.append(
            read.path + ": " +
            Core::tr("The labels contradict the scan, so scores against them mean little. %1").arg(cause));
    }
}

std::shared_ptr<const SourceClasses> namedClasses(const dataset::SourceTruth& read) {
    return read.classes && !dataset::isRolesOnly(*read.classes->scheme) ? read.classes : nullptr;
}

void takeFromDataset(LoadedAnnotations& loaded, const dataset::FrameRef& ref, const Frame& frame,
                     const dataset::LabelScheme& scheme) {
    dataset::SourceTruth read = ref.source->truth(ref, frame.table, scheme);
    checkAgainstScan(loaded, frame.cloud, read);
    loaded.classes = namedClasses(read);
    takeTruth(loaded, std::move(read), TruthOrigin::Dataset);
    if (loaded.origin == TruthOrigin::Dataset) {
        loaded.datasetTruth = loaded.annotations.truth;
    }
}

/// Version 1 keeps no list of the edits, so each difference from the dataset counts as one.
std::vector<Row> rowsThatDiffer(const std::vector<Truth>& own, const std::vector<Truth>& dataset) {
    std::vector<Row> rows;
    for (Row row = 0; row < own.size(); ++row) {
        if (own[row] != dataset[row]) {
            rows.push_back(row);
        }
    }
    return rows;
}

void takeOwn(LoadedAnnotations& loaded, const dataset::FrameRef& ref, const Frame& frame,
             const dataset::LabelScheme& scheme, OwnFile own) {
    LoadedAnnotations original = loaded;
    original.problem.reset();
    attempt(original, [&] { takeFromDataset(original, ref, frame, scheme); });
    if (original.problem) {
        loaded.warnings.append(original.problem->message()); // Our file holds all the truth as it was saved.
    }
    loaded.classes = std::move(original.classes);
    loaded.datasetTruth = std::move(original.datasetTruth);
    std::vector<Truth>& truth = original.annotations.truth;
    loaded.editedRows = own.edited ? std::move(*own.edited) : rowsThatDiffer(own.truth, truth);
    for (const Row row : loaded.editedRows) {
        truth[row] = own.truth[row];
    }
    if (!loaded.datasetTruth.empty() && truth != own.truth) {
        loaded.warnings.append(original.originPath + ": " +
                               Core::tr("These labels, or their scheme, have changed since you saved the frame. Your "
                                        "edits stand, and the other points follow the file."));
        own.truth = std::move(truth);
    }
    takeTruth(loaded, {std::move(own.truth), ref.ownPath}, TruthOrigin::OwnFile);
    loaded.annotations.chosen = std::move(own.chosen);
}

/// Moves what our file says of other points out of the way, and leaves what does not depend on it.
void setAside(LoadedAnnotations& loaded, const dataset::FrameRef& ref, const Frame& frame,
              const dataset::LabelScheme& scheme, bool hasOurTruth) {
    loaded.problem = otherPointsError(ref.ownPath);
    loaded.setAside = loaded.annotations;
    loaded.annotations.notes = {};
    loaded.annotations.provenance = {};
    if (hasOurTruth) {
        loaded.annotations = {std::vector(frame.table.rows, Truth::Unlabelled), {}};
        loaded.origin = TruthOrigin::None;
        loaded.editedRows.clear();
        if (ref.source->labelCodec() == nullptr) {
            attempt(loaded, [&] { takeFromDataset(loaded, ref, frame, scheme); });
        }
    }
}

} // namespace

LoadedAnnotations loadAnnotations(const dataset::FrameRef& ref, const Frame& frame,
                                  const dataset::LabelScheme& scheme) {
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
    loaded.annotations.provenance = own.provenance;
    const bool isForOtherPoints = !own.fingerprint.matches(loaded.fingerprint);
    const bool hasOurTruth = own.rewroteLabels || !own.truth.empty();
    attempt(loaded, [&] {
        if (const dataset::LabelCodec* codec = ref.source->labelCodec()) {
            takeRewritten(loaded, *codec, files, own.storedBy);
        } else if (!own.truth.empty()) {
            takeOwn(loaded, ref, frame, scheme, std::move(own));
        } else {
            takeFromDataset(loaded, ref, frame, scheme);
        }
    });
    if (isForOtherPoints) {
        setAside(loaded, ref, frame, scheme, hasOurTruth);
    } else if (loaded.origin == TruthOrigin::OwnFile || loaded.origin == TruthOrigin::RewrittenFile) {
        checkAgainstScan(loaded, frame.cloud, {loaded.annotations.truth, loaded.originPath});
    }
    return loaded;
}

LoadedAnnotations loadOriginal(const dataset::FrameRef& ref, const Frame& frame, const dataset::LabelScheme& scheme) {
    LoadedAnnotations loaded = unlabelled(frame);
    attempt(loaded, [&] {
        const dataset::LabelCodec* codec = ref.source->labelCodec();
        if (codec == nullptr) {
            takeFromDataset(loaded, ref, frame, scheme);
            return;
        }
        // In this order, a first save that falls between the two reads still gives the original.
        const FrameFiles current = readFrameFiles(ref);
        takeRewritten(loaded, *codec, readOriginalFiles(ref).value_or(current), std::nullopt);
    });
    return loaded;
}

std::vector<Row> editedRows(const LoadedAnnotations& loaded, const annotate::Annotations& now) {
    std::vector<Row> rows;
    for (Row row = 0; row < now.truth.size(); ++row) {
        const bool isEdited = now.truth[row] == loaded.annotations.truth[row]
                                  ? std::ranges::binary_search(loaded.editedRows, row)
                                  : loaded.datasetTruth.empty() || now.truth[row] != loaded.datasetTruth[row];
        if (isEdited || now.chosenAt(row) != kNoClass || now.provenanceAt(row) == annotate::Provenance::Hand) {
            rows.push_back(row);
        }
    }
    return rows;
}

annotate::FrameNotes peekNotes(const dataset::FrameRef& ref) {
    try {
        if (hasInterruptedSave(ref)) {
            return decodeOwnNotes(ref.ownPath, readFrameFiles(ref).own.value_or(QByteArray()));
        }
        QFile file(ref.ownPath);
        return file.open(QIODevice::ReadOnly) ? decodeOwnNotes(ref.ownPath, file.readLine()) : annotate::FrameNotes();
    } catch (const io::FileError&) {
        return {};
    }
}

} // namespace logos::store
