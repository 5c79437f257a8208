#include "ui/render/layer.h"

#include "core/analysis/fields/fields.h"
#include "core/base/errors.h"

#include <algorithm>

namespace pfc {
namespace {

/// Eases towards the wanted range, and rests while that is close. A new picture gets its own.
ValueRange glided(ValueRange previous, ValueRange wanted)
{
    const double ratio = wanted.span() / previous.span();
    const bool alike = ratio > 0.2 && ratio < 5;
    if (!alike || wanted.low > previous.high || wanted.high < previous.low)
        return wanted;
    const double slack = 0.03 * wanted.span();
    const auto ease = [&](double from, double to) {
        return from + 0.15 * (to - from - std::clamp(to - from, -slack, slack));
    };
    return {ease(previous.low, wanted.low), ease(previous.high, wanted.high)};
}

} // namespace

std::optional<double> Layer::valueAt(Point position) const
{
    if (isCurve())
        position.y = 0;
    const Point cell = box.cell(position);
    const bool inside = cell.x >= 0 && cell.x <= box.nx && cell.y >= 0 && cell.y <= box.ny;
    if (!field || !inside)
        return std::nullopt;
    const double value = pfc::valueAt(*field, box, position);
    if (!imaginary)
        return value;
    const std::complex<double> order(value, pfc::valueAt(*imaginary, box, position));
    if (std::abs(order) < 0.3)
        return std::nullopt;
    return std::arg(order) / (360 * degree) * range.span();
}

Layer Layer::coloured(const ViewColours& wanted) const
{
    Layer layer = *this;
    layer.chosen = wanted;
    if (imaginary)
        return layer;
    layer.colours = wanted.map.value_or(colours);
    if (wanted.low && wanted.high) {
        layer.range = {std::min(*wanted.low, *wanted.high), std::max(*wanted.low, *wanted.high)};
        layer.reversed = reversed != (*wanted.low > *wanted.high);
    } else if (wanted.low) {
        layer.range = {*wanted.low,
                       range.high > *wanted.low ? range.high : *wanted.low + range.span()};
    } else if (wanted.high) {
        layer.range = {range.low < *wanted.high ? range.low : *wanted.high - range.span(),
                       *wanted.high};
    }
    layer.range.high =
        std::max(layer.range.high, layer.range.low + 1e-9 * (1e-3 + std::abs(layer.range.low)));
    return layer;
}

QRgb Layer::colourOf(double value) const
{
    const double fraction = (value - range.low) / range.span();
    return colourAt(colours, reversed ? 1 - fraction : fraction);
}

ValueRange bulkOf(const Field& field, double tail)
{
    // An odd stride that does not divide the row seldom falls in step with the lattice.
    std::size_t stride = field.size() / 16384 | 1;
    while (stride > 1 && field.nx() % stride == 0)
        stride += 2;
    std::vector<float> values;
    for (std::size_t n = 0; n < field.size(); n += stride)
        if (std::isfinite(field.values()[n]))
            values.push_back(field.values()[n]);
    if (values.empty())
        return {};
    const auto skipped = static_cast<std::ptrdiff_t>(tail * static_cast<double>(values.size()));
    const auto last = values.begin() + skipped;
    std::ranges::partial_sort(values, last + 1);
    const float lowest = *last;
    std::ranges::partial_sort(values, last + 1, std::greater());
    return {lowest, *last};
}

ValueRange atLeast(ValueRange range, double span)
{
    const double missing =
        std::max(std::max(span, 1e-4 * std::abs(range.high)) - range.span(), 0.0);
    return {range.low - 0.2 * missing, range.high + 0.8 * missing};
}

double depthOf(const Model& model)
{
    return std::max(-model.equivalent().r, 0.02);
}

void checkViews(const ViewSettings& views, const Snapshot& snapshot)
{
    for (const View& view : {views.view, views.second.value_or(views.view)})
        view->worksIn.require("view " + inQuotes(view.name), snapshot.model, snapshot.grid);
}

Layer makeLayer(SnapshotPtr snapshot, const View& view, const AnalysisPtr& analysis,
                std::optional<ValueRange> previous, const SliceView& depth)
{
    Layer layer{.view = view->fits(*snapshot) ? view : "psi", .box = snapshot->box};
    layer.masks = snapshot->masks;
    layer.heat = snapshot->heat;
    layer.snapshot = std::move(snapshot);
    layer.view->show(layer, analysis);
    const Box& box = layer.snapshot->box;
    layer.depth = depth;
    layer.grid = planeOf(layer.snapshot->grid, depth.axis);
    layer.slice = Slice::through(box, depth.axis, depth.slice);
    if (layer.slice) {
        layer.volume = layer.field;
        layer.box = planeOf(box, depth.axis);
        for (SharedField* field : {&layer.field, &layer.shade, &layer.heat, &layer.masks.substrate,
                                   &layer.masks.wall, &layer.masks.reservoir})
            if (*field)
                *field = std::make_shared<const Field>(layer.slice->cut(**field));
    }
    if (previous && !layer.imaginary)
        layer.range = glided(*previous, layer.range);
    return layer;
}

} // namespace pfc
