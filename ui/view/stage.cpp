#include "ui/view/stage.h"

#include "ui/view/colour_maps.h"
#include "ui/view/gaussian_shapes.h"
#include "ui/view/picker.h"

namespace logos::ui {
namespace {

constexpr double kSmallThingGrowth = 2; // Pixels.
constexpr double kLargestPlainPoint = 4;
constexpr double kEllipseWidth = 1.5;
constexpr double kEdgeOnPitch = 0.15;

bool isLarge(std::size_t points, const Shot& shot) {
    return points > shot.budget * 3 / 2;
}

} // namespace

Stage::Stage(vtkRenderer& renderer, Colouring& colouring, const Overview& overview)
    : m_colouring(colouring), m_overview(overview), m_grid(renderer, Layer::Kind::BackdropLines),
      m_map(renderer, Layer::Kind::Picture), m_points(renderer, Layer::Kind::Points),
      m_fewPoints(renderer, Layer::Kind::Points), m_smallThings(renderer, Layer::Kind::Points),
      m_contours(renderer, Layer::Kind::FrontLines), m_kept(renderer, Layer::Kind::Ellipses),
      m_pruned(renderer, Layer::Kind::DashedEllipses), m_normals(renderer, Layer::Kind::Lines),
      m_surface(renderer, Layer::Kind::TranslucentTriangles) {}

void Stage::prepare(const Subject& subject, const SharedPoints& points, const Shot& shot) {
    const auto& [drawn, display] = subject;
    if (points) {
        preparePoints(points, shot);
        prepareMap(subject, shot);
        prepareModel(subject, shot.viewport.camera);
        const auto grid = GroundGrid::under(shot.viewport.camera, m_overview.centre.z, drawn.frame->cloud.origin);
        if (grid != std::exchange(m_drawnGrid, grid) || display.theme != m_drawnDisplay.theme) {
            m_grid.setMesh(grid.mesh(coloursOf(display.theme)));
        }
        m_drawnResult = drawn.result;
        m_drawnPredictions = drawn.predictions;
        m_drawnDisplay = display;
    }
    m_thinned = points && isLarge(points->size(), shot) && shot.moving;
    show(subject, shot);
}

void Stage::show(const Subject& subject, const Shot& shot) {
    const auto& [drawn, display] = subject;
    const bool open = drawn.frame != nullptr;
    const bool mapped = open && m_drawnArea;
    for (Layer* layer : {&m_smallThings, &m_kept, &m_pruned, &m_normals, &m_surface}) {
        layer->setVisible(open);
    }
    m_points.setVisible(open && !m_thinned);
    m_fewPoints.setVisible(open && m_thinned);
    m_grid.setVisible(open && display.grid);
    m_map.setVisible(mapped);
    m_contours.setVisible(mapped);

    const double pointSize = drawnPointSize(display, shot.viewport);
    const auto size = [&](Layer& layer, double pixels) {
        layer.setThickness(pixels, shot.scale);
        layer.setSolid(display.shading && pixels > kLargestPlainPoint);
    };
    size(m_points, mapped ? 1 : pointSize);
    size(m_fewPoints, mapped ? 1 : pointSize);
    size(m_smallThings, pointSize + kSmallThingGrowth);
    for (Layer* layer : {&m_grid, &m_contours, &m_normals}) {
        layer->setThickness(1, shot.scale);
    }
    for (Layer* layer : {&m_kept, &m_pruned}) {
        layer->setThickness(kEllipseWidth, shot.scale);
        layer->setSolid(display.filledGaussians);
    }
    m_normals.setFading(
        m_edgeOn ? std::nullopt
                 : std::optional(drawn.recipe.parameters.window * kNormalShare / shot.viewport.metresPerPixel(1)));
}

void Stage::preparePoints(const SharedPoints& points, const Shot& shot) {
    if (m_drawnPoints.lock() != points) {
        m_drawnPoints = points;
        m_drawnColours.reset();
        const std::span all(*points);
        m_points.setVertices(all);
        // An odd step does not keep to the same few lasers.
        m_fewPoints.setVertices(isLarge(all.size(), shot) ? all : all.first(0), (all.size() / shot.budget + 1) | 1U);
    }
    if (std::exchange(m_drawnColours, m_colouring.edition()) != m_colouring.edition()) {
        const std::vector<Rgba>& colours = m_colouring.colours();
        m_points.setColours(colours);
        m_fewPoints.setColours(colours);
        Mesh small;
        for (const Row row : m_colouring.smallThings()) {
            small.add({(*points)[row]}, colours[row]);
        }
        m_smallThings.setMesh(small);
    }
}

void Stage::prepareModel(const Subject& subject, const Camera& camera) {
    const auto& [drawn, display] = subject;
    const bool edgeOn = camera.orthographic && std::abs(camera.pitch) < kEdgeOnPitch;
    const bool followsEpsD = display.gaussianColour == GaussianColour::Offset;
    if (std::exchange(m_edgeOn, edgeOn) == edgeOn && drawn.result && m_drawnResult.lock() == drawn.result &&
        display == m_drawnDisplay && (!followsEpsD || m_drawnPredictions.lock() == drawn.predictions)) {
        return;
    }
    const GaussianMeshes meshes = gaussianMeshes(subject, edgeOn);
    m_kept.setMesh(meshes.kept);
    m_pruned.setMesh(meshes.pruned);
    m_normals.setMesh(meshes.lines);
    const bool sheet = drawn.result && drawn.result->surface && display.surface;
    m_surface.setMesh(sheet ? surfaceMesh(*drawn.result->surface, toFloat(m_overview.centre).xy(),
                                          static_cast<float>(2.5 * m_overview.radius), coloursOf(display.theme).kept)
                            : Mesh());
}

void Stage::prepareMap(const Subject& subject, const Shot& shot) {
    const auto& [drawn, display] = subject;
    m_mapLags = false;
    if (!display.showsMap() || !drawn.result) {
        m_drawnArea.reset();
        return;
    }
    const MapArea area = MapArea::seenBy(shot.viewport, m_overview.radius);
    const bool current = m_drawnArea && m_drawnPredictions.lock() == drawn.predictions && display == m_drawnDisplay;
    if (current && (area == m_drawnArea || shot.moving)) {
        m_mapLags = area != m_drawnArea;
        return;
    }
    m_drawnArea = area;
    const auto epsD = static_cast<float>(drawn.recipe.parameters.epsD);
    const DistanceMap map(drawn.frame->cloud.points, drawn.result->distance, m_colouring.colours(), area,
                          static_cast<float>(kDistanceReach) * epsD);
    m_map.setMesh(map.sheet());
    m_map.setPicture(map.image(m_colouring.legend().colourScale), area.corner, area.side);
    Mesh contours;
    map.addContour(contours, epsD, contourColour(Truth::Positive, display));
    map.addContour(contours, -epsD, contourColour(Truth::Negative, display));
    m_contours.setMesh(contours);
}

} // namespace logos::ui
