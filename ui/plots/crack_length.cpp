#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData crackChart(const PlotInput& input)
{
    return measureChart(input, withUnit(PlotText::tr("crack length"), input),
                        &Measures::crackLength, input.angstroms.value_or(1),
                        PlotText::tr("Cut a notch in a stretched crystal to measure its crack."));
}

const Registration<PlotKind> crackLengthPlot({
    .name = "crack-length",
    .rank = 8,
    .title = words("Crack length"),
    .help = words("The length of the longest crack, along its path."),
    .chart = crackChart,
    .needsLattice = true,
});

} // namespace
} // namespace pfc
