#pragma once

#include "ui/view/colouring.h"
#include "ui/view/layer.h"
#include "ui/view/overview.h"
#include "ui/view/shapes.h"
#include "ui/view/vtk_widget.h"

#include <QTimer>

namespace logos::ui {

/// Keeps the VTK layers in step with the document. Changes are taken up just before drawing, so that a burst of
/// them costs one upload.
class Scene : public QObject {
    Q_OBJECT

public:
    Scene(const State& state, Colouring& colouring, const Overview& overview, VtkWidget& widget);

    /// Whether the last picture left points out, as it does while the camera moves over a large cloud.
    bool isThinned() const { return m_thinned; }
    /// Ends the thinning at once.
    void rest();

private:
    void prepare(double scale);
    void preparePoints();
    void prepareModel();

    const State& m_state;
    Colouring& m_colouring;
    const Overview& m_overview;
    VtkWidget& m_widget;

    Layer m_grid;
    Layer m_points;
    Layer m_fewPoints;
    Layer m_gaussians;
    Layer m_surface;

    std::weak_ptr<const Frame> m_drawnFrame;
    std::weak_ptr<const segment::Segmentation> m_drawnResult;
    DisplaySettings m_drawnDisplay;
    GroundGrid m_drawnGrid;
    bool m_coloursStale = true;
    bool m_large = false;
    bool m_thinned = false;
    QTimer m_moving;
};

} // namespace logos::ui
