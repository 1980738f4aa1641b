#pragma once

#include "core/cloud/geometry.h"

#include <QWidget>

#include <array>
#include <optional>

namespace logos::ui {

class NumberBox;

/// A check box for the action that switches a box on, and the box's four sides while it is.
class BoxEditor : public QWidget {
    Q_OBJECT

public:
    explicit BoxEditor(QAction* toggle);

    void display(const std::optional<Box2>& box);

signals:
    void edited(const logos::Box2& box);

private:
    void submit();

    QWidget* m_sides;
    std::array<NumberBox*, 4> m_boxes{};
    Box2 m_shown;
};

} // namespace logos::ui
