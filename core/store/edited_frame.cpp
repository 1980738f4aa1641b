#include "core/store/edited_frame.h"

namespace logos::store {

bool EditedFrame::fits(const LoadedAnnotations& read) const {
    return working.get()->truth.size() == read.annotations.truth.size() &&
           saved.outline().fingerprint.matches(read.fingerprint);
}

bool EditedFrame::isRebasedBy(const LoadedAnnotations& read) const {
    // With another stamp, someone else has saved the frame, and saving asks what to do about that.
    return read.stamp == saved.outline().stamp && !read.problem && read.datasetTruth != saved.get()->datasetTruth;
}

annotate::Annotations EditedFrame::rebasedOn(const LoadedAnnotations& read) const {
    const std::shared_ptr<const LoadedAnnotations> before = saved.get();
    annotate::Annotations now = *working.get();
    const std::vector<Row> edited = editedRows(*before, now);
    for (Row row = 0; row < now.truth.size(); ++row) {
        if (std::ranges::binary_search(edited, row)) {
            continue;
        }
        if (!read.datasetTruth.empty()) {
            now.truth[row] = read.datasetTruth[row];
        } else if (now.truth[row] == before->annotations.truth[row]) {
            now.truth[row] = read.annotations.truth[row];
        }
    }
    return now;
}

} // namespace logos::store
