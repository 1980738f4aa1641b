#include "ui/window/export_dialog.h"

#include "core/export/native.h"
#include "core/export/output_paths.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/progress_row.h"
#include "ui/window/dialogs.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace logos::ui {
namespace {

constexpr std::size_t kProblemsShown = 5;
/// In the order of their box.
constexpr std::array kFormats{exports::ExportFormat::Native,       exports::ExportFormat::TosegLabels,
                              exports::ExportFormat::TosegResults, exports::ExportFormat::Pcd,
                              exports::ExportFormat::Ply,          exports::ExportFormat::Label,
                              exports::ExportFormat::Csv};

} // namespace

ExportDialog::ExportDialog(Document& document, Choices& last, QWidget* parent)
    : QDialog(parent), m_document(document), m_last(last), m_content(comboBox("export-content", tr("What to write"))),
      m_format(comboBox("export-format", tr("The kind of file"))),
      m_frames(comboBox("export-frames", tr("Which frames to write"))), m_folder(new QLineEdit),
      m_message(plainLabel()) {
    setWindowTitle(tr("Export Labels"));
    setMinimumWidth(36 * fontMetrics().height());
    m_message->setObjectName("export-message");
    QWidget* form = makeForm();
    display(last.dataset == document.editor.dataset().path ? last : firstChoices());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* run = buttons->addButton(tr("Export"), QDialogButtonBox::AcceptRole);
    run->setObjectName("export-start");

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(form);
    layout->addWidget(m_message, 1);
    layout->addWidget(new ProgressRow("export", m_work));
    layout->addWidget(buttons);
    run->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_work, &Background::busyChanged, this, [this, form, run](bool busy) {
        form->setEnabled(!busy);
        run->setEnabled(!busy);
        m_message->setText(busy ? QString() : tr("Cancelled. The files that were finished stay."));
    });
}

QWidget* ExportDialog::makeForm() {
    // In the order of ExportContent.
    m_content->addItems({tr("Truth, with unsaved edits"), tr("Prediction"), tr("Gaussians (CSV)"),
                         tr("Report of changes against the originals (CSV)")});
    m_format->addItems({tr("The dataset's own labels, with edits merged in"), tr("TOSeg label files"),
                        tr("TOSeg result PCDs"), tr("PCD with every field"), tr("PLY with every field"),
                        tr(".label with roles only: drops classes and instances"), "CSV"});
    m_frames->addItems({tr("This frame"), tr("Listed frames (%1)").arg(wholeNumber(m_document.listed->size())),
                        tr("The whole dataset (%1)").arg(wholeNumber(m_document.editor.dataset().frames.size()))});
    connect(m_content, &QComboBox::currentIndexChanged, this, [this] { m_format->setEnabled(request().isLabels()); });

    m_folder->setObjectName("export-folder");
    m_folder->setToolTip(tr("The files go here, in folders like the dataset's"));
    QWidget* browse = pushButton("export-browse", tr("Choose…"), tr("Picks the folder"), [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, {}, m_folder->text()); !folder.isEmpty()) {
            m_folder->setText(folder);
        }
    });

    auto* form = new QWidget;
    auto* rows = new QFormLayout(form);
    rows->setContentsMargins({});
    rows->addRow(tr("Content"), m_content);
    rows->addRow(tr("Format"), m_format);
    rows->addRow(tr("Frames"), m_frames);
    rows->addRow(tr("Folder"), row({m_folder, browse}));
    return form;
}

ExportDialog::Choices ExportDialog::firstChoices() const {
    const Shown& shown = *m_document.shown;
    const dataset::Dataset& dataset = m_document.editor.dataset();
    return {dataset.path,
            shown.annotations->hasTruth() ? exports::ExportContent::Truth : exports::ExportContent::Prediction,
            exports::hasLabelFiles(shown.ref) ? exports::ExportFormat::Native : exports::ExportFormat::Pcd,
            Scope::Shown, QDir::home().filePath(dataset.name + "-export")};
}

