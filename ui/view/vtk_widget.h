#pragma once

#include "ui/document/state/camera.h"

#include <QOpenGLWidget>

#include <memory>
#include <optional>

// NOLINTNEXTLINE(readability-identifier-naming,cppcoreguidelines-virtual-class-destructor): the class is VTK's.
class vtkRenderer;

namespace logos::ui {

enum class Half : std::uint8_t;

/// Draws a VTK renderer in a Qt 6 widget. Debian's own QVTKOpenGLNativeWidget is built for Qt 5.
class VtkWidget : public QOpenGLWidget {
    Q_OBJECT

public:
    /// Call before the application object is made.
    static void requestContextFormat();
    static bool isSupported();

    explicit VtkWidget(QWidget* parent);
    ~VtkWidget() override;

    vtkRenderer& renderer(Half half);
    /// Unless it is split, the left half's renderer fills the widget.
    void setSplit(bool split);
    /// How far a point's shadow reaches, in device pixels; empty for no shading.
    void setShading(std::optional<double> reach);
    void setCamera(const Camera& camera);
    void setBackground(const QColor& colour);
    bool drawsOnCpu() const { return m_drawsOnCpu; }

    /// Draws aside, at `scale` pixels to each unit of size. A `background` stands in for the widget's own.
    /// Null if the driver cannot make a picture so large.
    QImage picture(QSize pixels, double scale, const std::optional<QColor>& background = {});
    /// What is being drawn, the widget or a picture, in units that do not depend on the scale.
    QSizeF drawnSize() const { return m_drawnSize; }

signals:
    /// The last moment to change layers before they are drawn at this scale.
    void aboutToDraw(double scale);

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    void draw(QSize pixels, double scale, const std::optional<QColor>& background = {});
    void releaseGraphics();

    struct Parts;
    std::unique_ptr<Parts> m_parts;
    bool m_drawsOnCpu = false;
    QSizeF m_drawnSize;
};

} // namespace logos::ui
