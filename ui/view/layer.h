#pragma once

#include "ui/view/mesh.h"

#include <memory>
#include <span>

// NOLINTNEXTLINE(readability-identifier-naming,cppcoreguidelines-virtual-class-destructor): the class is VTK's.
class vtkRenderer;

namespace logos::ui {

/// One VTK actor: unlit vertices with a colour each.
class Layer {
public:
    enum class Kind : std::uint8_t { Points, Lines, BackdropLines, TranslucentTriangles };

    Layer(vtkRenderer& renderer, Kind kind);
    ~Layer();

    /// Takes every `step`th vertex. The colours must be set afterwards.
    void setVertices(std::span<const Vec3f> vertices, std::size_t step = 1);
    /// Takes a colour for each vertex that was offered; only the colours are sent to the GPU again.
    void setColours(std::span<const Rgba> colours);
    void setMesh(const Mesh& mesh);

    void setVisible(bool visible);
    /// The size of points and the width of lines, in device pixels.
    void setThickness(double pixels);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
    Kind m_kind;
    std::size_t m_step = 1;
};

} // namespace logos::ui
