#pragma once

#include "core/export/exporter.h"
#include "ui/document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace logos::ui {

/// Exports labels, Gaussians or the report of changes, with unsaved edits, for one frame or many.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// In the order of its box.
    enum class Scope : std::uint8_t { Shown, Listed, All };

    /// What the form held at the last export.
    struct Choices {
        QString dataset;
        exports::ExportContent content = exports::ExportContent::Prediction;
        exports::ExportFormat format = exports::ExportFormat::Pcd;
        Scope frames = Scope::Shown;
        QString folder;
    };

    /// Starts from `last` if that was for this dataset, and keeps it up to date.
    ExportDialog(Document& document, Choices& last, QWidget* parent);

private:
    QWidget* makeForm();
    Choices firstChoices() const;
    void display(const Choices& choices);
    exports::ExportRequest request() const;
    void start();
    bool mayReplace(const batch::FrameLoader& loader, const batch::Job& job);
    void finish(const exports::ExportOutcome& outcome);

    Document& m_document;
    Choices& m_last;
    QComboBox* m_content;
    QComboBox* m_format;
    QComboBox* m_frames;
    QLineEdit* m_folder;
    QLabel* m_message;
    Background m_work{m_document.jobs, Lane::Aside};
};

} // namespace logos::ui
