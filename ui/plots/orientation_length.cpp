#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData orientationLengthChart(const PlotInput& input)
{
    return measureChart(
        input, "orientation_length",
        PlotText::tr("This needs crystals of several directions, each much smaller than the box."));
}

const Registration<PlotKind> orientationLengthPlot({
    .name = "orientation-length",
    .rank = 10,
    .title = words("Orientation length"),
    .help = words("The distance over which the rows of atoms keep their direction. It grows with "
                  "the grains, and needs no rule for what counts as a grain."),
    .chart = orientationLengthChart,
    .offersLogLog = true,
});

} // namespace
} // namespace pfc
