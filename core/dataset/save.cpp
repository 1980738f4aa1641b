#include "core/dataset/save.h"

#include "core/dataset/durable.h"
#include "core/dataset/layout.h"
#include "core/dataset/own_file.h"
#include "core/dataset/toseg_labels.h"
#include "core/io/text.h"

#include <QFileInfo>

namespace logos {
namespace {

void checkUnchanged(const FrameRef& frame, bool isUnchanged) {
    if (!isUnchanged) {
        throw SaveError(SaveProblem::ChangedOnDisk, frame.layout == Layout::Toseg ? frame.truthPath : frame.ownPath,
                        Core::tr("Someone else has changed the labels or notes of this frame since it was opened."));
    }
}

class Planner {
public:
    Planner(const FrameRef& frame, const LoadedAnnotations& loaded, const Annotations& now, Overwrite overwrite)
        : m_frame(frame), m_loaded(loaded), m_now(now), m_overwrite(overwrite) {}

    SavePlan plan() {
        m_plan.before = m_plan.after = readFrameFiles(m_frame);
        m_plan.result = m_loaded;
        m_plan.result.annotations = m_now;
        readOwnFile();
        const bool isUnchanged = m_plan.before.stamp() == m_loaded.stamp;
        checkUnchanged(m_frame, isUnchanged || m_overwrite == Overwrite::Yes);
        m_plan.overwrites = m_plan.overwrites || !isUnchanged;
        if (m_now.truth != m_loaded.annotations.truth || !isUnchanged) {
            m_plan.result.warnings.clear();
            m_plan.result.problem.reset();
            if (m_frame.layout == Layout::Toseg) {
                planToseg(isUnchanged);
            } else {
                m_own.truth = m_now.truth;
                m_plan.result.source = TruthSource::OwnFile;
                m_plan.result.sourcePath = m_frame.ownPath;
            }
        }
        m_own.points = m_now.truth.size();
        m_own.notes = m_now.notes;
        m_plan.after.own = m_own.isBlank() ? std::nullopt : Content(encodeOwnFile(m_own));
        if (m_plan.after.own) {
            decodeOwnFile(m_frame.ownPath, *m_plan.after.own, m_own.points); // Never store what will not load.
        }
        m_plan.result.stamp = m_plan.after.stamp();
        return m_plan;
    }

private:
    void replaceUnreadable(const FileError& error) {
        if (m_overwrite == Overwrite::No) {
            throw SaveError(SaveProblem::Unreadable, error.path(), error.cause());
        }
        m_plan.overwrites = true;
        m_plan.result.problem.reset();
    }

    void readOwnFile() {
        try {
            if (m_plan.before.own) {
                m_own = decodeOwnFile(m_frame.ownPath, *m_plan.before.own, m_now.truth.size());
            }
        } catch (const SaveError&) {
            throw;
        } catch (const FileError& error) {
            replaceUnreadable(error);
        }
    }

    TosegContext context(std::optional<StoredBy> known) const {
        return {m_frame.truthPath, m_now.truth.size(), m_loaded.invalidRows, known};
    }

    /// Truth that is back to the original gets the original's very bytes.
    bool planRevert() {
        try {
            const std::optional<FrameFiles> original = readOriginalFiles(m_frame);
            if (!original) {
                return false;
            }
            TosegTruth read{std::vector(m_now.truth.size(), Truth::Unlabelled), {}, false, {}};
            if (original->labels) {
                read = decodeToseg({*original->labels, original->segments}, context(std::nullopt));
            }
            if (read.truth != m_now.truth) {
                return false;
            }
            m_plan.after.labels = original->labels;
            m_plan.after.segments = original->segments;
            m_own.storedBy.reset();
            noteSource(read.storedBy);
            return true;
        } catch (const FileError&) {
            return false;
        }
    }

    void planToseg(bool isUnchanged) {
        std::optional<StoredBy> storedBy = m_own.storedBy;
        if (isUnchanged && m_loaded.source != TruthSource::None) {
            storedBy = m_loaded.source == TruthSource::TosegBySegment ? StoredBy::Segment : StoredBy::Class;
        }
        std::optional<TosegFiles> files;
        try {
            if (m_plan.before.labels) {
                const TosegFiles before{*m_plan.before.labels, m_plan.before.segments};
                storedBy = decodeToseg(before, context(storedBy)).storedBy;
                files = updateToseg(before, context(storedBy), m_now.truth);
            } else if (m_plan.before.segments) {
                decodeSegments(tosegSegmentsPath(m_frame.truthPath), *m_plan.before.segments);
            }
        } catch (const FileError& error) {
            replaceUnreadable(error);
        }
        if (planRevert()) {
            return;
        }
        if (!files) {
            files = replaceToseg(m_frame.truthPath, m_plan.before.segments, m_now.truth);
            storedBy = StoredBy::Class;
        }
        const TosegTruth check = decodeToseg(*files, context(storedBy));
        if (check.truth != m_now.truth) {
            throw FileError(m_frame.truthPath,
                            Core::tr("This label file cannot hold the new labels, so it was left as it is."));
        }
        m_plan.after.labels = files->labels;
        m_plan.after.segments = files->json;
        m_own.storedBy = check.isAmbiguous ? storedBy : std::nullopt;
        noteSource(check.storedBy);
    }

    void noteSource(StoredBy storedBy) {
        m_plan.result.source = m_plan.after.labels ? sourceOf(storedBy) : TruthSource::None;
        m_plan.result.sourcePath = m_plan.after.labels ? m_frame.truthPath : QString();
    }

    const FrameRef& m_frame;
    const LoadedAnnotations& m_loaded;
    const Annotations& m_now;
    Overwrite m_overwrite;
    OwnFile m_own;
    SavePlan m_plan;
};

// The label file goes last, because its presence says that the pair is complete.
void keepOriginal(const FrameRef& frame, const FrameFiles& files) {
    const QString labels = originalPath(frame, frame.truthPath);
    const QString segments = originalPath(frame, tosegSegmentsPath(frame.truthPath));
    if (QFileInfo::exists(labels)) {
        return;
    }
    if (files.segments) {
        writeDurably(segments, *files.segments);
    } else {
        removeDurably(segments);
    }
    writeDurably(labels, files.labels.value_or(QByteArray()));
}

void keepOverwritten(const FrameRef& frame, const FrameFiles& files) {
    const QString suffix = ".replaced-" + files.stamp().left(8);
    for (const FramePart& part : partsOf(frame)) {
        if (const Content& content = files.*part.content) {
            writeDurably(folderOf(frame.ownPath) + '/' + nameOf(part.path) + suffix, *content);
        }
    }
}

} // namespace

SavePlan planSave(const FrameRef& frame, const LoadedAnnotations& loaded, const Annotations& now, Overwrite overwrite) {
    return asSaveStep([&] { return Planner(frame, loaded, now, overwrite).plan(); });
}

void commitSave(const FrameRef& frame, const SavePlan& plan) {
    asSaveStep([&] {
        finishInterruptedSave(frame);
        replaceFrameFiles(frame, plan.before, plan.after, [&] {
            if (plan.before.labels != plan.after.labels || plan.before.segments != plan.after.segments) {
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

} // namespace logos
