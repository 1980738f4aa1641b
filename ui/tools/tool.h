#pragma once

#include "ui/document/editing/labeller.h"
#include "ui/document/editing/proposal.h"
#include "ui/view/picker.h"

#include <QCoreApplication>

class QPainter;

namespace logos::ui {

struct ToolContext {
    State& state;
    Labeller& labeller;
    Picker& picker;
    Proposal& proposal;

    const ThemeColours& colours() const { return coloursOf(state.display->theme); }
    /// The colour of what a stroke would paint.
    QColor inkColour() const {
        const std::optional<Truth> ink = state.tools->activeInk().truth;
        return ink && ink != Truth::Unlabelled ? state.display->colourOf(*ink) : colours().accent;
    }
};

/// One gesture of the left mouse button in the 3D view. Positions are the view's pixels; a frame is always open.
/// The view repaints its overlay after every call.
class Tool {
public:
    explicit Tool(const ToolContext& context) : m_context(context) {}
    virtual ~Tool() = default;

    /// False leaves the drag to the camera; a press and release in one place then comes as `click`.
    virtual bool press(QPointF /*pixel*/) { return false; }
    virtual void drag(QPointF /*pixel*/) {}
    virtual void release(QPointF /*pixel*/) {}
    virtual void click(QPointF /*pixel*/) {}

    /// Enter while the cross is shown, for those who work without a mouse.
    virtual void useAtCross(QPointF pixel) { click(pixel); }

    /// Enter or a double click. False when there is nothing to finish.
    virtual bool finish() { return false; }
    /// Esc, or another frame. False when there is nothing to give up.
    virtual bool cancel() { return false; }

    virtual Qt::CursorShape cursorAt(QPointF /*pixel*/) const { return Qt::CrossCursor; }
    /// `mouse` is empty while the mouse is elsewhere.
    virtual void paint(QPainter& /*painter*/, std::optional<QPointF> /*mouse*/) const {}

protected:
    const ToolContext& context() const { return m_context; }

private:
    ToolContext m_context;
};

std::unique_ptr<Tool> makeBrush(const ToolContext& context);
std::unique_ptr<Tool> makeLasso(const ToolContext& context);
std::unique_ptr<Tool> makeBox(const ToolContext& context);
std::unique_ptr<Tool> makeWand(const ToolContext& context);
std::unique_ptr<Tool> makeProfile(const ToolContext& context);
std::unique_ptr<Tool> makeRuler(const ToolContext& context);
std::unique_ptr<Tool> makeHint(const ToolContext& context, HintKind kind);
std::unique_ptr<Tool> makeNavigate(const ToolContext& context);

std::unique_ptr<Tool> makeTool(ToolKind kind, const ToolContext& context);

} // namespace logos::ui
