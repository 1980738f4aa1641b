#include "core/store/save.h"

#include "core/io/file.h"
#include "core/io/paths.h"
#include "core/language/text.h"
#include "core/store/own_file.h"

#include <QFileInfo>

namespace logos::store {
namespace {

void checkUnchanged(const dataset::FrameRef& frame, bool isUnchanged) {
    if (!isUnchanged) {
        throw io::SaveError(
            io::SaveProblem::ChangedOnDisk, partsOf(frame).front().path,
            Core::tr("Someone else has changed the labels or notes of this frame since it was opened."));
    }
}

class Planner {
public:
    Planner(const dataset::FrameRef& frame, const LoadedAnnotations& loaded, const annotate::Annotations& now,
            io::Overwrite overwrite)
        : m_frame(frame), m_loaded(loaded), m_now(now), m_overwrite(overwrite) {}

    SavePlan plan() {
        m_plan.before = m_plan.after = readFrameFiles(m_frame);
        m_plan.result = m_loaded;
        m_plan.result.annotations = m_now;
        readOwnFile();
        const bool isUnchanged = m_plan.before.stamp() == m_loaded.stamp;
        checkUnchanged(m_frame, isUnchanged || m_overwrite == io::Overwrite::Yes);
        m_plan.overwrites = m_plan.overwrites || !isUnchanged;
        const bool hasOtherEdits = m_frame.source->labelCodec() == nullptr &&
                                   editedRows(m_loaded, m_now) != m_own.edited.value_or(std::vector<Row>());
        if (m_now.truth != m_loaded.annotations.truth || m_now.chosen != m_loaded.annotations.chosen || !isUnchanged ||
            hasOtherEdits || m_mustRewrite) {
            m_plan.result.warnings.clear();
            m_plan.result.problem.reset();
            if (const dataset::LabelCodec* codec = m_frame.source->labelCodec()) {
                planRewrite(*codec, isUnchanged);
            } else {
                m_own.truth = m_now.truth;
                m_own.chosen = m_now.chosen;
                m_own.edited = m_plan.result.editedRows = editedRows(m_loaded, m_now);
                m_plan.result.origin = TruthOrigin::OwnFile;
                m_plan.result.originPath = m_frame.ownPath;
            }
        }
        m_own.points = m_now.truth.size();
        m_own.fingerprint = m_loaded.fingerprint;
        m_own.notes = m_now.notes;
        m_own.provenance = m_now.provenance;
        m_plan.after.own = m_own.isBlank() ? std::nullopt : io::Content(encodeOwnFile(m_own));
        if (m_plan.after.own) {
            decodeOwnFile(m_frame.ownPath, *m_plan.after.own, m_own.points); // Never store what will not load.
        }
        m_plan.result.stamp = m_plan.after.stamp();
        return m_plan;
    }

private:
    void replaceUnreadable(const io::FileError& error) {
        if (m_overwrite == io::Overwrite::No) {
            throw io::SaveError(io::SaveProblem::Unreadable, error.path(), error.cause());
        }
        m_plan.overwrites = true;
        m_plan.result.problem.reset();
    }

    void readOwnFile() {
        try {
            if (m_plan.before.own) {
                m_own = decodeOwnFile(m_frame.ownPath, *m_plan.before.own, m_now.truth.size());
            }
            if (!m_own.fingerprint.matches(m_loaded.fingerprint)) {
                m_mustRewrite = std::exchange(m_own, {}).rewroteLabels;
                m_plan.result.setAside.reset();
                throw otherPointsError(m_frame.ownPath);
            }
        } catch (const io::SaveError&) {
            throw;
        } catch (const io::FileError& error) {
            replaceUnreadable(error);
        }
    }

    dataset::LabelContext context(std::optional<io::StoredBy> known) const {
        return {m_now.truth.size(), m_loaded.invalidRows, known};
    }

