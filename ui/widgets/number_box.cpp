#include "ui/widgets/number_box.h"

#include <cmath>

namespace logos::ui {

NumberBox::NumberBox(double min, double max, int decimals, const QString& unit) {
    setDecimals(decimals);
    setRange(min, max);
    setSingleStep(decimals == 0 ? 1 : 5 * std::pow(10, -decimals));
    setSuffix(unit.isEmpty() ? unit : " " + unit);
    setKeyboardTracking(false);
    setAlignment(Qt::AlignRight);
}

void NumberBox::display(double value) {
    const QSignalBlocker quiet(this);
    setValue(value);
}

QValidator::State NumberBox::validate(QString& text, int& position) const {
    text = withOwnSign(text);
    return QDoubleSpinBox::validate(text, position);
}

double NumberBox::valueFromText(const QString& text) const {
    return QDoubleSpinBox::valueFromText(withOwnSign(text));
}

// Qt would make room for the longest number allowed, which is seldom typed.
QSize NumberBox::sizeHint() const {
    return {fontMetrics().horizontalAdvance("-00.00 m") + 28, QDoubleSpinBox::sizeHint().height()};
}

QString NumberBox::withOwnSign(QString text) const {
    return text.replace(',', '.').replace('.', locale().decimalPoint());
}

} // namespace logos::ui
