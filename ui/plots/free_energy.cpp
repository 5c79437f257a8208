#include "ui/charts/plot.h"

#include <QCoreApplication>

#include <algorithm>
#include <functional>
#include <ranges>
#include <utility>

namespace pfc {
namespace {

using Energy = std::function<std::optional<double>(double r, double psi0)>;

/// The converged crystal round a tie line, by Hermite's cubics between a few exact points. The last
/// answer is kept, since each point takes a millisecond.
Energy convergedEnergy(const Phases& phases, double r, const TieLine& tie)
{
    constexpr int below = 4;
    static std::array<std::optional<RelaxedCrystal>, 2 * below + 4> nodes;
    static std::tuple<const Phases*, double, double> kept;
    const double step = (tie.high - tie.low) / below;
    if (const std::tuple key(&phases, r, tie.low); std::exchange(kept, key) != key)
        for (int k = 0; k < std::ssize(nodes); ++k)
            nodes[k] = phases.crystal(r, tie.low + (k - below) * step);
    return [known = nodes, step, tie](double, double psi0) -> std::optional<double> {
        const double place = (psi0 - tie.low) / step + below;
        const int k = static_cast<int>(std::floor(place));
        if (k < 0 || k + 1 >= std::ssize(known) || !known[k] || !known[k + 1])
            return std::nullopt;
        const double t = place - k;
        return std::lerp(known[k]->f, known[k + 1]->f, t * t * (3 - 2 * t)) +
               step * t * (1 - t) * ((1 - t) * known[k]->mu - t * known[k + 1]->mu);
    };
}

/// The band of coexistence that is nearest to a density.
std::size_t nearestBand(const std::vector<TieLine>& ties, double density)
{
    std::size_t band = ties.size() - 1;
    while (band > 0 && ties[band - 1].high > ties[band - 1].low &&
           density < (2 * ties[band - 1].high + ties[band].low) / 3)
        --band;
    return band;
}

ChartData freeEnergyChart(const PlotInput& input)
{
    ChartData chart{.x = {PlotText::tr("density ψ₀")}, .y = {PlotText::tr("(f − tangent) × 1000")}};
    if (!input.phases()) {
        chart.message = PlotText::tr(
            "This plot does not apply: it is for the triangular model with conserved mass.");
        return chart;
    }
    const double r = input.model.r;
    const double sign = -input.model.atomSign();
    const double density = std::abs(input.model.psi0);
    const std::vector<Phases::Region>& regions = input.phases()->regions;
    const std::vector<TieLine> ties = input.phases()->ties(r);
    const std::size_t band = nearestBand(ties, density);
    const bool coexist = ties[band].high > ties[band].low;
    std::vector<Energy> energies;
    energies.reserve(regions.size());
    for (const Phases::Region& phase : regions)
        energies.emplace_back(phase.energy);
    const bool converged = coexist && input.phases()->crystal &&
                           ties[band].low != input.phases()->oneModeTies(r)[band].low;
    if (converged) {
        energies[2 * band] = convergedEnergy(*input.phases(), r, ties[band]);
        std::fill_n(energies.begin(), 2 * band, nullptr); // they are known in one mode only
    }

    // With nothing to coexist, the tangent is the liquid's own.
    const Model::Local liquid = input.model.localAt(density);
    const TieLine tie =
        coexist ? ties[band]
                : TieLine{density, density, input.model.w()(0) * density + liquid.force};
    double anchor = (coexist ? energies[2 * band] : energies.back())(r, tie.low).value_or(1e9);

    for (const Energy& energy : energies) // the band may belong to an earlier structure
        if (input.phases()->bandsOverlap && coexist && energy)
            anchor = std::min(anchor, energy(r, tie.low).value_or(1e9));
    const auto above = [&](const Energy& energy, double psi) {
        return 1000 * (energy(r, psi).value_or(std::nan("")) - anchor - tie.mu * (psi - tie.low));
    };
    const auto lowest = [&](double psi) {
        double least = NAN;
        for (const Energy& energy : energies)
            least = energy ? std::fmin(least, above(energy, psi)) : least;
        return least;
    };

    const double width = coexist ? tie.high - tie.low : 0.1;
    const double from = std::min(tie.low - 0.9 * width, density - 0.3 * width);
    const double to = std::max(tie.high + 0.9 * width, density + 0.3 * width);
    const double top = std::fmax(1.05 * std::fmax(lowest(from), lowest(to)), 1e-9);
    chart.x.low = std::min(sign * from, sign * to);
    chart.x.high = std::max(sign * from, sign * to);
    chart.y.low = -0.16 * top;
    chart.y.high = top;

    constexpr int samples = 300;
    for (const Phases::Region& phase : regions | std::views::reverse) {
        const Energy& energy = energies[&phase - regions.data()];
        if (!energy)
            continue;
        Curve curve{textOf(phase.name), {}, Mark::Line, phase.colour};
        for (int k = 0; k <= samples; ++k)
            if (const double psi = std::lerp(from, to, static_cast<double>(k) / samples);
                above(energy, psi) <= top)
                curve.points << QPointF(sign * psi, above(energy, psi));
        chart.curves << curve;
    }
    const bool mixed = density > tie.low && density < tie.high;
    if (coexist) {
        chart.curves << Curve{{}, {{sign * from, 0}, {sign * to, 0}}, Mark::Dashed, -1}
                     << Curve{{}, {{sign * tie.low, 0}, {sign * tie.high, 0}}, Mark::Points, -1};
        chart.notes << Note{converged || input.phases()->bandsOverlap
                                ? PlotText::tr("common tangent")
                                : PlotText::tr("common tangent (one-mode theory)"),
                            {sign * (from + to) / 2, -0.095 * top}};
    }
    chart.curves << Curve{{}, {{sign * density, mixed ? 0 : lowest(density)}}, Mark::Ring};
    return chart;
}

const Registration<PlotKind> freeEnergyPlot({
    .name = "free-energy",
    .rank = 2,
    .title = words("Common tangent"),
    .help = words("The free energy of each phase at this r, less their common tangent, so that "
                  "both wells touch zero. The ring is the state of least energy at this ψ₀."),
    .chart = freeEnergyChart,
});

} // namespace
} // namespace pfc
