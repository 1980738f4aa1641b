#include "ui/widgets/parameter_slider.h"

#include "core/language/text.h"
#include "ui/widgets/controls.h"

#include <QSlider>

#include <cmath>

namespace logos::ui {
namespace {

constexpr int kSteps = 200;

} // namespace

ParameterSlider::ParameterSlider(const segment::NumberSpec& spec)
    : m_spec(spec), m_box(new NumberBox(spec.min, spec.max, spec.decimals, toQString(spec.unit))),
      m_slider(new QSlider(Qt::Horizontal)), m_sliderRow(new QHBoxLayout) {
    const QString title = translated(spec.title);
    setToolTip(spec.unit.empty() ? translated(spec.help) : tr("%1, in metres").arg(translated(spec.help)));
    m_box->setObjectName(toQString(spec.key) + "-box");
    m_box->setAccessibleName(title);
    m_slider->setObjectName(toQString(spec.key) + "-slider");
    m_slider->setAccessibleName(title);
    m_slider->setRange(0, kSteps);
    m_slider->setFocusPolicy(Qt::ClickFocus); // The box serves the keyboard.

    const QStringList symbol = toQString(spec.symbol).split('_');
    auto* label =
        new QLabel(QString("%1 <i>%2</i><sub>%3</sub>").arg(title.toHtmlEscaped(), symbol[0], symbol.value(1)));
    label->setTextFormat(Qt::RichText);
    auto* top = new QHBoxLayout;
    top->addWidget(label, 1);
    top->addWidget(m_box);
    m_sliderRow->addWidget(m_slider);
    QVBoxLayout* rows = columnIn(this, {}, 0);
    rows->addLayout(top);
    rows->addLayout(m_sliderRow);

    connect(m_box, &NumberBox::valueChanged, this, &ParameterSlider::edited);
    connect(m_slider, &QSlider::valueChanged, this, [this](int step) {
        const double ratio = m_spec.sliderMax / m_spec.sliderMin;
        m_box->setValue(m_spec.sliderMin * std::pow(ratio, static_cast<double>(step) / kSteps));
    });
}

void ParameterSlider::display(double value) {
    m_box->display(value);
    if (!m_slider->isSliderDown()) {
        const QSignalBlocker quiet(m_slider);
        const double share = std::log(value / m_spec.sliderMin) / std::log(m_spec.sliderMax / m_spec.sliderMin);
        m_slider->setValue(static_cast<int>(std::lround(share * kSteps)));
    }
}

void ParameterSlider::addBesideSlider(QWidget* widget) {
    m_sliderRow->addWidget(widget);
}

} // namespace logos::ui

#include "moc_parameter_slider.cpp"