void ExportDialog::display(const Choices& choices) {
    m_content->setCurrentIndex(static_cast<int>(choices.content));
    m_format->setCurrentIndex(static_cast<int>(std::ranges::find(kFormats, choices.format) - kFormats.begin()));
    m_frames->setCurrentIndex(static_cast<int>(choices.frames));
    m_folder->setText(choices.folder);
}

exports::ExportRequest ExportDialog::request() const {
    std::vector<segment::Parameters> parameters;
    for (const dataset::FrameRef& ref : m_document.editor.dataset().frames) {
        parameters.push_back(m_document.parameters.of(ref.preset));
    }
    return {.content = static_cast<exports::ExportContent>(m_content->currentIndex()),
            .format = kFormats.at(m_format->currentIndex()),
            .destination = m_folder->text(),
            .parameters = [parameters](std::size_t frame) { return parameters[frame]; },
            .load = *m_document.loadOptions};
}

void ExportDialog::start() {
    batch::Job job;
    const auto scope = static_cast<Scope>(m_frames->currentIndex());
    if (scope != Scope::All) {
        job.frames = scope == Scope::Shown ? std::vector{m_document.shown->index} : *m_document.listed;
        std::ranges::sort(job.frames);
    }
    if (m_folder->text().trimmed().isEmpty() || (scope == Scope::Listed && job.frames.empty())) {
        m_message->setText(tr("Choose a folder, and at least one frame."));
        return;
    }
    if (request().segments() && *m_document.predictionFiles != nullptr) {
        m_message->setText(tr("The prediction on screen is another program's. Go back to LOGOS to export its own."));
        return;
    }
    const std::shared_ptr<const batch::FrameLoader> loader = m_document.editor.snapshot();
    if (mayReplace(*loader, job)) {
        m_last = {m_document.editor.dataset().path, request().content, request().format, scope, m_folder->text()};
        m_work.run(
            [loader, frames = job.frames, request = request()](batch::Job running) {
                running.frames = frames;
                return exports::exportFrames(*loader, running, request);
            },
            [this](const exports::ExportOutcome& outcome) { finish(outcome); },
            [this](const QString& message) { m_message->setText(message); });
    }
}

bool ExportDialog::mayReplace(const batch::FrameLoader& loader, const batch::Job& job) {
    std::vector<QString> paths;
    try {
        paths = exports::outputPaths(loader, request());
    } catch (const io::FileError& error) {
        m_message->setText(error.message());
        return false;
    }
    const std::vector<std::size_t> frames = job.framesOf(loader);
    const auto taken = std::ranges::find_if(frames, [&](std::size_t frame) { return QFileInfo::exists(paths[frame]); });
    return taken == frames.end() || ask(this, tr("The export would replace files, such as this one."), paths[*taken],
                                        {{"overwrite", tr("Replace"), QMessageBox::AcceptRole},
                                         {"cancel", tr("Cancel"), QMessageBox::RejectRole}}) == "overwrite";
}

void ExportDialog::finish(const exports::ExportOutcome& outcome) {
    QStringList lines{tr("Frames exported to %1: %2").arg(m_folder->text(), wholeNumber(outcome.exported.size()))};
    if (outcome.problems.empty() && outcome.warnings.isEmpty()) {
        emit m_document.notices.remarked(lines.first());
        accept();
        return;
    }
    if (!outcome.problems.empty()) {
        lines << tr("Frames left out: %1").arg(wholeNumber(outcome.problems.size()));
    }
    for (std::size_t i = 0; i < std::min(outcome.problems.size(), kProblemsShown); ++i) {
        lines << outcome.problems[i].message;
    }
    m_message->setText((lines + outcome.warnings.mid(0, kProblemsShown)).join('\n'));
    adjustSize();
}

} // namespace logos::ui

#include "moc_export_dialog.cpp"
