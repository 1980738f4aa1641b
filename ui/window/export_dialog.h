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
    /// What the form held at the last export, by the places in its boxes.
    struct Choices {
        QString dataset;
        int content = 0;
        int format = 0;
        int frames = 0;
        QString folder;
    };

    /// Starts from `last` if that was for this dataset, and keeps it up to date.
    ExportDialog(Document& document, Choices& last, QWidget* parent);

private:
    QWidget* makeForm();
    Choices firstChoices() const;
    void display(const Choices& choices);
    ExportRequest request() const;
    void start();
    bool mayReplace(const FrameSource& source, const Job& job);
    void finish(const ExportOutcome& outcome);

    Document& m_document;
    Choices& m_last;
    QComboBox* m_content;
    QComboBox* m_format;
    QComboBox* m_frames;
    QLineEdit* m_folder;
    QLabel* m_message;
    Background m_work;
};

} // namespace logos::ui
