#include "core/crystal/bins.h"
#include "ui/charts/histogram.h"
#include "ui/charts/plot.h"

namespace pfc {
namespace {

constexpr int mostCentres = 3000; ///< more would slow the window, and show no more

ChartData pairCorrelationChart(const PlotInput& input)
{
    const QString distance = withUnit(PlotText::tr("distance r"), input);
    ChartData chart{.x = {.label = distance, .low = 0},
                    .y = {.label = QStringLiteral("g(r)"), .low = 0}};
    if (!input.analysis || input.analysis->atoms.size() < 2) {
        chart.message = PlotText::tr("There are no atoms.");
        return chart;
    }
    const Analysis& analysis = *input.analysis;
    const Box& box = analysis.box;
    std::vector<Point> places(analysis.atoms.size());
    std::ranges::transform(analysis.atoms, places.begin(), &Atom::position);
    const int dimensions = box.dimensions();
    const double reach = (dimensions == 2 ? 36 : 22) * analysis.unit;
    const Bins bins(places, box, reach);
    const std::size_t centres = std::min<std::size_t>(places.size(), mostCentres);
    Histogram pairs(0, reach, 120);
    for (std::size_t n = 0; n < centres; ++n)
        bins.forNear(places[n * places.size() / centres], [&](int, Point offset) {
            pairs.add(norm(offset), norm(offset) > 1e-6 ? 1 : 0);
        });
    // Against as many atoms that are spread at random over the solid.
    const double density =
        static_cast<double>(places.size()) /
        (box.volume() * std::max(analysis.measures.solidFraction.value_or(1), 1e-3));
    Curve curve;
    for (const QPointF bar : pairs.bars.points) {
        const double shell = 2 * (dimensions - 1) * std::numbers::pi *
                             std::pow(bar.x(), dimensions - 1) * pairs.width();
        curve.points << QPointF(bar.x() * input.angstroms.value_or(1),
                                bar.y() / (static_cast<double>(centres) * density * shell));
    }
    chart.curves << curve;
    return chart;
}

const Registration<PlotKind> pairCorrelationPlot({
    .name = "pair-correlation",
    .rank = 16,
    .title = words("Pair correlation g(r)"),
    .help = words("How many atoms lie at each distance from an atom, against as many that are "
                  "spread at random over the solid."),
    .chart = pairCorrelationChart,
    .worksIn = {.dimensions = {2, 3}, .needsAtoms = true},
});

} // namespace
} // namespace pfc
