#include "core/export/native.h"

#include "core/export/label_files.h"
#include "core/store/frame_files.h"
#include "core/store/own_file.h"

namespace logos::exports {
namespace {

dataset::LabelBytes mergeInto(const dataset::LabelCodec& codec, const dataset::FrameRef& ref,
                              const dataset::NewLabels& labels) {
    const store::FrameFiles files = store::readFrameFiles(ref);
    dataset::LabelContext context{labels.truth.size(), labels.invalidRows, {}};
    if (files.own) {
        context.storedBy = store::decodeOwnFile(ref.ownPath, *files.own, context.rows).storedBy;
    }
    const dataset::SourceTruth saved = codec.decode(files.labelBytes(), context);
    context.storedBy = saved.storedBy;
    return std::ranges::equal(saved.truth, labels.truth) ? files.labelBytes()
                                                         : codec.update(files.labelBytes(), context, labels.truth);
}

} // namespace

bool hasLabelFiles(const dataset::FrameRef& ref) {
    return !filesOf(ref).labels.isEmpty();
}

void writeNative(const QString& path, const dataset::FrameRef& ref, const Frame& frame,
                 const dataset::NewLabels& labels) {
    if (const dataset::LabelCodec* codec = ref.source->labelCodec()) {
        writeLabelPair(path, labels.keepsSource ? mergeInto(*codec, ref, labels) : codec->replace({}, labels.truth));
    } else {
        io::writeFile(path, ref.source->nativeLabels(ref, frame.table, labels));
    }
}

} // namespace logos::exports
