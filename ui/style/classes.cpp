#include "ui/style/classes.h"

#include <QCoreApplication>

namespace logos::ui {

QColor classColour(Truth truth, ClassPalette palette, Theme theme) {
    const bool toseg = palette == ClassPalette::Toseg;
    const bool dark = theme == Theme::Dark;
    switch (truth) {
    case Truth::Road: return toseg ? QColor(150, 255, 10) : QColor(dark ? 0xa9afb8 : 0x868d97);
    case Truth::Positive: return toseg ? QColor(237, 29, 33) : QColor(dark ? 0xf59b23 : 0xe88400);
    case Truth::SecondPositive: return toseg ? QColor(255, 140, 200) : QColor(0xd9609f);
    case Truth::Negative: return toseg ? QColor(68, 114, 255) : QColor(dark ? 0x3b93f0 : 0x1668d0);
    case Truth::Obstacle: return dark ? 0xbfae6a : 0xa08a20;
    case Truth::Unlabelled: break;
    }
    return dark ? 0x4d535d : 0xcfd3d9;
}

QString className(Truth truth) {
    switch (truth) {
    case Truth::Road: return QCoreApplication::translate("Classes", "Road");
    case Truth::Positive: return QCoreApplication::translate("Classes", "Positive");
    case Truth::SecondPositive: return QCoreApplication::translate("Classes", "Positive, second kind");
    case Truth::Negative: return QCoreApplication::translate("Classes", "Negative");
    case Truth::Obstacle: return QCoreApplication::translate("Classes", "Obstacle, no sign");
    case Truth::Unlabelled: break;
    }
    return QCoreApplication::translate("Classes", "Unlabelled");
}

QString className(Truth truth, const QString& ownName) {
    return ownName.isEmpty() ? className(truth) : QString("%1 (%2)").arg(ownName, className(truth));
}

} // namespace logos::ui
