#include "ui/tools/scene_view.h"

#include "ui/document/document.h"

#include <QMouseEvent>
#include <QPainter>

namespace logos::ui {
namespace {

constexpr double kClickPixels = 4;
constexpr double kWheelNotch = 120;
constexpr double kUnrelatedScale = 3;

/// A clear sheet over the OpenGL widget. Repainting it does not draw the cloud again, so cursors move freely.
class Overlay : public QWidget {
public:
    Overlay(QWidget* parent, std::function<void(QPainter&)> paint) : QWidget(parent), m_paint(std::move(paint)) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        m_paint(painter);
    }

private:
    std::function<void(QPainter&)> m_paint;
};

} // namespace

SceneView::SceneView(Document& state, Labeller& labeller, Proposal& proposal, Colouring& colouring)
    : m_state(state), m_labeller(labeller), m_proposal(proposal), m_analyser(state.analyser),
      m_driveWalk(state.driveWalk), m_gl(new VtkWidget(this)),
      m_overlay(new Overlay(this, [this](QPainter& painter) { paintOverlay(painter); })),
      m_scene(state, colouring, m_overview, *m_gl), m_picker(state, m_overview, *this),
      m_cameraControl(state, m_picker), m_tool(makeTool(m_toolKind, {state, labeller, m_picker, proposal})) {
    setObjectName("view");
    setAccessibleName(tr("3D view"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(320, 200);
    m_gl->setAttribute(Qt::WA_TransparentForMouseEvents);

    if (state.shown->frame) { // The window is being rebuilt, and the camera stays.
        m_origin = state.shown->frame->cloud.origin;
        m_placement = state.loadOptions->placementOf(m_state.shown->ref);
    }
    state.shown.watch(this, [this] { followFrame(); });
    state.drawn.watch(this, [this] {
        // A new frame is drawn before `followFrame` hears of it, so `m_frame` tells whether the user has stepped.
        const bool rowsAreGone = std::exchange(m_drawnFrame, m_state.drawn->frame).lock() != m_state.drawn->frame;
        if (rowsAreGone && cancelGesture() && m_state.shown->frame && m_frame.lock() == m_state.shown->frame) {
            emit m_state.notices.remarked(tr("The gesture was given up, because the merged frames changed."));
        }
    });
    state.tools.watch(this, [this] { followTool(); });
    for (const Notifier* source : std::initializer_list<const Notifier*>{
             &state.shown, &state.drawn, &state.parameters, &state.scoringBox, &state.display, &state.camera,
             &state.tools, &state.preview, &state.strip, &state.spotlight, &state.inspected, &state.leastConfidence,
             &state.analyser.latest, &state.driveWalk.survey}) {
        connect(source, &Notifier::changed, m_overlay, qOverload<>(&QWidget::update));
    }
}

void SceneView::followFrame() {
    const std::shared_ptr<const Frame>& frame = m_state.shown->frame;
    if (frame && m_frame.lock() == frame) {
        return;
    }
    const bool stepped = std::exchange(m_hadFrame, frame != nullptr);
    m_frame = frame;
    if (!frame) {
        m_origin.reset();
        return;
    }
    const double lastRadius = std::exchange(m_overview, Overview::of(frame->cloud)).radius;
    Camera camera = *m_state.camera;
    const Vec3d shift = m_origin.value_or(Vec3d()) - frame->cloud.origin;
    camera.pivot = camera.pivot + shift;
    const bool inSight = length(camera.pivot - m_overview.centre) < 5 * m_overview.radius + camera.distance;
    // A folder may hold clouds that have nothing in common, such as a street and a scan of one pothole.
    const bool unrelated = stepped && m_state.shown->ref.source->traits().isLoose &&
                           std::max(lastRadius / m_overview.radius, m_overview.radius / lastRadius) > kUnrelatedScale;
    const bool keep =
        m_origin && m_placement == m_state.loadOptions->placementOf(m_state.shown->ref) && inSight && !unrelated;
    m_origin = frame->cloud.origin;
    m_placement = m_state.loadOptions->placementOf(m_state.shown->ref);
    m_cameraControl.jumpTo(keep ? camera : m_overview.camera(StandardView::Perspective));
    if (!keep || shift != Vec3d()) {
        m_state.strip.set({});
    }
}

void SceneView::followTool() {
    if (std::exchange(m_toolKind, m_state.tools->tool) != m_state.tools->tool) {
        cancelGesture();
        m_tool = makeTool(m_toolKind, {m_state, m_labeller, m_picker, m_proposal});
        if (m_state.shown->frame) {
            setCursor(m_tool->cursorAt(m_mouse.value_or(QPointF())));
        }
    }
}

void SceneView::look(StandardView view) {
    m_cameraControl.flyTo(m_overview.camera(view));
}

bool SceneView::showNow() {
    if (!isFlying()) {
        m_gl->repaint();
    }
    return !isFlying();
}

bool SceneView::finishGesture() {
    m_overlay->update();
    return m_drag == Drag::None && m_tool->finish();
}

bool SceneView::cancelGesture() {
    m_overlay->update();
    const bool dragging = m_drag == Drag::Tool;
    m_drag = dragging ? Drag::None : m_drag;
    return m_tool->cancel() || dragging;
}

void SceneView::useToolAtCross() {
    if (m_aiming && m_drag == Drag::None) {
        m_tool->useAtCross(middle());
        m_overlay->update();
    }
}

void SceneView::aim() {
    m_aiming = true;
    m_state.hovered.set(m_picker.isQuick() ? m_picker.rowAt(middle()) : std::nullopt);
    m_overlay->update();
}

QPointF SceneView::inHalf(QPointF pixel) {
    const QRectF right = areaOf(Half::Right, size(), *m_state.display);
    if (m_drag == Drag::None) {
        m_halfCorner = pixel.x() >= right.left() && right.left() < width() ? right.topLeft() : QPointF();
    }
    return pixel - m_halfCorner;
}

void SceneView::mousePressEvent(QMouseEvent* event) {
    if (m_drag != Drag::None || !m_state.shown->frame) {
        return;
    }
    m_pressedAt = inHalf(event->position());
    m_mouse = m_pressedAt;
    m_moved = false;
    m_dragButton = event->button();
    if (event->button() == Qt::LeftButton) {
        const bool forTool = !event->modifiers().testFlag(Qt::ShiftModifier) && m_tool->press(m_pressedAt);
        m_drag = forTool ? Drag::Tool : Drag::Orbit;
    } else {
        m_drag = Drag::Pan;
    }
    m_overlay->update();
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_state.shown->frame) {
        return;
    }
    if (m_drag != Drag::None && !event->buttons().testFlag(m_dragButton)) {
        cancelGesture(); // A dialog took the release.
        m_drag = Drag::None;
    }
    const QPointF pixel = inHalf(event->position());
    const QPointF last = m_moved ? m_mouse.value_or(pixel) : m_pressedAt;
    m_mouse = pixel;
    m_moved = m_moved || QLineF(m_pressedAt, pixel).length() > kClickPixels;
    if (m_drag == Drag::Tool) {
        m_tool->drag(pixel);
    } else if (m_drag == Drag::Orbit && m_moved) {
        m_cameraControl.orbit(pixel - last);
    } else if (m_drag == Drag::Pan && m_moved) {
        m_cameraControl.pan(pixel - last);
    } else if (m_drag == Drag::None && !isFlying()) {
        setCursor(m_tool->cursorAt(pixel));
        m_state.hovered.set(m_picker.isQuick() ? m_picker.rowAt(pixel) : std::nullopt);
    }
    if (std::exchange(m_aiming, false) || m_toolKind != ToolKind::Navigate) {
        m_overlay->update();
    }
}

void SceneView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != m_dragButton) {
        return;
    }
    const QPointF pixel = inHalf(event->position());
    const Drag drag = std::exchange(m_drag, Drag::None);
    if (!m_state.shown->frame) {
        return;
    }
    if (drag == Drag::Tool) {
        m_tool->release(pixel);
    } else if (drag == Drag::Orbit && !m_moved) {
        m_tool->click(pixel);
    } else if (drag == Drag::Pan && !m_moved && event->button() == Qt::MiddleButton) {
        m_cameraControl.pivotAt(pixel);
    }
    m_overlay->update();
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!m_state.shown->frame || event->button() != Qt::LeftButton || m_toolKind == ToolKind::Brush) {
        mousePressEvent(event); // Two quick dabs are not a request to move the camera.
    } else if (m_toolKind == ToolKind::Lasso) {
        finishGesture();
    } else {
        m_state.inspected.set({});
        m_cameraControl.pivotAt(inHalf(event->position()));
    }
}

void SceneView::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / kWheelNotch;
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        m_state.tools.edit([notches](ToolSettings& tools) { tools.resizeBrush(notches); });
    } else if (m_state.shown->frame && m_drag != Drag::Tool) {
        m_cameraControl.zoom(inHalf(event->position()), notches);
    }
}

void SceneView::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(m_cameraControl.press(*event));
    if (event->isAccepted() && m_state.shown->frame) {
        aim();
    }
}

void SceneView::leaveEvent(QEvent* /*event*/) {
    m_mouse.reset();
    m_state.hovered.set({});
    m_overlay->update();
}

void SceneView::focusOutEvent(QFocusEvent* /*event*/) {
    m_aiming = false;
    m_overlay->update();
}

void SceneView::resizeEvent(QResizeEvent* /*event*/) {
    m_gl->setGeometry(rect());
    m_overlay->setGeometry(rect());
}

} // namespace logos::ui

#include "moc_scene_view.cpp"
