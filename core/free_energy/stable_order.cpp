#include "core/free_energy/stable_order.h"

#include "core/base/numbers.h"

#include <algorithm>

namespace pfc {
namespace {

bool liesIn(double valley, double k, double width)
{
    return std::abs(k / valley - 1) < width;
}

/// A quasicrystal needs a valley for each ring of its waves, and is slow to work out.
bool isWorthTrying(const Lattice& lattice, const Material& material, double q)
{
    return lattice.repeats() || std::ranges::all_of(lattice.waves, [&](Point wave) {
               return std::ranges::any_of(material.valleys, [&](double valley) {
                   return liesIn(valley, q * norm(wave), 0.07);
               });
           });
}

/// Where f is even, sites that are minima of ψ are atoms like any others, as in the paper. Where it
/// is not, ψ is a density, so they are holes, and the atoms lie round them.
const Lattice& namedFor(const Lattice& sites, const Material& material, double sign)
{
    for (const Lattice* lattice : Registry<Lattice>::all())
        if (lattice->ringsOn == sites.name && sign < 0 && !material.f.isEven())
            return *lattice;
    return *Named<Lattice>(sites.name);
}

/// Whether w has about the same curvature at k as over a strain of 2%.
bool isSmoothAt(const Kernel& w, double k)
{
    const double step = 0.04 * k * k;
    const double wide = (w(k * k + step) + w(k * k - step) - 2 * w(k * k)) / (step * step);
    return std::abs(w.at(k * k).bend - wide) < 0.25 * std::abs(wide);
}

/// A deep valley of w in which the crystal has no wave worth the name, or 0.
double idleValley(const Material& material, const UnitCell& cell,
                  const std::vector<Harmonic>& harmonics)
{
    const double strongest = std::abs(std::ranges::max(harmonics, {}, [](const Harmonic& wave) {
                                          return std::abs(wave.amplitude);
                                      }).amplitude);
    for (const double valley : material.valleys)
        if (material.w(valley * valley) <
                material.lowestW + 0.1 * std::max(-material.equivalent.r, 0.02) &&
            std::ranges::none_of(harmonics, [&](const Harmonic& wave) {
                return liesIn(valley, cell.q * norm(wave.k), 0.04) &&
                       std::abs(wave.amplitude) > 0.05 * strongest;
            }))
            return valley;
    return 0;
}

} // namespace

Orders ordersOf(const Material& material, int dimensions, const Lattice* only)
{
    Orders orders;
    const auto add = [&](Order order, const Pattern* pattern, int valley, double sign) {
        order.candidate = {pattern, valley, sign};
        orders.push_back(order);
    };
    for (int valley = 0; valley < std::ssize(material.valleys); ++valley) {
        for (const Lattice* sites : Registry<Lattice>::all()) {
            const bool wanted = only
                                    ? sites == &only->sites()
                                    : sites->ringsOn.empty() && sites->dimensions <= dimensions &&
                                          (sites->repeats() || sites->dimensions == dimensions) &&
                                          isWorthTrying(*sites, material, material.valleys[valley]);
            const Pattern* pattern = wanted ? patternOf(sites->waves) : nullptr;
            if (!pattern)
                continue;
            for (const double sign :
                 sites->dimensions == 1 ? std::vector{0.0} : std::vector{1.0, -1.0}) {
                const bool areRods = sites->dimensions == 2 && dimensions == 3;
                const Lattice& lattice = only      ? *only
                                         : areRods ? *sites
                                                   : namedFor(*sites, material, sign);
                constexpr std::array colours{1, 4, 2, 1, 5, 0, 0};
                Order order{{},
                            &lattice,
                            lattice.name,
                            lattice.title,
                            lattice.spacing,
                            colours.at(lattice.rank % colours.size())};
                if (areRods && lattice.fold == 6)
                    order = {{}, &lattice, "rods", words("rods"), lattice.spacing, 4};
                add(order, pattern, valley, sign);
            }
        }
        if (dimensions == 3 && !only)
            for (const double sign : {1, -1})
                add({{}, nullptr, "hcp", words("hcp"), hcpSpacing, 5}, &hcpPattern(), valley, sign);
    }
    return orders;
}

std::vector<Candidate> candidatesOf(const Orders& orders)
{
    std::vector<Candidate> candidates(orders.size());
    std::ranges::transform(orders, candidates.begin(), &Order::candidate);
    return candidates;
}

Verdict verdictOn(const Material& material, double psi0, int dimensions, const Lattice* only)
{
    const Orders orders = ordersOf(material, dimensions, only);
    const std::optional<Ordered> lowest = lowestAt(material, candidatesOf(orders), psi0);
    if (!lowest)
        return {};
    const UnitCell& cell = lowest->cell;
    Verdict verdict{.order = orders[lowest->candidate], .harmonics = harmonicsOf(cell)};
    const Lattice* lattice = verdict.order.lattice;
    // Three constants describe no crystal of less than cubic symmetry.
    const Moduli moduli = lattice ? moduliOf(material, cell) : Moduli{NAN, NAN, NAN};
    verdict.crystal = {moduli, cell.f, cell.mu, verdict.order.spacing / cell.q, cell.dMass};
    if (!cell.isConverged())
        verdict.doubts.push_back(
            phrase("The atoms of this crystal are so sharp that its theory may be "
                   "more than 1% off. A run needs a fine grid."));
    if (!isSmoothAt(material.w, cell.q))
        verdict.doubts.push_back(phrase("w has a kink or ripples at k = %1, so the elastic "
                                        "constants hold only for the tiniest strains.",
                                        {toText(cell.q, 3)}));
    if (cell.f > material.liquid(psi0))
        return verdict;
    if (lattice && lattice->dimensions > 1 && (moduli.c44 < 0 || moduli.c11 < moduli.c12))
        verdict.doubts.push_back(
            phrase("This lattice gives way under shear, so the pattern in a run may "
                   "be none that the program knows."));
    else if (const double valley = only ? 0 : idleValley(material, cell, verdict.harmonics);
             valley > 0)
        verdict.doubts.push_back(
            phrase("This lattice has no wave in the valley of w at k = %1, so the "
                   "pattern in a run may be none that the program knows.",
                   {toText(valley, 3)}));
    return verdict;
}

} // namespace pfc