    /// Truth that is back to the original gets the original's very bytes.
    bool planRevert(const dataset::LabelCodec& codec) {
        try {
            const std::optional<FrameFiles> original = readOriginalFiles(m_frame);
            if (!original) {
                return false;
            }
            dataset::SourceTruth read = codec.decode(original->labelBytes(), context(std::nullopt));
            read.truth.resize(m_now.truth.size(), Truth::Unlabelled);
            if (read.truth != m_now.truth) {
                return false;
            }
            m_plan.after.labels = original->labels;
            m_plan.after.companion = original->companion;
            m_own.storedBy.reset();
            m_own.rewroteLabels = false;
            noteOrigin(read);
            return true;
        } catch (const io::FileError&) {
            return false;
        }
    }

    void planRewrite(const dataset::LabelCodec& codec, bool isUnchanged) {
        const dataset::LabelBytes before = m_plan.before.labelBytes();
        std::optional<io::StoredBy> storedBy = isUnchanged && m_loaded.storedBy ? m_loaded.storedBy : m_own.storedBy;
        std::optional<dataset::LabelBytes> files;
        try {
            storedBy = codec.decode(before, context(storedBy)).storedBy.value_or(io::StoredBy::Class);
            files = codec.update(before, context(storedBy), m_now.truth);
        } catch (const io::FileError& error) {
            replaceUnreadable(error);
        }
        if (planRevert(codec)) {
            return;
        }
        if (!files) {
            files = codec.replace(before, m_now.truth);
            storedBy = io::StoredBy::Class;
        }
        const dataset::SourceTruth check = codec.decode(*files, context(storedBy));
        if (check.truth != m_now.truth) {
            throw io::FileError(dataset::filesOf(m_frame).labels,
                                Core::tr("This label file cannot hold the new labels, so it was left as it is."));
        }
        m_plan.after.labels = files->labels;
        m_plan.after.companion = files->companion;
        m_own.rewroteLabels = true;
        m_own.storedBy = check.isAmbiguous ? storedBy : std::nullopt;
        noteOrigin(check);
    }

    void noteOrigin(const dataset::SourceTruth& read) {
        m_plan.result.origin = m_plan.after.labels ? TruthOrigin::RewrittenFile : TruthOrigin::None;
        m_plan.result.originPath = read.path;
        m_plan.result.storedBy = read.storedBy;
    }

    const dataset::FrameRef& m_frame;
    const LoadedAnnotations& m_loaded;
    const annotate::Annotations& m_now;
    io::Overwrite m_overwrite;
    OwnFile m_own;
    bool m_mustRewrite = false; ///< The dataset's label file holds what was saved for other points.
    SavePlan m_plan;
};

// The label file goes last, because its presence says that the pair is complete.
void keepOriginal(const dataset::FrameRef& frame, const FrameFiles& files) {
    const QString labels = originalPath(frame, dataset::filesOf(frame).labels);
    const QString companion = originalPath(frame, dataset::filesOf(frame).companion);
    if (QFileInfo::exists(labels)) {
        return;
    }
    if (files.companion) {
        io::writeFile(companion, *files.companion);
    } else {
        io::removeFile(companion);
    }
    io::writeFile(labels, files.labels.value_or(QByteArray()));
}

void keepOverwritten(const dataset::FrameRef& frame, const FrameFiles& files) {
    const QString suffix = ".replaced-" + files.stamp().left(8);
    for (const FramePart& part : partsOf(frame)) {
        if (const io::Content& content = files.*part.content) {
            io::writeFile(io::folderOf(frame.ownPath) + '/' + io::nameOf(part.path) + suffix, *content);
        }
    }
}

} // namespace

SavePlan planSave(const dataset::FrameRef& frame, const LoadedAnnotations& loaded, const annotate::Annotations& now,
                  io::Overwrite overwrite) {
    return io::asSaveStep([&] { return Planner(frame, loaded, now, overwrite).plan(); });
}

void commitSave(const dataset::FrameRef& frame, const SavePlan& plan) {
    io::asSaveStep([&] {
        finishInterruptedSave(frame);
        replaceFrameFiles(frame, plan.before, plan.after, [&] {
            if (plan.before.labels != plan.after.labels || plan.before.companion != plan.after.companion) {
                keepOriginal(frame, plan.before);
            }
            if (plan.overwrites) {
                keepOverwritten(frame, plan.before);
            }
            // Syncing takes long enough for someone else's save to slip in.
            checkUnchanged(frame, readFrameFiles(frame) == plan.before);
        });
    });
}

} // namespace logos::store
