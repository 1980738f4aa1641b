#include "ui/tools/tool.h"

#include <QPainter>

namespace logos::ui {
namespace {

class Box : public Tool {
    Q_DECLARE_TR_FUNCTIONS(Box)

public:
    using Tool::Tool;

    bool press(QPointF pixel) override {
        m_ink = context().state.tools->activeInk();
        m_box = QRectF(pixel, pixel);
        return true;
    }

    void drag(QPointF pixel) override { m_box->setBottomRight(pixel); }

    void release(QPointF pixel) override {
        const QPointF start = std::exchange(m_box, std::nullopt)->topLeft();
        Picker& picker = context().picker;
        context().labeller.label(picker.select(picker.projection().inBox(toVec(start), toVec(pixel))), m_ink,
                                 tr("Box"));
    }

    bool cancel() override { return std::exchange(m_box, std::nullopt).has_value(); }

    void paint(QPainter& painter, std::optional<QPointF> /*mouse*/) const override {
        if (m_box) {
            painter.setPen(QPen(context().inkColour(), 1.5));
            painter.setBrush(withAlpha(context().inkColour(), 40));
            painter.drawRect(m_box->normalized());
        }
    }

private:
    Ink m_ink;
    std::optional<QRectF> m_box;
};

} // namespace

std::unique_ptr<Tool> makeBox(const ToolContext& context) {
    return std::make_unique<Box>(context);
}

} // namespace logos::ui
