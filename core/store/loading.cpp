#include "core/store/loading.h"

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
    return loaded;
}

void takeTruth(LoadedAnnotations& loaded, dataset::SourceTruth read, TruthOrigin origin) {
    loaded.warnings += read.warnings;
    loaded.scheme = read.scheme;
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

} // namespace

LoadedAnnotations loadAnnotations(const dataset::FrameRef& ref, const Frame& frame, dataset::LabelScheme scheme) {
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
        if (const dataset::LabelCodec* codec = ref.source->labelCodec()) {
            takeRewritten(loaded, *codec, files, own.storedBy);
        } else if (!own.truth.empty()) {
            takeTruth(loaded, {std::move(own.truth), ref.ownPath}, TruthOrigin::OwnFile);
        } else {
            takeTruth(loaded, ref.source->truth(ref, frame.table, scheme), TruthOrigin::Dataset);
        }
    });
    return loaded;
}

LoadedAnnotations loadOriginal(const dataset::FrameRef& ref, const Frame& frame, dataset::LabelScheme scheme) {
    LoadedAnnotations loaded = unlabelled(frame);
    attempt(loaded, [&] {
        const dataset::LabelCodec* codec = ref.source->labelCodec();
        if (codec == nullptr) {
            takeTruth(loaded, ref.source->truth(ref, frame.table, scheme), TruthOrigin::Dataset);
            return;
        }
        // In this order, a first save that falls between the two reads still gives the original.
        const FrameFiles current = readFrameFiles(ref);
        takeRewritten(loaded, *codec, readOriginalFiles(ref).value_or(current), std::nullopt);
    });
    return loaded;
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
