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
        m_outline.press(inView(pixel));
        return true;
    }

    void drag(QPointF pixel) override { m_outline.drag(inView(pixel)); }
    void release(QPointF /*pixel*/) override { label(m_outline.release()); }

    bool finish() override {
        const bool drawing = !m_outline.isEmpty();
        if (m_outline.isWhole()) {
            label(m_outline.close());
        } else {
            emit context().state.notices.remarked(
                tr("A corner lies behind the camera. Zoom out to finish the polygon."));
        }
        return drawing;
    }

    bool cancel() override { return m_outline.clear(); }

    void paint(QPainter& painter, std::optional<QPointF> mouse) const override {
        m_outline.paint(painter, mouse, context().inkColour());
    }

private:
    /// A drag may leave the view, and must not take what lies unseen beyond its edge.
    QPointF inView(QPointF pixel) const {
        const QSizeF size = context().picker.viewport().size;
        return {std::clamp(pixel.x(), 0.0, size.width()), std::clamp(pixel.y(), 0.0, size.height())};
    }

    void label(const std::optional<QPolygonF>& shape) const {
        if (shape) {
            context().labeller.label(context().picker.selectInside(*shape), m_ink, tr("Lasso"));
        }
    }

    Ink m_ink;
    Outline m_outline{[this](QPointF pixel) { return context().picker.anchorAt(pixel); },
                      [this](Vec3d place) { return context().picker.viewport().project(place); }};
};

} // namespace

std::unique_ptr<Tool> makeLasso(const ToolContext& context) {
    return std::make_unique<Lasso>(context);
}

} // namespace logos::ui
