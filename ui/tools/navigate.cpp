#include "ui/tools/tool.h"
#include "ui/view/gaussian_shapes.h"
#include "ui/view/marks.h"

#include <QPainter>

namespace logos::ui {
namespace {

constexpr double kHandlePixels = 9;
constexpr double kSmallestSide = 0.1;

enum class BoxKind : std::uint8_t { Roi, Scoring };
enum class Part : std::uint8_t { Low, Middle, High };

/// A corner or the middle of an edge, which resizes its box, or the centre, which moves it.
struct Handle {
    BoxKind box;
    Part x;
    Part y;
    QPointF pixel;
};

double coordinateOf(Part part, double low, double high) {
    return part == Part::Low ? low : part == Part::High ? high : (low + high) / 2;
}

void moveEdge(Part part, bool wholeBox, double to, double& low, double& high) {
    to = std::round(to * 100) / 100;
    if (wholeBox) {
        const double shift = to - (low + high) / 2;
        low += shift;
        high += shift;
    } else if (part == Part::Low) {
        low = std::min(to, high - kSmallestSide);
    } else if (part == Part::High) {
        high = std::max(to, low + kSmallestSide);
    }
}

/// Leaves drags to the camera, but for those on the handles of the ROI and the scoring box. A click inspects a
/// Gaussian.
class Navigate : public Tool {
public:
    using Tool::Tool;

    bool press(QPointF pixel) override {
        m_held = handleAt(pixel);
        return m_held.has_value();
    }

    void drag(QPointF pixel) override {
        const auto& [state, labeller, picker, proposal] = context();
        const auto place = picker.viewport().onPlane(pixel, picker.overview().centre);
        std::optional<Box2> box = boxOf(m_held->box);
        if (!place || !box) {
            return;
        }
        const Vec3d to = *place + state.shown->frame->cloud.origin;
        const bool wholeBox = m_held->x == Part::Middle && m_held->y == Part::Middle;
        moveEdge(m_held->x, wholeBox, to.x, box->xMin, box->xMax);
        moveEdge(m_held->y, wholeBox, to.y, box->yMin, box->yMax);
        if (m_held->box == BoxKind::Roi) {
            state.parameters.edit([&](segment::Parameters& parameters) { parameters.roi = box; });
        } else {
            state.scoringBox.set(box);
        }
    }

    void click(QPointF pixel) override {
        const auto& [state, labeller, picker, proposal] = context();
        if (state.drawn->result) {
            state.inspected.set(gaussianAt(pixel, picker.viewport(), state.drawn->result->gaussians, *state.display));
        }
    }

    Qt::CursorShape cursorAt(QPointF pixel) const override {
        return handleAt(pixel) ? Qt::SizeAllCursor : Qt::ArrowCursor;
    }

    void paint(QPainter& painter, std::optional<QPointF> /*mouse*/) const override {
        const ThemeColours& colours = context().colours();
        painter.setPen(colours.background);
        for (const Handle& handle : handles()) {
            painter.setBrush(handle.box == BoxKind::Roi ? colours.accent : colours.text);
            painter.drawRect(QRectF(handle.pixel - QPointF(4, 4), QSizeF(8, 8)));
        }
    }

private:
    std::optional<Box2> boxOf(BoxKind kind) const {
        return kind == BoxKind::Roi ? context().state.parameters->roi : *context().state.scoringBox;
    }

    std::vector<Handle> handles() const {
        const auto& [state, labeller, picker, proposal] = context();
        constexpr std::array kParts{Part::Low, Part::Middle, Part::High};
        std::vector<Handle> found;
        for (const BoxKind kind : {BoxKind::Roi, BoxKind::Scoring}) {
            const std::optional<Box2> box = boxOf(kind);
            for (std::size_t i = 0; box && i < kParts.size() * kParts.size(); ++i) {
                const std::array corners = cornersOf(*box, state.shown->frame->cloud, picker.overview());
                const Part x = kParts.at(i % kParts.size());
                const Part y = kParts.at(i / kParts.size());
                const Vec3d place{coordinateOf(x, corners[0].x, corners[2].x),
                                  coordinateOf(y, corners[0].y, corners[2].y), corners[0].z};
                if (const auto pixel = picker.viewport().project(place)) {
                    found.push_back({kind, x, y, *pixel});
                }
            }
        }
        return found;
    }

    std::optional<Handle> handleAt(QPointF pixel) const {
        const std::vector<Handle> all = handles();
        const auto found = std::ranges::find_if(
            all, [&](const Handle& handle) { return QLineF(handle.pixel, pixel).length() <= kHandlePixels; });
        return found == all.end() ? std::nullopt : std::optional(*found);
    }

    std::optional<Handle> m_held;
};

} // namespace

std::unique_ptr<Tool> makeNavigate(const ToolContext& context) {
    return std::make_unique<Navigate>(context);
}

} // namespace logos::ui
