#include "ui/tools/tool.h"

namespace logos::ui {

std::unique_ptr<Tool> makeTool(ToolKind kind, const ToolContext& context) {
    switch (kind) {
    case ToolKind::Brush: return makeBrush(context);
    case ToolKind::Lasso: return makeLasso(context);
    case ToolKind::Box: return makeBox(context);
    case ToolKind::Wand: return makeWand(context);
    case ToolKind::Profile: return makeProfile(context);
    case ToolKind::Ruler: return makeRuler(context);
    case ToolKind::HintRoad: return makeHint(context, HintKind::Road);
    case ToolKind::HintNotRoad: return makeHint(context, HintKind::NotRoad);
    case ToolKind::Navigate: break;
    }
    return makeNavigate(context);
}

} // namespace logos::ui
