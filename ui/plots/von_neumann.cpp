#include "core/theory/least_squares.h"
#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"

namespace pfc {
namespace {

ChartData vonNeumannChart(const PlotInput& input)
{
    ChartData chart{.x = {PlotText::tr("sides")},
                    .y = {input.angstroms ? PlotText::tr("dA/dt (Å²)") : PlotText::tr("dA/dt")}};
    const double unit = std::pow(input.angstroms.value_or(1), 2);
    Curve grains{PlotText::tr("grains"), {}, Mark::Points, -1};
    std::map<int, std::vector<double>> rates;
    if (input.analysis) {
        for (const Grain& grain : input.analysis->grains) {
            if (!grain.growthRate || grain.sides == 0)
                continue;
            grains.points << QPointF(grain.sides, unit * *grain.growthRate);
            rates[grain.sides].push_back(unit * *grain.growthRate);
        }
    }
    if (grains.points.empty()) {
        chart.message = PlotText::tr("Let a polycrystal run, to see which grains grow.");
        return chart;
    }
    // Medians, since a grain that merges with another jumps in area.
    Curve medians{PlotText::tr("median"), {}, Mark::Points, 1};
    std::vector<Point> fitted;
    for (auto& [sides, values] : rates) {
        std::ranges::sort(values);
        const double median = (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
        medians.points << QPointF(sides, median);
        fitted.insert(fitted.end(), values.size(), {sides - 6.0, median});
    }
    chart.curves << grains << medians;
    const double fewest = rates.begin()->first;
    const double most = rates.rbegin()->first;
    if (const std::optional<Line> law = fitProportion(fitted))
        chart.curves << Curve{numberText(law->slope, 2) + " (n − 6)",
                              {{fewest, (*law)(fewest - 6)}, {most, (*law)(most - 6)}},
                              Mark::Dashed};
    return chart;
}

const Registration<PlotKind> vonNeumannPlot({
    .name = "von-neumann",
    .rank = 18,
    .title = words("Growth against sides"),
    .help = words("How fast each grain's area changes, against its number of sides n. By the law "
                  "of von Neumann and Mullins it goes as n − 6, if all boundaries are alike."),
    .chart = vonNeumannChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
