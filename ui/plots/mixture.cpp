#include "ui/plots/mixture.h"

#include "ui/render/layer.h"

#include <QLineF>

namespace pfc {

namespace {

constexpr int mixtureRows = 90;

/// Bands of one kind, in rows that follow one another.
struct MixtureRegion {
    MixtureBand last;
    int lastRow = 0;
    QList<QLineF> spans;
};

std::vector<MixtureRegion> regionsIn(const QRectF& window, Model model)
{
    std::vector<MixtureRegion> regions;
    for (int row = 0; row <= mixtureRows; ++row) {
        model.r = window.top() + window.height() * row / mixtureRows;
        for (const MixtureBand& band : model.kind->mixture(model)) {
            auto region = std::ranges::find_if(regions, [&](const MixtureRegion& each) {
                return each.lastRow == row - 1 && each.last.splits == band.splits &&
                       each.last.solidAtLow == band.solidAtLow &&
                       each.last.solidAtHigh == band.solidAtHigh &&
                       std::abs(each.last.low - band.low) + std::abs(each.last.high - band.high) <
                           0.2;
            });
            if (region == regions.end())
                region = regions.emplace(region);
            region->last = band;
            region->lastRow = row;
            region->spans << QLineF(band.low, model.r, band.high, model.r);
        }
    }
    return regions;
}

/// The last answer is kept, since it takes some milliseconds.
const std::vector<MixtureRegion>& regionsFor(const PlotInput& input)
{
    static std::vector<MixtureRegion> regions;
    static std::pair<QRectF, Model> kept;
    Model model = input.model;
    model.r = 0;
    model.psi0 = std::round(model.psi0 * 1e3) / 1e3;
    model.set(input.across().kindIn(input.model), 0);
    if (const std::pair key(input.phaseWindow, model); std::exchange(kept, key) != key)
        regions = regionsIn(input.phaseWindow, model);
    return regions;
}

void addRegion(ChartData& chart, const MixtureRegion& region, const PlotInput& input)
{
    const MixtureBand& band = region.last;
    const QString name = !band.splits
                             ? (band.solidAtLow ? PlotText::tr("crystal") : PlotText::tr("liquid"))
                         : band.solids() == 2 ? PlotText::tr("two crystals")
                         : band.solids() == 1 ? PlotText::tr("liquid + crystal")
                                              : PlotText::tr("two liquids");
    const QRectF& window = input.phaseWindow;
    const QPointF half(0, window.height() / mixtureRows / 2);
    QPolygonF outline{region.spans.front().p1() - half, region.spans.front().p2() - half};
    for (const QLineF& span : region.spans) {
        outline.prepend(span.p1());
        outline.append(span.p2());
    }
    outline << region.spans.back().p2() + half << region.spans.back().p1() + half;
    if (band.splits || band.solidAtLow)
        chart.areas << Area{name, outline,
                            !band.splits         ? 1
                            : band.solids() == 2 ? 2
                                                 : 3,
                            band.splits};

    const QLineF span = region.spans[region.spans.size() * (band.solids() == 0 ? 3 : 1) / 5];
    const double left = std::max(span.x1(), window.left());
    const double right = std::min(span.x2(), window.right());
    if (!input.predicting && region.spans.size() > 8 &&
        right - left > 0.021 * window.width() * static_cast<double>(name.size()))
        chart.notes << Note{name, {(left + right) / 2, span.y1()}};
}

} // namespace

ChartData mixtureChart(const PlotInput& input)
{
    const QRectF& window = input.phaseWindow;
    ChartData chart{.x = {textOf(input.across().kindIn(input.model).label), false, window.left(),
                          window.right(), "c0"},
                    .y = {PlotText::tr("temperature r"), false, window.top(), window.bottom(), "r"},
                    .caption = PlotText::tr("One-mode theory, at the μ of an even liquid")};
    for (const MixtureRegion& region : regionsFor(input))
        addRegion(chart, region, input);

    const QPointF here(input.model[input.across().kindIn(input.model)], input.model.r);
    const MixtureBand band = bandAt(input.model.kind->mixture(input.model), here.x());
    if (band.splits && !input.predicting)
        chart.curves << Curve{{}, {{band.low, here.y()}, {band.high, here.y()}}, Mark::Line, -1};
    if (input.analysis) {
        const Measures& now = input.analysis->measures;
        if (now.solidCompositionLow && now.solidCompositionHigh)
            chart.curves << Curve{
                PlotText::tr("solid now"),
                {{*now.solidCompositionLow, here.y()}, {*now.solidCompositionHigh, here.y()}},
                Mark::Points,
                1};
        if (now.liquidComposition)
            chart.curves << Curve{
                PlotText::tr("liquid now"), {{*now.liquidComposition, here.y()}}, Mark::Points, 0};
    }
    chart.curves << Curve{{}, {here}, Mark::Ring};
    return chart;
}

} // namespace pfc
