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
    ExportDialog(Document& document, QWidget* parent);

private:
    QWidget* makeForm();
    ExportRequest request() const;
    void start();
    bool mayReplace(const FrameSource& source, const Job& job);
    void finish(const ExportOutcome& outcome);

    Document& m_document;
    QComboBox* m_content;
    QComboBox* m_format;
    QComboBox* m_frames;
    QLineEdit* m_folder;
    QLabel* m_message;
    Background m_work;
};

} // namespace logos::ui
