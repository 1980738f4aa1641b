#include "ui/window/saving.h"

#include "core/base/cancel.h"
#include "ui/style/numbers.h"
#include "ui/window/dialogs.h"

#include <QFileDialog>
#include <QProgressDialog>

namespace logos::ui {
namespace {

constexpr int kProgressAfterMilliseconds = 400;
constexpr std::size_t kFramesNamed = 6;

class Progress : public QProgressDialog {
public:
    Progress(const QString& text, QWidget& parent) : QProgressDialog(text, Saving::tr("Cancel"), 0, 1, &parent) {
        setWindowModality(Qt::WindowModal);
        setMinimumDuration(kProgressAfterMilliseconds);
    }

    /// False once the user has cancelled.
    bool reach(std::size_t done, std::size_t total) {
        setMaximum(static_cast<int>(total));
        setValue(static_cast<int>(done));
        return !wasCanceled();
    }
};

} // namespace

std::vector<std::size_t> Saving::modifiedFrames() {
    m_document.editor.finishWriting();
    return m_document.editor.isOpen() ? m_document.editor.workspace().modifiedFrames() : std::vector<std::size_t>();
}

bool Saving::saveFrame() {
    std::vector<std::size_t> frames = modifiedFrames();
    std::erase_if(frames, [&drawn = *m_document.drawn](std::size_t index) { return drawn.find(index) == nullptr; });
    return saveEach(frames);
}

bool Saving::saveAll() {
    return saveEach(modifiedFrames());
}

bool Saving::saveEach(const std::vector<std::size_t>& frames) {
    m_document.frames.settle();
    std::optional<Progress> progress;
    io::Overwrite forAll = io::Overwrite::No;
    for (std::size_t done = 0; done < frames.size(); ++done) {
        if (done == 1) {
            progress.emplace(tr("Saving…"), m_window);
        }
        if (progress && !progress->reach(done, frames.size())) {
            return false;
        }
        if (const Outcome outcome = save(frames[done], frames.size() - done - 1, forAll); outcome != Outcome::Saved) {
            return outcome == Outcome::SavedElsewhere;
        }
    }
    const std::size_t left = modifiedFrames().size();
    emit m_document.notices.remarked(
        left == 0 ? tr("Everything is saved.")
                  : tr("What is shown is saved. Other unsaved frames: %1").arg(wholeNumber(left)));
    return true;
}

Saving::Outcome Saving::save(std::size_t index, std::size_t left, io::Overwrite& forAll) {
    for (io::Overwrite overwrite = forAll;;) {
        try {
            m_document.editor.save(index, overwrite);
            return Outcome::Saved;
        } catch (const io::SaveError& error) {
            std::vector<Answer> answers{{"save-as", tr("Save As…"), QMessageBox::AcceptRole}};
            if (error.canOverwrite()) {
                answers.push_back({"overwrite", tr("Overwrite"), QMessageBox::DestructiveRole});
            } else {
                answers.push_back({"retry", tr("Try Again"), QMessageBox::AcceptRole});
            }
            if (error.canOverwrite() && left > 0) {
                answers.push_back({"overwrite-all", tr("Overwrite All"), QMessageBox::DestructiveRole});
            }
            answers.push_back({"cancel", tr("Cancel"), QMessageBox::RejectRole});
            const QString answer =
                ask(&m_window, tr("The labels were not saved. Your edits are still here."), error.message(), answers);
            if (answer != "retry" && !answer.startsWith("overwrite")) {
                return answer == "save-as" && saveAs() ? Outcome::SavedElsewhere : Outcome::Refused;
            }
            forAll = answer == "overwrite-all" ? io::Overwrite::Yes : forAll;
            overwrite = answer == "retry" ? forAll : io::Overwrite::Yes;
        }
    }
}

bool Saving::saveAs() {
    m_document.frames.settle();
    const QString folder = QFileDialog::getExistingDirectory(
        &m_window, tr("Choose an empty folder for a copy of the dataset with your edits"), QDir::homePath());
    if (folder.isEmpty()) {
        return false;
    }
    try {
        Progress progress(tr("Copying the dataset…"), m_window);
        m_document.editor.saveAs(folder, [&](std::size_t done, std::size_t total) {
            if (!progress.reach(done, total)) {
                throw Cancelled();
            }
        });
    } catch (const Cancelled&) {
        return false;
    } catch (const io::FileError& error) {
        return ask(&m_window, tr("The copy was not made. Your edits are still here."), error.message(),
                   {{"save-as", tr("Choose Another Folder…"), QMessageBox::AcceptRole},
                    {"cancel", tr("Cancel"), QMessageBox::RejectRole}}) == "save-as" &&
               saveAs();
    }
    emit m_document.notices.remarked(tr("Saved. You are now working in %1").arg(folder));
    return true;
}

bool Saving::mayLeave() {
    const std::vector<std::size_t> modified = modifiedFrames();
    if (modified.empty()) {
        return true;
    }
    const QString answer = ask(&m_window, tr("Save your edits to these frames first?"), listOf(modified),
                               {{"save", tr("Save All"), QMessageBox::AcceptRole},
                                {"discard", tr("Discard Edits"), QMessageBox::DestructiveRole},
                                {"cancel", tr("Cancel"), QMessageBox::RejectRole}});
    if (answer == "discard") {
        m_document.frames.close(Unsaved::Discard);
        return true;
    }
    return answer == "save" && saveAll();
}

void Saving::offerRecovery() {
    if (!m_document.editor.isOpen()) {
        return;
    }
    std::vector<std::size_t> frames;
    QStringList remarks;
    QDateTime latest;
    for (const store::Recoverable& lost : m_document.editor.workspace().recoverable()) {
        frames.push_back(lost.frame);
        latest = std::max(latest, lost.lastEdit);
        if (!lost.problem.isEmpty()) {
            remarks << lost.problem;
        } else if (lost.changedOnDisk) {
            remarks << tr("The labels of %1 have changed on disk since; the edits would go on top of them.")
                           .arg(frameTitle(m_document.editor.dataset(), lost.frame));
        }
    }
    if (frames.empty()) {
        return;
    }
    const QString answer =
        ask(&m_window,
            tr("The Studio ended with unsaved edits to these frames, the last on %1. Bring them back?")
                .arg(QLocale().toString(latest.toLocalTime(), QLocale::ShortFormat)),
            (QStringList(listOf(frames)) + remarks.mid(0, kFramesNamed)).join("\n\n"),
            {{"restore", tr("Restore Edits"), QMessageBox::AcceptRole},
             {"discard", tr("Discard Edits"), QMessageBox::DestructiveRole},
             {"later", tr("Ask Next Time"), QMessageBox::RejectRole}});
    if (answer == "restore") {
        m_document.frames.restoreEdits();
    } else if (answer == "discard") {
        m_document.editor.discardRecoverable();
    } else {
        // Newer edits to the same points would be painted over by a later restore, so the offer stays in sight.
        const auto restore = [&document = m_document] {
            document.notices.clear(Topic::Recovery);
            document.frames.restoreEdits();
        };
        m_document.notices.post(
            Topic::Recovery,
            {tr("Unsaved edits from an earlier run are waiting in %1").arg(m_document.editor.dataset().path),
             {{tr("Restore Edits"), restore}}});
    }
}

QString Saving::listOf(const std::vector<std::size_t>& frames) const {
    QStringList names;
    for (const std::size_t index : std::span(frames).first(std::min(frames.size(), kFramesNamed))) {
        names << frameTitle(m_document.editor.dataset(), index);
    }
    if (frames.size() > kFramesNamed) {
        names << tr("and %1 more").arg(wholeNumber(frames.size() - kFramesNamed));
    }
    return names.join('\n');
}

} // namespace logos::ui
