#include "ui/tools/outline.h"
#include "ui/tools/tool.h"

namespace logos::ui {
namespace {

class Lasso : public Tool {
    Q_DECLARE_TR_FUNCTIONS(Lasso)

public:
    using Tool::Tool;

    bool press(QPointF pixel) override {
        m_ink = context().state.tools->activeInk();
        m_outline.press(pixel);
        return true;
    }

    void drag(QPointF pixel) override { m_outline.drag(pixel); }
    void release(QPointF /*pixel*/) override { label(m_outline.release()); }

    bool finish() override {
        const bool drawing = !m_outline.isEmpty();
        label(m_outline.close());
        return drawing;
    }

    bool cancel() override { return !std::exchange(m_outline, {}).isEmpty(); }

    void paint(QPainter& painter, std::optional<QPointF> mouse) const override {
        m_outline.paint(painter, mouse, context().inkColour());
    }

private:
    void label(const std::optional<QPolygonF>& shape) const {
        if (shape) {
            std::vector<Vec2f> corners(shape->size());
            std::ranges::transform(*shape, corners.begin(), toVec);
            Picker& picker = context().picker;
            context().editor.label(picker.allowed(picker.projection().inPolygon(corners)), m_ink, tr("Lasso"));
        }
    }

    Ink m_ink;
    Outline m_outline;
};

} // namespace

std::unique_ptr<Tool> makeLasso(const ToolContext& context) {
    return std::make_unique<Lasso>(context);
}

} // namespace logos::ui
