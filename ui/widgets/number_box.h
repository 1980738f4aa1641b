#pragma once

#include <QDoubleSpinBox>

namespace logos::ui {

/// A spin box that takes a point or a comma as the decimal sign. Qt's own reads "0.050" as 50 under de_DE.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(double min, double max, int decimals, const QString& unit = "m");

    /// Sets the value with no signal, as when it comes from the document.
    void display(double value);

    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

private:
    QString withOwnSign(QString text) const;
};

} // namespace logos::ui
