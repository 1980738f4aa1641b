#pragma once

#include "ui/document/state/camera.h"

#include <memory>

// NOLINTBEGIN(readability-identifier-naming,cppcoreguidelines-virtual-class-destructor): the classes are VTK's.
class vtkOpenGLQuadHelper;
class vtkOpenGLRenderWindow;
// NOLINTEND(readability-identifier-naming,cppcoreguidelines-virtual-class-destructor)

namespace logos::ui {

/// Eye-dome lighting: a pixel is darkened by as much as those around it are nearer to the eye. Empty pixels neither
/// cast a shadow nor take one, so the lone points of a sparse scan keep their colours, and a clear background stays so.
class Shading {
public:
    /// The window's OpenGL context must be current here, in `draw` and at the end.
    explicit Shading(vtkOpenGLRenderWindow& window);
    ~Shading();

    /// Darkens the bound framebuffer by the depths that the window has just drawn. `reach` is in device pixels.
    void draw(const Camera& camera, double reach);

private:
    vtkOpenGLRenderWindow& m_window;
    std::unique_ptr<vtkOpenGLQuadHelper> m_quad;
};

} // namespace logos::ui
