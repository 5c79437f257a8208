#include "core/analysis/fields/fields.h"
#include "core/theory/one_mode.h"
#include "ui/charts/plot.h"

#include <algorithm>

namespace pfc {
namespace {

/// The mean over each column of a field, or over each row.
std::vector<double> meansOf(const Field& field, bool columns)
{
    std::vector<double> means(columns ? field.nx() : field.rows());
    for (int j = 0; j < field.rows(); ++j)
        for (int i = 0; i < field.nx(); ++i)
            means[columns ? i : j] +=
                static_cast<double>(field(i, j)) / (columns ? field.rows() : field.nx());
    return means;
}

ChartData profileChart(const PlotInput& input)
{
    if (!input.analysis)
        return {};
    const Analysis& analysis = *input.analysis;
    const auto spread = [&](bool columns) {
        const auto [low, high] = std::ranges::minmax(meansOf(analysis.density, columns));
        return high - low;
    };
    const bool alongX =
        !inAPlane.holds(input.model, analysis.box) || spread(true) >= 0.5 * spread(false);
    const std::vector<double> means = meansOf(analysis.density, alongX);
    const double unit = input.angstroms.value_or(1);
    const double length = unit * (alongX ? analysis.box.width() : analysis.box.height());
    ChartData chart{.x = {withUnit(alongX ? "x" : "y", input), false, 0, length},
                    .y = {PlotText::tr("mean density")}};
    Curve curve;
    for (std::size_t k = 0; k <= means.size(); ++k)
        curve.points << QPointF(length * static_cast<double>(k) / static_cast<double>(means.size()),
                                means[k % means.size()]);
    chart.curves << curve;

    auto [low, high] = std::ranges::minmax(means);
    if (const std::optional<TieLine> tie = input.tie(); tie && !input.predicting) {
        chart.curves << Curve{PlotText::tr("theory"),
                              {{0, tie->low}, {length, tie->low}},
                              Mark::Dashed,
                              1}
                     << Curve{{}, {{0, tie->high}, {length, tie->high}}, Mark::Dashed, 1};
        low = std::min({low, tie->low, tie->high});
        high = std::max({high, tie->low, tie->high});
    }
    const double span = std::max(high - low, 0.01);
    chart.y.low = low - 0.4 * span;
    chart.y.high = low + 1.35 * span;

    // A ribbon of the box, three rows of atoms wide, lies under the curve.
    constexpr double ribbon = 18.9;
    const double middle = (alongX ? analysis.box.height() : analysis.box.width()) / 2;
    Curve atoms{PlotText::tr("atoms"), {}, Mark::Points, -1};
    for (const Atom& atom : analysis.atoms) {
        const double across = (alongX ? atom.position.y : atom.position.x) - middle;
        if (std::abs(across) < ribbon / 2 && atom.position.z < one_mode::bccEdge)
            atoms.points << QPointF(unit * (alongX ? atom.position.x : atom.position.y),
                                    low + span * (0.2 * across / ribbon - 0.24));
    }
    chart.curves << atoms;
    return chart;
}

const Registration<PlotKind> profilePlot({
    .name = "profile",
    .rank = 25,
    .title = words("Density profile"),
    .help = words("The density on the way across the box, averaged over the atoms and along a flat "
                  "interface. The dashed lines are the two densities that coexist in theory."),
    .chart = profileChart,
});

} // namespace
} // namespace pfc
