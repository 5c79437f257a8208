#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData crackChart(const PlotInput& input)
{
    return measureChart(input, "crack_length",
                        PlotText::tr("Cut a notch in a stretched crystal to measure its crack."));
}

const Registration<PlotKind> crackLengthPlot({
    .name = "crack-length",
    .rank = 19,
    .title = words("Crack length"),
    .help = words("The length of the longest crack, along its path."),
    .chart = crackChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
