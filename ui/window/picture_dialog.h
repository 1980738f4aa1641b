#pragma once

#include "ui/figures/series.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QLabel;
class QSpinBox;

namespace logos::ui {

/// Sets up a picture of the 3D view beside its preview.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    PictureDialog(Document& document, SceneView& view, const PictureSettings& settings, QWidget* parent);

    PictureSettings settings() const;
    /// Nothing for the shown frame alone.
    std::optional<drive::FrameRange> range() const;

private:
    QLayout* makeSizeRow();
    QLayout* makeLayerBoxes();
    QLayout* makeFrameRow();
    void showPreview();

    Document& m_document;
    SceneView& m_view;
    std::map<QString, bool> m_layers;
    QSpinBox* m_width;
    QSpinBox* m_height;
    QSpinBox* m_textSize;
    QComboBox* m_backdrop;
    QComboBox* m_frames;
    QSpinBox* m_first;
    QSpinBox* m_last;
    QLabel* m_preview;
    QTimer m_previewDelay;
};

} // namespace logos::ui
