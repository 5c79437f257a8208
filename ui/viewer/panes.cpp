#include "ui/viewer/panes.h"

#include "ui/render/raster.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr int paneGap = 4;
constexpr std::chrono::milliseconds turningPeriod(400);
constexpr double mostPixelsAUnit = 40;

std::vector<QRect> paneAreas(const Box& box, QSize size, std::size_t count)
{
    if (count == 1)
        return {QRect({}, size)};
    const QSize beside((size.width() - paneGap) / 2, size.height());
    const QSize above(size.width(), (size.height() - paneGap) / 2);
    if (!isCurve(box) && Camera::fitted(box, beside).scale >= Camera::fitted(box, above).scale)
        return {QRect({}, beside), QRect({size.width() - beside.width(), 0}, beside)};
    return {QRect({}, above), QRect({0, size.height() - above.height()}, above)};
}

/// Takes the legend off a pane, on the side where that leaves the box larger.
QRect takeLegend(QRect& area, const Layer& layer, double scale)
{
    const QRect whole = area;
    if (!layer.field)
        return {QPoint(area.left(), area.bottom() + 1), whole.bottomRight()};
    const QRect above = whole.adjusted(0, 0, 0, -std::min(qRound(66 * scale), whole.height() / 2));
    const QRect beside = whole.adjusted(0, 0, -std::min(qRound(232 * scale), whole.width() - 1), 0);
    const Box& box = layer.inRealSpace() ? layer.grid : layer.box;
    const bool column = !layer.isCurve() && Camera::fitted(box, beside.size()).scale >
                                                Camera::fitted(box, above.size()).scale;
    area = column ? beside : above;
    return {column ? QPoint(area.right() + 1, area.top()) : QPoint(area.left(), area.bottom() + 1),
            whole.bottomRight()};
}

/// The box keeps some room to stretch into, since it is seen to do so only if the scale stands
/// still.
double fittingScale(const Layer& layer, QSizeF size)
{
    const double now = Camera::fitted(layer.box, size, 2).scale;
    return layer.isCurve() ? now : std::min(now, 0.97 * Camera::fitted(layer.grid, size).scale);
}

Layer layerFor(const PaneRequest& request, const View& view, const std::vector<Pane>& last,
               bool holdsStill)
{
    const auto old =
        std::ranges::find(last, view, [](const Pane& pane) { return pane.layer.view; });
    const ViewColours chosen = request.settings.coloursOf(view);
    const SliceView& depth = request.settings.depth;
    if (old == last.end() || old->layer.chosen != chosen)
        return makeLayer(request.snapshot, view, request.analysis, {}, depth).coloured(chosen);
    const bool sameSlice = view->draw || (old->layer.depth.axis == depth.axis &&
                                          old->layer.depth.slice == depth.slice);
    if ((holdsStill || (old->layer.snapshot == request.snapshot && !view->needsAnalysis)) &&
        sameSlice) {
        Layer layer = old->layer;
        layer.depth = depth;
        return layer;
    }
    const Snapshot& before = *old->layer.snapshot;
    const bool goesOn = before.grid == request.snapshot->grid &&
                        before.sample.time <= request.snapshot->sample.time;
    // Spheres follow their own last frame, so that a grain keeps its colour.
    Layer layer = makeLayer(
        request.snapshot, view,
        old->layer.atoms && before.grid == request.snapshot->grid ? old->layer.atoms
                                                                  : request.analysis,
        goesOn && request.playing ? std::optional(old->layer.range) : std::nullopt, depth);
    const double held = std::min(old->layer.range.high, view->heldReach * depthOf(before.model));
    if (goesOn && view->heldReach > 0 && held > layer.range.high)
        layer.range = {-held, held};
    return layer.coloured(chosen);
}

} // namespace

QTransform Pane::shapeToPixel() const
{
    const auto pixel = [&](Point p) {
        const Point cell = layer.grid.cell(p);
        return camera.toPixel(layer.box.position(cell.x, cell.y)) + area.topLeft();
    };
    const QPointF origin = pixel({0, 0});
    const QPointF x = pixel({1, 0}) - origin;
    const QPointF y = pixel({0, 1}) - origin;
    return {x.x(), x.y(), y.x(), y.y(), origin.x(), origin.y()};
}

Camera cameraFor(const Layer& layer, QSizeF size, const Viewpoint& viewpoint)
{
    Camera camera = Camera::fitted(layer.box, size, 4);
    if (!layer.inRealSpace())
        return camera;
    camera.scale = viewpoint.zoom * fittingScale(layer, size);
    camera.centre =
        layer.box.position(viewpoint.centre.x * layer.box.nx, viewpoint.centre.y * layer.box.ny);
    return camera;
}

Viewpoint viewpointOf(const Camera& wanted, const Pane& pane)
{
    const Box& box = pane.layer.box;
    const double fitting = fittingScale(pane.layer, wanted.size);
    const Point cell = box.cell(wanted.centre);
    return {std::clamp(wanted.scale / fitting, 0.5, std::max(1.0, mostPixelsAUnit / fitting)),
            {std::clamp(cell.x / box.nx, 0.0, 1.0),
             pane.layer.isCurve() ? 0.5 : std::clamp(cell.y / box.ny, 0.0, 1.0)}};
}

std::vector<Pane> drawPanes(const PaneRequest& request, const std::vector<Pane>& last)
{
    // Finding the atoms takes several times as long as drawing them, so spheres that are being
    // turned follow the run only a few times a second.
    const auto now = std::chrono::steady_clock::now();
    const bool holdsStill =
        request.turning && !last.empty() && now - last.front().layerMade < turningPeriod;
    std::vector<Layer> layers;
    for (const View& view :
         std::span(request.views).first(request.snapshot->unchanged ? 1 : request.views.size()))
        layers.push_back(layerFor(request, view, last, holdsStill));
    if (request.snapshot->unchanged) {
        layers.push_back(makeLayer(request.snapshot->unchanged, request.views.front(),
                                   request.analysis ? request.analysis->unchanged : nullptr, {},
                                   request.settings.depth)
                             .coloured(layers.front().chosen));
        // One colour must mean one value in both.
        layers[0].range = layers[1].range = {std::min(layers[0].range.low, layers[1].range.low),
                                             std::max(layers[0].range.high, layers[1].range.high)};
    }
    std::vector<QRect> areas = paneAreas(
        inSpace.holds(request.snapshot->model, request.snapshot->grid) ? Box()
                                                                       : request.snapshot->grid,
        request.size, layers.size());
    std::vector<Pane> panes;
    for (std::size_t k = 0; k < areas.size(); ++k) {
        const Layer& layer = layers[k];
        const QRect legend = takeLegend(areas[k], layer, request.legendScale);
        const Camera camera = cameraFor(layer, areas[k].size(), request.viewpoint);
        panes.push_back({areas[k], layer, camera,
                         rasterise(layer, camera, request.background, request.pixelRatio), legend,
                         request.snapshot->unchanged && k == 1,
                         holdsStill ? last.front().layerMade : now});
    }
    return panes;
}

} // namespace pfc
