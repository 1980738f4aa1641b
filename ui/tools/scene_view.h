#pragma once

#include "ui/tools/tool.h"
#include "ui/view/camera_control.h"
#include "ui/view/scene.h"

namespace logos::ui {

class Document;
class DriveWalk;
class FrameAnalyser;
struct ObstacleMark;

/// The 3D view: the scene, the marks over it, and the mouse and keys that reach the camera and the active tool.
class SceneView : public QWidget {
    Q_OBJECT

public:
    SceneView(Document& state, Labeller& labeller, Proposal& proposal, Colouring& colouring);

    void look(StandardView view);
    /// Draws at once what the view has come to rest on; false while it still flies.
    bool showNow();
    /// The picture with its legend, at `scale` pixels to each of the view's; null if it is too large to make.
    QImage screenshot(double scale);
    /// The 3D picture alone, with every point, as `VtkWidget::picture` makes it.
    QImage picture(QSize pixels, double scale, const std::optional<QColor>& background);
    /// What lies flat over a picture of this size: marks, the scale bar and, over them all, the legend.
    void paintPictureMarks(QPainter& painter, QSizeF size);

    /// Enter and Esc. Each answers false when the tool had no use for it.
    bool finishGesture();
    bool cancelGesture();
    /// Clicks with the tool at the cross in the middle of the view, if that is shown.
    void useToolAtCross();

    /// Those of the frame's obstacles, or in the merged view those of the drive's objects once they are found.
    std::vector<ObstacleMark> marksIn(Half half, const Viewport& pictured) const;

    Viewport viewport() const { return m_picker.viewport(); }
    VtkWidget& glWidget() { return *m_gl; }
    Scene& scene() { return m_scene; }
    bool isFlying() const { return m_cameraControl.isFlying(); }

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, Tool, Orbit, Pan };

    void followFrame();
    void followTool();
    void aim();
    QPointF middle() const { return QRectF({}, viewport().size).center(); }
    /// A pixel of the widget as one of the half that it lies in, or that the drag began in.
    QPointF inHalf(QPointF pixel);
    void paintOverlay(QPainter& painter);
    void paintHalfMarks(QPainter& painter, Half half, const Viewport& pictured);

    State& m_state;
    Labeller& m_labeller;
    Proposal& m_proposal;
    const FrameAnalyser& m_analyser;
    const DriveWalk& m_driveWalk;
    VtkWidget* m_gl;
    QWidget* m_overlay;

    Overview m_overview;
    std::weak_ptr<const Frame> m_frame;
    std::weak_ptr<const Frame> m_drawnFrame;
    bool m_hadFrame = false;
    std::optional<Vec3d> m_origin; ///< Of the last frame, which the camera's coordinates go by.
    Placement m_placement;
    Scene m_scene;
    Picker m_picker;
    CameraControl m_cameraControl;

    ToolKind m_toolKind = ToolKind::Navigate;
    std::unique_ptr<Tool> m_tool;
    Drag m_drag = Drag::None;
    Qt::MouseButton m_dragButton = Qt::NoButton;
    QPointF m_halfCorner;
    QPointF m_pressedAt;
    bool m_moved = false;
    std::optional<QPointF> m_mouse;
    bool m_aiming = false; ///< The keys were used last, and a cross stands for the mouse.
};

} // namespace logos::ui
