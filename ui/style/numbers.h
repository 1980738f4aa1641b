#pragma once

#include <QLocale>
#include <QString>

#include <cmath>

// Numbers on screen use the user's decimal sign; numbers in files never do.
namespace logos::ui {

/// A dash for NaN.
inline QString decimal(double value, int decimals) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return std::isnan(value) ? QString("–") : locale.toString(value, 'f', decimals).replace('-', u'−');
}

inline QString signedDecimal(double value, int decimals) {
    return (value > 0 ? "+" : "") + decimal(value, decimals);
}

inline QString metres(double value, int decimals = 2) {
    return decimal(value, decimals) + " m";
}

/// With no trailing zeros.
inline QString shortNumber(double value) {
    return QLocale().toString(value, 'g', 4).replace('-', u'−');
}

inline QString wholeNumber(std::size_t count) {
    return QLocale().toString(static_cast<qulonglong>(count));
}

} // namespace logos::ui
