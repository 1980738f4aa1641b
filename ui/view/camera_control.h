#pragma once

#include "ui/view/picker.h"

#include <QVariantAnimation>

class QKeyEvent;

namespace logos::ui {

/// Moves the document's camera by mouse, by keys and in short flights.
class CameraControl : public QObject {
    Q_OBJECT

public:
    CameraControl(State& state, Picker& picker);

    void orbit(QPointF pixels);
    void pan(QPointF pixels);
    /// `notches` is positive to move closer.
    void zoom(QPointF pixel, double notches);
    void pivotAt(QPointF pixel);
    /// Shift+arrows orbit, Ctrl+arrows pan, + and - zoom. False for any other key.
    bool press(const QKeyEvent& key);

    void flyTo(const Camera& goal);
    void jumpTo(const Camera& goal);
    bool isFlying() const { return m_flight.state() == QAbstractAnimation::Running; }

private:
    void approach(const Spotlight& spot);

    State& m_state;
    Picker& m_picker;
    QVariantAnimation m_flight;
    Camera m_start;
    Camera m_goal;

    /// Turns of the wheel at one pixel zoom toward one place, which is looked for once.
    struct Zooming {
        QPointF pixel;
        Vec3d anchor;
        Camera leftAt;
    };
    std::optional<Zooming> m_zooming;
};

} // namespace logos::ui
