#include "core/cloud/neighbours.h"
#include "ui/tools/tool.h"

namespace logos::ui {
namespace {

constexpr double kMarkPixels = 10;
constexpr float kFarthestOwnPoint = 0.5F;

/// A click tells the model what is road; a click on a hint takes it away.
class HintTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(HintTool)

public:
    HintTool(const ToolContext& context, HintKind kind) : Tool(context), m_kind(kind) {}

    void click(QPointF pixel) override {
        const auto& [state, labeller, picker, proposal] = context();
        std::vector<Hint> hints = state.shown->annotations->notes.hints;
        const auto isUnderMouse = [&, viewport = picker.viewport()](const Hint& hint) {
            const auto at = viewport.project(ownPlace(context().state, hint.row));
            return at && QLineF(*at, pixel).length() <= kMarkPixels;
        };
        if (std::erase_if(hints, isUnderMouse) > 0) {
            labeller.setHints(std::move(hints), tr("Remove a hint"));
        } else if (const std::optional<Row> row = ownRowAt(pixel)) {
            hints.push_back({*row, m_kind});
            labeller.setHints(std::move(hints), m_kind == HintKind::Road ? tr("Hint: road") : tr("Hint: not road"));
        } else {
            emit state.notices.remarked(tr("A hint goes on a point; there is none under the mouse."));
        }
    }

    Qt::CursorShape cursorAt(QPointF /*pixel*/) const override { return Qt::PointingHandCursor; }

private:
    /// Hints belong to the shown frame, so a click on a neighbour's point means the nearest of its own.
    std::optional<Row> ownRowAt(QPointF pixel) const {
        const State& state = context().state;
        const std::optional<DrawnRow> row = context().picker.rowAt(pixel);
        const Drawn::Part& own = ownPart(state);
        if (!row || state.drawn->partOf(*row) == own) {
            return row ? std::optional(own.ownRow(*row)) : std::nullopt;
        }
        const std::span points = state.drawn->frame->cloud.points;
        return NeighbourGrid(points.subspan(own.first, own.count), kFarthestOwnPoint)
            .nearest(points[indexOf(*row)], kFarthestOwnPoint);
    }

    HintKind m_kind;
};

} // namespace

std::unique_ptr<Tool> makeHint(const ToolContext& context, HintKind kind) {
    return std::make_unique<HintTool>(context, kind);
}

} // namespace logos::ui
