#include "core/theory/one_mode.h"
#include "ui/plots/charts.h"
#include "ui/plots/phase_boundaries.h"

#include <QCoreApplication>

#include <algorithm>

namespace pfc {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(FreeEnergyChart)
};

using Energy = std::optional<double> (*)(double r, double psi0);

std::optional<double> liquidEnergy(double r, double psi0)
{
    return one_mode::liquidEnergy(r, psi0);
}

/// The two phases whose coexistence is nearest to a density.
struct Pair {
    std::optional<TieLine> tie;
    Energy ordered;
};

Pair nearestPair(double r, double density, bool oneDimensional)
{
    if (oneDimensional)
        return {oneModeStripeLiquid(r), one_mode::stripeEnergy};
    const std::optional<TieLine> melting = oneModeTriangularLiquid(r);
    const std::optional<TieLine> stripes = oneModeStripeTriangular(r);
    if (melting && stripes && density < (2 * stripes->high + melting->low) / 3)
        return {stripes, one_mode::stripeEnergy};
    return {melting, one_mode::triangularEnergy};
}

} // namespace

ChartData freeEnergyChart(const PlotInput& input)
{
    ChartData chart{.x = {Text::tr("density ψ₀")}, .y = {Text::tr("(f − tangent) × 1000")}};
    if (!hasPhaseDiagram(input.model)) {
        chart.message = Text::tr(
            "This plot does not apply: it is for the triangular model with conserved mass.");
        return chart;
    }
    const double r = input.model.r;
    const double sign = -input.model.atomSign();
    const double density = std::abs(input.model.psi0);
    const Pair pair = nearestPair(r, density, input.oneDimensional());

    // With nothing to coexist, the tangent is the liquid's own.
    const TieLine tie =
        pair.tie.value_or(TieLine{density, density, one_mode::liquidPotential(r, density)});
    const double anchor =
        pair.tie ? pair.ordered(r, tie.low).value_or(0) : one_mode::liquidEnergy(r, density);
    const auto above = [&](Energy energy, double psi) {
        return 1000 * (energy(r, psi).value_or(std::nan("")) - anchor - tie.mu * (psi - tie.low));
    };
    const std::array<std::tuple<QString, Energy, int>, 3> phases{{
        {Text::tr("liquid"), liquidEnergy, 0},
        {input.oneDimensional() ? QString() : Text::tr("crystal"), one_mode::triangularEnergy, 1},
        {input.oneDimensional() ? Text::tr("periodic") : Text::tr("stripes"),
         one_mode::stripeEnergy, 2},
    }};
    const auto lowest = [&](double psi) {
        double least = above(liquidEnergy, psi);
        for (const auto& [name, energy, colour] : phases)
            least = name.isEmpty() ? least : std::fmin(least, above(energy, psi));
        return least;
    };

    const double width = pair.tie ? tie.high - tie.low : 0.1;
    const double from = std::min(tie.low - 0.9 * width, density - 0.3 * width);
    const double to = std::max(tie.high + 0.9 * width, density + 0.3 * width);
    const double top = std::max({1.05 * lowest(from), 1.05 * lowest(to), 1e-9});
    chart.x.low = std::min(sign * from, sign * to);
    chart.x.high = std::max(sign * from, sign * to);
    chart.y.low = -0.16 * top;
    chart.y.high = top;

    constexpr int samples = 300;
    for (const auto& [name, energy, colour] : phases) {
        Curve curve{name, {}, Mark::Line, colour};
        for (int k = 0; k <= samples && !name.isEmpty(); ++k)
            if (const double psi = std::lerp(from, to, static_cast<double>(k) / samples);
                above(energy, psi) <= top)
                curve.points << QPointF(sign * psi, above(energy, psi));
        chart.curves << curve;
    }
    const bool mixed = density > tie.low && density < tie.high;
    if (pair.tie) {
        chart.curves << Curve{{}, {{sign * from, 0}, {sign * to, 0}}, Mark::Dashed, -1}
                     << Curve{{}, {{sign * tie.low, 0}, {sign * tie.high, 0}}, Mark::Points, -1};
        chart.notes << Note{Text::tr("common tangent (one-mode theory)"),
                            {sign * (from + to) / 2, -0.095 * top}};
    }
    chart.curves << Curve{{}, {{sign * density, mixed ? 0 : lowest(density)}}, Mark::Ring};
    return chart;
}

} // namespace pfc
