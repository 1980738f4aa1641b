#pragma once

#include "ui/document/camera.h"

#include <QOpenGLWidget>

#include <memory>

// NOLINTNEXTLINE(readability-identifier-naming,cppcoreguidelines-virtual-class-destructor): the class is VTK's.
class vtkRenderer;

namespace logos::ui {

/// Draws a VTK renderer in a Qt 6 widget. Debian's own QVTKOpenGLNativeWidget is built for Qt 5.
class VtkWidget : public QOpenGLWidget {
    Q_OBJECT

public:
    /// Call before the application object is made.
    static void requestContextFormat();
    static bool isSupported();

    explicit VtkWidget(QWidget* parent);
    ~VtkWidget() override;

    vtkRenderer& renderer();
    void setCamera(const Camera& camera);
    void setBackground(const QColor& colour);
    bool drawsOnCpu() const { return m_drawsOnCpu; }

    /// The picture at `scale` device pixels to each of the widget's; null if the driver cannot make one so large.
    QImage picture(double scale);

signals:
    /// The last moment to change layers before they are drawn at this scale.
    void aboutToDraw(double scale);

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    void draw(double scale);
    void releaseGraphics();

    struct Parts;
    std::unique_ptr<Parts> m_parts;
    bool m_drawsOnCpu = false;
};

} // namespace logos::ui
