#include "ui/style/theme.h"

#include "ui/style/icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

#include <algorithm>
#include <array>
#include <cmath>

namespace logos::ui {
namespace {

/// Fusion is the one style that follows a palette on every desktop. This mends what it loses on a dark one.
class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && !option->state.testFlag(State_HasFocus)) {
            drawFrame(*painter, option->rect, withAlpha(option->palette.placeholderText().color(), 150),
                      Qt::transparent);
        } else if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
            const QColor highlight = option->palette.highlight().color();
            drawFrame(*painter, option->rect, highlight, withAlpha(highlight, 90));
        }
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        if (element != CE_ToolBar) {
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        switch (which) {
        case SP_TitleBarCloseButton: return icon("close");
        case SP_TitleBarNormalButton: return icon("float-panel");
        default: return QProxyStyle::standardIcon(which, option, widget);
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }

private:
    static void drawFrame(QPainter& painter, const QRect& rect, const QColor& edge, const QColor& fill) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(edge);
        painter.setBrush(fill);
        painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
        painter.restore();
    }
};

QPalette paletteOf(Theme theme) {
    const bool dark = theme == Theme::Dark;
    const QColor window = dark ? QColor(0x2b2f36) : QColor(0xf0f1f3);
    const QColor base = dark ? QColor(0x1f2329) : QColor(0xffffff);
    const ThemeColours& colours = coloursOf(theme);

    QPalette palette(dark ? QColor(0x383d46) : QColor(0xf6f7f8), window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, mix(base, window, 0.5));
    palette.setColor(QPalette::Highlight, QColor(0x2f72c4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colours.faintText);
    palette.setColor(QPalette::Link, dark ? QColor(0x7db8ff) : QColor(0x1a5fb4));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, mix(colours.text, window, 0.58));
    }
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::Disabled, QPalette::Light, window); // Fusion embosses disabled text with this.
    return palette;
}

} // namespace

const ThemeColours& coloursOf(Theme theme) {
    static const ThemeColours dark{0x14171c, 0xe4e7eb, 0xa0a7b1, 0x282d35, 0xffe45c, 0x2fd1a0, 0xe06fb4};
    static const ThemeColours light{0xfcfcfd, 0x1d2127, 0x5c646f, 0xe2e5e9, 0x6a2fc4, 0x00875f, 0xc2418d};
    return theme == Theme::Dark ? dark : light;
}

void applyTheme(Theme theme) {
    if (dynamic_cast<Style*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new Style);
    }
    QApplication::setPalette(paletteOf(theme));
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QColor mix(const QColor& from, const QColor& to, double share) {
    const auto channel = [share](int a, int b) { return static_cast<int>(std::lround(std::lerp(a, b, share))); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()), channel(from.blue(), to.blue())};
}

QColor sequentialColour(double share) {
    constexpr std::array<QRgb, 5> stops{0x4b3f9e, 0x2f74b5, 0x1fa596, 0x7ccb5a, 0xf0d83a};
    const double position = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mix(stops[below], stops[below + 1], position - static_cast<double>(below));
}

} // namespace logos::ui
