#include "ui/render/layer.h"

#include "core/analysis/diffraction.h"
#include "core/analysis/fields.h"
#include "core/analysis/solid.h"

#include <algorithm>

namespace pfc {
namespace {

/// The range without a share `tail` of the values at each end, from some thousands of them.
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
    const auto low = values.begin() + skipped;
    const auto high = values.end() - 1 - skipped;
    std::ranges::nth_element(values, low);
    const float lowest = *low;
    std::ranges::nth_element(values, high);
    return {lowest, *high};
}

ValueRange joined(ValueRange a, ValueRange b)
{
    return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

/// Widened upwards, so that round-off in a perfect crystal is not shown as structure.
ValueRange atLeast(ValueRange range, double span)
{
    const double missing =
        std::max(std::max(span, 1e-4 * std::abs(range.high)) - range.span(), 0.0);
    return {range.low - 0.2 * missing, range.high + 0.8 * missing};
}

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

/// Amplitudes and densities scale as √−r, stresses as r, and energies as r².
double depthOf(const Model& model)
{
    return std::max(-model.r, 0.02);
}

/// What a crystal at this r would span, so that the liquid keeps its colour as one appears.
ValueRange psiRange(const Snapshot& snapshot, bool atomsAreMinima)
{
    const Model& model = snapshot.model;
    const double unit = std::sqrt(depthOf(model));
    const double atomSide = (model.kind == ModelKind::Uniform ? 1.1 : 1.0) * unit;
    const double otherSide = (model.kind == ModelKind::Uniform ? 1.1 : 1.3) * unit;
    const ValueRange crystal =
        atomsAreMinima ? ValueRange{-atomSide, otherSide} : ValueRange{-otherSide, atomSide};
    return joined(joined(crystal, {model.psi0 - 0.3 * unit, model.psi0 + 0.3 * unit}),
                  bulkOf(snapshot.psi, 0.002));
}

void show(Layer& layer, Field field, ColourMap colours)
{
    layer.field = std::make_shared<const Field>(std::move(field));
    layer.colours = colours;
}

void showStress(Layer& layer, StressComponent component)
{
    show(layer, stressField(*layer.snapshot, component), ColourMap::Diverging);
    // The cores of defects may saturate: it is their far fields that should be seen.
    const ValueRange bulk = bulkOf(*layer.field, 0.004);
    const double reach =
        std::max({-1.2 * bulk.low, 1.2 * bulk.high, 0.002 * depthOf(layer.snapshot->model)});
    layer.range = {-reach, reach};
}

void showDiffraction(Layer& layer)
{
    Field pattern = diffractionPattern(toSpectrum(layer.snapshot->psi), layer.box);
    float top = -3;
    for (float& value : pattern.values()) {
        value = std::log10(std::max(value, 1e-12F));
        top = std::max(top, value);
    }
    const double cell = 2 * diffractionReach / pattern.nx();
    layer.box = {pattern.nx(), pattern.ny(), cell, cell};
    // The range starts a little under the diffuse background, so that a liquid's ring stands out.
    const float* row = pattern.row(pattern.ny() / 2);
    std::vector<float> inner(row + pattern.nx() / 8, row + pattern.nx() * 7 / 8);
    std::ranges::sort(inner);
    layer.range = {std::clamp(inner[inner.size() / 2] - 1.0, top - 6.0, top - 1.5), top};
    // Interpolation would ring at the cliffs far below the range.
    for (float& value : pattern.values())
        value = std::max(value, top - 8);
    show(layer, std::move(pattern), ColourMap::Ember);
}

void showOrientation(Layer& layer, AnalysisPtr analysis)
{
    if (!analysis)
        analysis = std::make_shared<const Analysis>(analyse(*layer.snapshot));
    const OrientationMap& map = analysis->orientation;
    layer.field = {analysis, &map.real};
    layer.imaginary = {analysis, &map.imaginary};
    layer.colours = ColourMap::Cyclic;
    const double half = std::round(map.period / degree) / 2;
    layer.range = {-half, half};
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

QRgb Layer::colourOf(double value) const
{
    const double fraction = (value - range.low) / range.span();
    return colourAt(colours, reversed ? 1 - fraction : fraction);
}

bool needsAnalysis(View view)
{
    return view == View::Orientation;
}

Layer makeLayer(SnapshotPtr snapshot, View view, AnalysisPtr analysis,
                std::optional<ValueRange> previous)
{
    const Snapshot& now = *snapshot;
    const double depth = depthOf(now.model);
    Layer layer{.view = view, .snapshot = std::move(snapshot), .box = now.box};
    switch (view) {
    case View::Psi:
        layer.field = {layer.snapshot, &now.psi};
        // Round-off about ψ₀ = 0 must not flip the colours from frame to frame.
        layer.reversed = now.model.kind != ModelKind::Uniform && now.model.psi0 > -1e-3;
        layer.range = psiRange(now, layer.reversed);
        break;
    case View::Energy:
        show(layer, energyField(now), ColourMap::Ember);
        layer.range = atLeast(bulkOf(*layer.field, 0.0005), 0.03 * depth * depth);
        break;
    case View::ChemicalPotential:
        show(layer, chemicalPotentialField(now), ColourMap::Tide);
        layer.range = atLeast(bulkOf(*layer.field, 0.002), 0.006 * std::sqrt(depth));
        break;
    case View::Density:
        show(layer, densityField(now), ColourMap::Tide);
        layer.range = atLeast(bulkOf(*layer.field, 0.0005), 0.08 * depth);
        break;
    case View::Envelope:
        show(layer, envelopeField(now), ColourMap::Tide);
        layer.range = {
            0, 1.05 * std::max(crystalEnvelope(now.model.r), bulkOf(*layer.field, 0.002).high)};
        break;
    case View::Orientation:
        showOrientation(layer, std::move(analysis));
        return layer;
    case View::StressXX:
        showStress(layer, StressComponent::XX);
        break;
    case View::StressYY:
        showStress(layer, StressComponent::YY);
        break;
    case View::StressXY:
        showStress(layer, StressComponent::XY);
        break;
    case View::Diffraction:
        showDiffraction(layer);
        break;
    }
    if (previous)
        layer.range = glided(*previous, layer.range);
    return layer;
}

} // namespace pfc
