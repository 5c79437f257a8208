#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"

namespace pfc {
namespace {

ChartData crackTipsChart(const PlotInput& input)
{
    ChartData chart{.x = {PlotText::tr("time")},
                    .y = {withUnit(PlotText::tr("advance of the tip"), input)}};
    if (!input.analysis || input.analysis->cracks.empty()) {
        chart.message = PlotText::tr("Cut a notch in a stretched crystal to measure its crack.");
        return chart;
    }
    const double unit = input.angstroms.value_or(1);
    const std::vector<Crack>& cracks = input.analysis->cracks;
    for (const Crack& crack : std::span(cracks).first(std::min<std::size_t>(cracks.size(), 4))) {
        for (const int tip : {0, 1}) {
            const QString name = QString::number(crack.id) + (tip == 0 ? u'a' : u'b');
            Curve curve{crack.speeds[tip] ? PlotText::tr("%1: speed %2")
                                                .arg(name, numberText(unit * *crack.speeds[tip], 2))
                                          : name,
                        {},
                        tip == 0 ? Mark::Line : Mark::Dashed,
                        crack.id};
            for (const Point point : input.analysis->tracks.cracks.at(crack.id).advances[tip])
                curve.points << QPointF(point.x, unit * point.y);
            chart.curves << curve;
        }
    }
    return chart;
}

const Registration<PlotKind> crackTipsPlot({
    .name = "crack-tips",
    .rank = 20,
    .title = words("Crack tips"),
    .help = words("How far each tip of the four longest cracks has run, and its present speed. Tip "
                  "a began on the left. The field shows their paths."),
    .chart = crackTipsChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
