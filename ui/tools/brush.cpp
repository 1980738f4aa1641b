#include "ui/tools/tool.h"

#include <QPainter>

namespace logos::ui {
namespace {

/// Paints what passes under a circle. The stroke is a preview until the button comes up, and then one edit.
class Brush : public Tool {
    Q_DECLARE_TR_FUNCTIONS(Brush)

public:
    using Tool::Tool;

    bool press(QPointF pixel) override {
        m_last = pixel;
        m_ink = context().state.tools->activeInk();
        m_touch.assign(context().state.drawn->frame->table.rows, Touch::None);
        drag(pixel);
        return true;
    }

    void drag(QPointF pixel) override {
        const auto& [state, labeller, picker, proposal] = context();
        const auto radius = static_cast<float>(state.tools->brushRadius);
        const Selection under = picker.select(picker.projection().inCapsule(toVec(m_last), toVec(pixel), radius));
        m_last = pixel;
        for (const DrawnRow row : under.stopped) {
            if (Touch& touch = m_touch[indexOf(row)]; touch == Touch::None) {
                touch = Touch::Stopped;
                m_stroke.stopped.push_back(row);
            }
        }
        const annotate::Canvas canvas = state.drawn->canvas();
        state.preview.edit([&](std::vector<PreviewDot>& preview) {
            for (const DrawnRow row : under.rows) {
                if (const Row index = indexOf(row); std::exchange(m_touch[index], Touch::Taken) != Touch::Taken) {
                    m_stroke.rows.push_back(row);
                    const Truth fromLogos =
                        canvas.predictions.empty() ? canvas.truth[index] : toTruth(canvas.predictions[index]);
                    preview.push_back({row, m_ink.truth.value_or(fromLogos), m_ink.ownClass});
                }
            }
        });
    }

    void release(QPointF pixel) override {
        drag(pixel);
        std::erase_if(m_stroke.stopped, [this](DrawnRow row) { return m_touch[indexOf(row)] == Touch::Taken; });
        context().state.preview.set({});
        context().labeller.label(std::exchange(m_stroke, {}), m_ink, tr("Brush"));
    }

    bool cancel() override {
        if (std::exchange(m_stroke, {}).rows.empty()) {
            return false;
        }
        context().state.preview.set({});
        return true;
    }

    void paint(QPainter& painter, std::optional<QPointF> mouse) const override {
        if (mouse) {
            const double radius = context().state.tools->brushRadius;
            painter.setBrush(Qt::NoBrush);
            for (const QPen& pen : {QPen(context().colours().background, 4), QPen(context().inkColour(), 2)}) {
                painter.setPen(pen);
                painter.drawEllipse(*mouse, radius, radius);
            }
        }
    }

private:
    enum class Touch : std::uint8_t { None, Stopped, Taken };

    Ink m_ink; ///< As at the press, for E may come up just before the button.
    QPointF m_last;
    std::vector<Touch> m_touch;
    Selection m_stroke;
};

} // namespace

std::unique_ptr<Tool> makeBrush(const ToolContext& context) {
    return std::make_unique<Brush>(context);
}

} // namespace logos::ui
