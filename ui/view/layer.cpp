#include "ui/view/layer.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkOpenGLPolyDataMapper.h>
#include <vtkOpenGLVertexBufferObject.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkShaderProperty.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>

#include <cstring>
#include <numeric>

namespace logos::ui {
namespace {

constexpr const char* kPositionHook = "//VTK::PositionVC::Impl";

int verticesPerCell(Layer::Kind kind) {
    switch (kind) {
    case Layer::Kind::Points: return 1;
    case Layer::Kind::TranslucentTriangles: return 3;
    case Layer::Kind::Lines:
    case Layer::Kind::BackdropLines: break;
    }
    return 2;
}

void appendToVertexShader(vtkActor& actor, const std::string& code) {
    actor.GetShaderProperty()->AddVertexShaderReplacement(kPositionHook, true, kPositionHook + ("\n" + code), false);
}

} // namespace

struct Layer::Parts {
    vtkNew<vtkFloatArray> positions;
    vtkNew<vtkUnsignedCharArray> colours;
    vtkNew<vtkPolyData> data;
    vtkNew<vtkOpenGLPolyDataMapper> mapper;
    vtkNew<vtkActor> actor;
};

Layer::Layer(vtkRenderer& renderer, Kind kind) : m_parts(std::make_unique<Parts>()), m_kind(kind) {
    Parts& parts = *m_parts;
    parts.positions->SetNumberOfComponents(3);
    parts.colours->SetNumberOfComponents(4);
    vtkNew<vtkPoints> points;
    points->SetData(parts.positions);
    parts.data->SetPoints(points);
    parts.data->GetPointData()->SetScalars(parts.colours);

    parts.mapper->SetInputData(parts.data);
    parts.mapper->SetColorModeToDirectScalars();
    // VTK would centre on the bounds, where one stray point costs all others their precision.
    parts.mapper->SetVBOShiftScaleMethod(vtkOpenGLVertexBufferObject::DISABLE_SHIFT_SCALE);
    parts.actor->SetMapper(parts.mapper);
    parts.actor->GetProperty()->LightingOff();
    parts.actor->SetForceOpaque(kind != Kind::TranslucentTriangles);
    parts.actor->SetForceTranslucent(kind == Kind::TranslucentTriangles);
    if (kind == Kind::Points) {
        appendToVertexShader(*parts.actor, "if (scalarColor.a == 0.0) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);\n");
    } else if (kind == Kind::BackdropLines) {
        appendToVertexShader(*parts.actor, "gl_Position.z = gl_Position.w * 0.999999;\n");
    }
    renderer.AddActor(parts.actor);
}

Layer::~Layer() = default;

void Layer::setVertices(std::span<const Vec3f> vertices, std::size_t step) {
    m_step = step;
    const auto count = static_cast<vtkIdType>((vertices.size() + step - 1) / step);
    m_parts->positions->SetNumberOfTuples(count);
    for (vtkIdType index = 0; index < count; ++index) {
        // Invalid rows stay, hidden by their colour, so that a vertex's index is its row.
        const Vec3f vertex = vertices[index * step];
        const Vec3f finite = std::isnan(vertex.x) ? Vec3f{} : vertex;
        std::memcpy(m_parts->positions->GetPointer(3 * index), &finite, sizeof finite);
    }
    m_parts->positions->Modified();

    vtkNew<vtkTypeInt32Array> order;
    order->SetNumberOfValues(count);
    std::iota(order->Begin(), order->End(), 0);
    vtkNew<vtkCellArray> cells;
    if (count > 0) {
        // All points go in one cell, which spares VTK a walk over as many cells as points.
        cells->SetData(m_kind == Kind::Points ? count : verticesPerCell(m_kind), order);
    }
    switch (verticesPerCell(m_kind)) {
    case 1: m_parts->data->SetVerts(cells); break;
    case 2: m_parts->data->SetLines(cells); break;
    default: m_parts->data->SetPolys(cells); break;
    }
}

void Layer::setColours(std::span<const Rgba> colours) {
    const vtkIdType count = m_parts->positions->GetNumberOfTuples();
    m_parts->colours->SetNumberOfTuples(count);
    unsigned char* target = m_parts->colours->GetPointer(0);
    for (std::size_t index = 0; index < static_cast<std::size_t>(count); ++index) {
        std::memcpy(target + index * sizeof(Rgba), &colours[index * m_step], sizeof(Rgba));
    }
    m_parts->colours->Modified();
}

void Layer::setMesh(const Mesh& mesh) {
    setVertices(mesh.vertices);
    setColours(mesh.colours);
}

void Layer::setVisible(bool visible) {
    m_parts->actor->SetVisibility(visible && m_parts->positions->GetNumberOfTuples() > 0 ? 1 : 0);
}

void Layer::setThickness(double pixels) {
    const auto whole = static_cast<float>(std::max(1.0, std::round(pixels)));
    m_parts->actor->GetProperty()->SetPointSize(whole);
    m_parts->actor->GetProperty()->SetLineWidth(whole);
}

} // namespace logos::ui
