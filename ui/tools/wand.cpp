#include "core/annotate/wand.h"
#include "ui/style/numbers.h"
#include "ui/tools/tool.h"

namespace logos::ui {
namespace {

class Wand : public Tool {
    Q_DECLARE_TR_FUNCTIONS(Wand)

public:
    using Tool::Tool;

    void click(QPointF pixel) override {
        const auto& [state, labeller, picker, proposal] = context();
        const annotate::Canvas canvas = state.drawn->canvas();
        std::vector<Row> rows;
        if (const std::optional<DrawnRow> clicked = picker.rowAt(pixel)) {
            rows = annotate::growObstacle(canvas, state.limits(), indexOf(*clicked),
                                          static_cast<float>(state.parameters->epsD));
        }
        const Ink ink = state.tools->activeInk();
        if (rows.empty()) {
            emit state.notices.remarked(tr("No obstacle there: the wand takes points beyond ε_d, within the limits."));
        } else if (!annotate::isLargerThanAStone(canvas.points, annotate::allowedRows(canvas, state.limits(), rows))) {
            labeller.label(Selection::of(rows), ink, tr("Wand"));
        } else if (std::optional<Gesture> gesture = labeller.gestureOf(Selection::of(rows), ink, tr("Wand"))) {
            const QString text =
                tr("Preview: this is larger than a stone or a pothole. The wand would label %1 points.")
                    .arg(wholeNumber(gesture->points));
            labeller.reveal(ink);
            proposal.offer(std::move(*gesture), text);
        }
    }

    Qt::CursorShape cursorAt(QPointF /*pixel*/) const override { return Qt::PointingHandCursor; }
};

} // namespace

std::unique_ptr<Tool> makeWand(const ToolContext& context) {
    return std::make_unique<Wand>(context);
}

} // namespace logos::ui
