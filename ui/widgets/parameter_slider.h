#pragma once

#include "core/segment/parameters.h"

#include <QWidget>

class QHBoxLayout;
class QSlider;

namespace logos::ui {

class NumberBox;

/// A title, a number box and a logarithmic slider for one parameter. They are named KEY-box and KEY-slider.
class ParameterSlider : public QWidget {
    Q_OBJECT

public:
    explicit ParameterSlider(const segment::NumberSpec& spec);

    void display(double value);
    void addBesideSlider(QWidget* widget);

signals:
    void edited(double value);

private:
    const segment::NumberSpec& m_spec;
    NumberBox* m_box;
    QSlider* m_slider;
    QHBoxLayout* m_sliderRow;
};

} // namespace logos::ui
