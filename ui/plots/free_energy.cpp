#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"
#include "ui/render/ticks.h"

namespace pfc {
namespace {

using Energy = std::function<std::optional<double>(double r, double psi0)>;

/// The converged crystal round a tie line, by Hermite's cubics between a few exact points. The last
/// answer is kept, since each point takes a millisecond.
Energy convergedEnergy(const Phases& phases, double r, const TieLine& tie)
{
    constexpr int below = 4;
    static std::array<std::optional<UnitCell>, 2 * below + 4> nodes;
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

constexpr double energyUnit = 1000;

/// The free energies round the band of coexistence that is nearest to the model's density.
/// Densities here are sign · ψ₀.
struct Wells {
    Wells(const Phases& phases, const Model& model)
        : r(model.r), density(phases.sideOf(model) * model.psi0), sign(phases.sideOf(model))
    {
        const std::vector<TieLine> ties = phases.ties(r);
        const std::size_t band = nearestBand(ties, density);
        coexist = ties[band].high > ties[band].low;
        for (const Phases::Region& phase : phases.regions)
            energies.emplace_back(phase.energy);
        converged = coexist && phases.crystal && ties[band].low != phases.oneModeTies(r)[band].low;
        if (converged) {
            energies[2 * band] = convergedEnergy(phases, r, ties[band]);
            std::fill_n(energies.begin(), 2 * band, nullptr); // they are known in one mode only
        }
        converged = converged || phases.opposite;
        // With nothing to coexist, the tangent is the liquid's own.
        tie = coexist ? ties[band]
                      : TieLine{density, density,
                                model.w()(0) * density + sign * model.localAt(model.psi0).force};
        anchor = (coexist ? energies[2 * band] : energies.back())(r, tie.low).value_or(1e9);
        for (const Energy& energy : energies) // the band may belong to an earlier structure
            if (phases.bandsOverlap && coexist && energy)
                anchor = std::min(anchor, energy(r, tie.low).value_or(1e9));
        const double width = coexist ? tie.high - tie.low : 0.1;
        from = std::min(tie.low - 0.7 * width, density - 0.3 * width);
        to = std::max(tie.high + 0.7 * width, density + 0.3 * width);
        rise = std::fmax(1.05 * std::fmax(lowest(from) - tangent(from), lowest(to) - tangent(to)),
                         1e-12);
    }

    double tangent(double psi) const { return anchor + tie.mu * (psi - tie.low); }
    /// NaN where the phase does not exist.
    double of(const Energy& energy, double psi) const
    {
        return energy ? energy(r, psi).value_or(NAN) : NAN;
    }
    double lowest(double psi) const
    {
        double least = NAN;
        for (const Energy& energy : energies)
            least = std::fmin(least, of(energy, psi));
        return least;
    }

    double r;
    double anchor = 0; ///< the free energy at the tie line's low end
    double density;
    double sign;                  ///< of ψ₀
    std::vector<Energy> energies; ///< one for each region, which may be null
    TieLine tie;
    bool coexist = false;
    bool converged = false;
    double from = 0; ///< the densities on show
    double to = 0;
    double rise = 0; ///< of the lowest free energy above the tangent, at the ends of those
};

/// The wells are far shallower than the rise of f across them, so the straight line offset + slope
/// · density is subtracted.
struct Baseline {
    double offset = 0;
    double slope = 0;

    double above(double psi, double energy) const
    {
        return energyUnit * (energy - offset - slope * psi);
    }
};

Baseline baselineFor(const Wells& wells, bool flat)
{
    if (flat)
        return {wells.tangent(0), wells.tie.mu};
    // What is left of the tangent rises by about twice the depth of the wells. That is enough to
    // part the points of contact from the minima. Round numbers keep the axis readable.
    const auto rounded = [](double value, double precision) {
        return roundBelow(precision) * std::round(value / roundBelow(precision));
    };
    const double left = 1.8 * wells.rise / (wells.to - wells.from);
    const double slope = rounded(wells.tie.mu - left, left / 4);
    return {rounded(wells.tangent(wells.from) - slope * wells.from, wells.rise), slope};
}

QString axisLabel(const Baseline& base, double sign)
{
    const auto term = [](double subtracted) {
        return (subtracted < 0 ? " + " : " − ") + numberText(std::abs(subtracted), 7);
    };
    return QStringLiteral("(f%1 ψ₀%2) × 1000").arg(term(sign * base.slope), term(base.offset));
}

/// Adds the line that the user drags, and says how it lies. Returns whether it touches both curves.
bool addTrialLine(ChartData& chart, const std::array<double, 2>& heights, const Wells& wells,
                  const Baseline& base)
{
    const double span = *chart.y.high - *chart.y.low;
    QList<QPointF> handles;
    for (std::size_t k = 0; k < heights.size(); ++k)
        handles << QPointF(std::lerp(*chart.x.low, *chart.x.high, PlotInput::handleShares[k]),
                           *chart.y.low + heights[k] * span);
    const auto lineAt = [&](double x) {
        return std::lerp(handles[0].y(), handles[1].y(),
                         (x - handles[0].x()) / (handles[1].x() - handles[0].x()));
    };
    // The least gap between each well and the line, as a share of the plot's height.
    std::array gaps{1.0, 1.0};
    constexpr int samples = 200;
    for (int k = 0; k <= samples; ++k) {
        const double psi = std::lerp(wells.from, wells.to, static_cast<double>(k) / samples);
        double& gap = gaps[psi < (wells.tie.low + wells.tie.high) / 2 ? 0 : 1];
        gap =
            std::fmin(gap, (base.above(psi, wells.lowest(psi)) - lineAt(wells.sign * psi)) / span);
    }
    constexpr double touching = 0.012;
    const auto [nearer, farther] = std::ranges::minmax(gaps);
    const bool found = nearer > -touching && farther < touching;
    if (!found) {
        chart.curves << Curve{
            {},
            {{*chart.x.low, lineAt(*chart.x.low)}, {*chart.x.high, lineAt(*chart.x.high)}},
            Mark::Line,
            3};
        for (QPointF& end :
             chart.curves.back().points) // a line with an end outside the plot would not be drawn
            if (end.y() < *chart.y.low || end.y() > *chart.y.high)
                end = handles[end.x() == *chart.x.low ? 0 : 1];
    }
    chart.curves << Curve{{}, handles, Mark::Points, 3};
    chart.caption = found ? PlotText::tr("Your line touches both curves. It is the common tangent.")
                    : nearer <= -touching
                        ? PlotText::tr("Your line cuts through a curve. Drag its ends lower.")
                    : nearer < touching
                        ? PlotText::tr("Your line touches one curve. Now make it touch both.")
                        : PlotText::tr("Drag the ends of the line until it touches both curves.");
    return found;
}

void addTangent(ChartData& chart, const Wells& wells, const Baseline& base, bool named)
{
    const auto on = [&](double psi) {
        return QPointF(wells.sign * psi, base.above(psi, wells.tangent(psi)));
    };
    const QString mu = numberText(wells.sign * wells.tie.mu, 3);
    chart.curves << Curve{!named            ? QString()
                          : wells.converged ? PlotText::tr("tangent, slope μ = %1").arg(mu)
                                            : PlotText::tr("tangent, slope μ ≈ %1").arg(mu),
                          {on(wells.from), on(wells.to)},
                          Mark::Dashed,
                          -1}
                 << Curve{{}, {on(wells.tie.low), on(wells.tie.high)}, Mark::Points, -1};
    for (const double psi : {wells.tie.low, wells.tie.high})
        chart.curves << Curve{{}, {on(psi), {wells.sign * psi, *chart.y.low}}, Mark::Dotted, -1};
}

ChartData freeEnergyChart(const PlotInput& input, bool flat)
{
    ChartData chart{.x = {PlotText::tr("mean density ψ₀")},
                    .y = {PlotText::tr("(f − tangent) × 1000")}};
    const PhasesPtr phases = isothermOf(input.model, input.snapshot.grid);
    if (!phases) {
        chart.message = input.model.kind->typed
                            ? input.whyNoPhases()
                            : PlotText::tr("This plot does not apply: it is for the triangular "
                                           "model or a formula, with conserved mass.");
        return chart;
    }
    const Wells wells(*phases, input.model);
    const PhasesPtr ofAxes =
        input.axesOf && !flat ? isothermOf(*input.axesOf, input.snapshot.grid) : nullptr;
    const Baseline base = baselineFor(ofAxes ? Wells(*ofAxes, *input.axesOf) : wells, flat);
    const auto [low, high] = std::ranges::minmax({base.above(wells.from, wells.tangent(wells.from)),
                                                  base.above(wells.to, wells.tangent(wells.to))});
    chart.x.low = std::min(wells.sign * wells.from, wells.sign * wells.to);
    chart.x.high = std::max(wells.sign * wells.from, wells.sign * wells.to);
    chart.y.low = low - 0.2 * energyUnit * wells.rise;
    chart.y.high = high + energyUnit * wells.rise;
    if (!flat)
        chart.y.label = axisLabel(base, wells.sign);

    constexpr int samples = 300;
    const std::vector<Phases::Region>& regions = phases->regions;
    for (const Phases::Region& phase : regions | std::views::reverse) {
        Curve curve{textOf(phase.name), {}, Mark::Line, phase.colour};
        for (int k = 0; k <= samples; ++k) {
            const double psi = std::lerp(wells.from, wells.to, static_cast<double>(k) / samples);
            if (const double y =
                    base.above(psi, wells.of(wells.energies[&phase - regions.data()], psi));
                y <= *chart.y.high)
                curve.points << QPointF(wells.sign * psi, y);
        }
        if (!curve.points.empty())
            chart.curves << curve;
    }
    if (wells.coexist &&
        (input.line ? !addTrialLine(chart, *input.line, wells, base) : input.predicting))
        return chart;
    if (wells.coexist) {
        addTangent(chart, wells, base, !input.axesOf);
        if (!input.line)
            chart.caption =
                PlotText::tr("The slope μ of the common tangent is the chemical potential.");
    }
    const bool mixed = wells.density > wells.tie.low && wells.density < wells.tie.high;
    chart.curves << Curve{{},
                          {{wells.sign * wells.density,
                            base.above(wells.density, mixed ? wells.tangent(wells.density)
                                                            : wells.lowest(wells.density))}},
                          Mark::Ring};
    return chart;
}

const Registration<PlotKind> freeEnergyPlot({
    .name = "free-energy",
    .rank = 3,
    .title = words("Common tangent"),
    .help = words(
        "The free energy f of each phase at this r. One straight line touches both curves, at the "
        "two densities that coexist, and its slope is the chemical potential μ. The wells are "
        "shallow, so the straight line that the axis names is subtracted from all three. That "
        "moves no point of contact. The ring is the state of least energy at this ψ₀."),
    .chart = [](const PlotInput& input) { return freeEnergyChart(input, false); },
    .offersLine = true,
});

const Registration<PlotKind> flatFreeEnergyPlot({
    .name = "free-energy-flat",
    .rank = 4,
    .title = words("Common tangent, drawn flat"),
    .help = words("The same, with the tangent itself subtracted. Only in this drawing do the "
                  "phases coexist at the lowest points of their curves."),
    .chart = [](const PlotInput& input) { return freeEnergyChart(input, true); },
});

} // namespace
} // namespace pfc
