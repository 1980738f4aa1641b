#include "ui/tools/tool.h"

namespace logos::ui {
namespace {

constexpr float kFirstWidth = 0.5F;

/// Drags the strip that the profile panel shows from the side.
class Profile : public Tool {
public:
    using Tool::Tool;

    bool press(QPointF pixel) override {
        m_start = context().picker.placeAt(pixel);
        return m_start.has_value();
    }

    void drag(QPointF pixel) override {
        const auto end = context().picker.viewport().onPlane(pixel, *m_start);
        if (end && length(*end - *m_start) > 0.01) {
            cut(*m_start, *end);
        }
    }

    void release(QPointF /*pixel*/) override { emit context().state.profileWanted(); }

    void useAtCross(QPointF pixel) override {
        const Viewport viewport = context().picker.viewport();
        if (const std::optional<Vec3d> middle = context().picker.placeAt(pixel)) {
            const double reach = viewport.size.width() / 6 * viewport.metresPerPixel(viewport.depthOf(*middle));
            cut(*middle - viewport.camera.right() * reach, *middle + viewport.camera.right() * reach);
            release(pixel);
        }
    }

private:
    void cut(Vec3d from, Vec3d to) const {
        Watched<std::optional<annotate::Strip>>& strip = context().state.strip;
        strip.set(annotate::Strip{toFloat(from).xy(), toFloat(to).xy(), *strip ? (*strip)->width : kFirstWidth});
    }

    std::optional<Vec3d> m_start;
};

} // namespace

std::unique_ptr<Tool> makeProfile(const ToolContext& context) {
    return std::make_unique<Profile>(context);
}

} // namespace logos::ui
