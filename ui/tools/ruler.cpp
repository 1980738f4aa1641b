#include "ui/tools/ruler.h"

#include "ui/style/numbers.h"
#include "ui/tools/tool.h"
#include "ui/view/marks.h"

#include <QPainter>

namespace logos::ui {
namespace {

/// Measures between two points, to which it snaps.
class Ruler : public Tool {
    Q_DECLARE_TR_FUNCTIONS(Ruler)

public:
    using Tool::Tool;

    bool press(QPointF pixel) override {
        m_from = endAt(pixel);
        m_to = m_from.value_or(End());
        return m_from.has_value();
    }

    void drag(QPointF pixel) override { m_to = endAt(pixel).value_or(m_to); }
    void release(QPointF /*pixel*/) override { emit context().state.notices.remarked(rulerText(run(), rise())); }
    bool cancel() override { return std::exchange(m_from, std::nullopt).has_value(); }

    /// One use for each end.
    void useAtCross(QPointF pixel) override {
        if (m_from && m_to == *m_from) {
            drag(pixel);
            release(pixel);
        } else {
            press(pixel);
        }
    }

    void paint(QPainter& painter, std::optional<QPointF> /*mouse*/) const override {
        const Viewport viewport = context().picker.viewport();
        if (const auto line = m_from ? viewport.project(drawn(*m_from), drawn(m_to)) : std::nullopt) {
            paintRuler(painter, {{}, viewport.size}, *line, run(), rise(), context().colours());
        }
    }

private:
    /// An end keeps its true place, however heights are exaggerated.
    struct End {
        Vec3d place;
        std::optional<DrawnRow> row;

        friend bool operator==(const End&, const End&) = default;
    };

    std::optional<End> endAt(QPointF pixel) const {
        if (const std::optional<DrawnRow> row = context().picker.rowAt(pixel)) {
            return End{toDouble(context().state.drawn->frame->cloud.points[indexOf(*row)]), row};
        }
        const std::optional<Vec3d> ground = context().picker.placeAt(pixel);
        return ground ? std::optional(End{*ground, {}}) : std::nullopt;
    }

    Vec3d drawn(const End& end) const { return end.row ? drawnPlace(context().state, *end.row) : end.place; }
    double run() const { return length((m_to.place - m_from->place).xy()); }
    double rise() const { return m_to.place.z - m_from->place.z; }

    std::optional<End> m_from;
    End m_to;
};

} // namespace

QString rulerText(double run, double rise) {
    return Ruler::tr("Length %1 m, height difference %2 m")
        .arg(decimal(std::hypot(run, rise), 3), signedDecimal(rise, 3));
}

void paintRuler(QPainter& painter, const QRectF& area, const QLineF& line, double run, double rise,
                const ThemeColours& colours) {
    painter.setPen(QPen(colours.accent, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawLine(line);
    painter.drawEllipse(line.p1(), 3, 3);
    painter.drawEllipse(line.p2(), 3, 3);
    paintTag(painter, area, line.center(), rulerText(run, rise), colours);
}

std::unique_ptr<Tool> makeRuler(const ToolContext& context) {
    return std::make_unique<Ruler>(context);
}

} // namespace logos::ui
