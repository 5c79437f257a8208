#include "core/free_energy/crystal_theory.h"

#include "core/free_energy/model_kind.h"

#include <algorithm>
#include <utility>

namespace pfc {
namespace {

/// Every dab of a brush asks the same question, and converged theory takes milliseconds to answer.
/// Rounding the question lets the last answer serve again.
template <class Solve>
double remembered(const Lattice& lattice, double r, double psi0, const Solve& solve)
{
    const std::tuple key(&lattice, std::round(r * 1e4) / 1e4,
                         std::round(std::abs(psi0) * 1e4) / 1e4);
    thread_local std::optional<std::pair<std::remove_const_t<decltype(key)>, double>> last;
    if (!last || last->first != key)
        last = {key, solve(std::get<1>(key), std::get<2>(key))};
    return last->second;
}

} // namespace

WorksIn worksIn(const Lattice& lattice)
{
    const Lattice& planar = usualLattice(Box());
    return lattice.dimensions == planar.dimensions && &lattice != &planar ? notInSpace : WorksIn{};
}

double latticeSpacing(const Model& model, const Lattice& lattice)
{
    if (!lattice.relaxedSpacing || !model.kind->relaxesAsUsual)
        return lattice.spacing / model.waveNumber();
    const double relaxed = remembered(lattice, model.r, model.psi0, [&](double r, double psi0) {
        return lattice.relaxedSpacing(r, psi0).value_or(lattice.spacing);
    });
    return (model.kind->swelling ? model.kind->swelling(model) : 1) * relaxed / model.waveNumber();
}

double latticeSpacing(const Model& model)
{
    return latticeSpacing(model, *model.kind->lattice);
}

double coexistingLiquid(const Model& model, const Box& box)
{
    const Lattice& lattice = usualLattice(box);
    const double liquid = remembered(lattice, model.r, 0, [&](double r, double) {
        // Where there is no tie line, a density a fifth beyond the spinodal √(−r/3) stays liquid.
        const std::optional<TieLine> tie = lattice.melting(r);
        return tie ? tie->high : 1.2 * std::sqrt(std::max(-r, 0.0) / 3);
    });
    return -model.atomSign() * std::max(liquid, std::abs(model.psi0));
}

double noiseEnvelope(const Model& model, int dimensions)
{
    // The square of the envelope is the integral of S(k) over its peak, 𝒟 / (c √stiffness), with
    // these c in one, two and three dimensions. A liquid beside a crystal has a stiffness r + 3ψ²
    // of about |r|/3, whatever the mean density is.
    constexpr std::array c{2.0, 4.0, 4 * std::numbers::pi};
    const double stiffness =
        std::max({model.r + 3 * model.psi0 * model.psi0, std::abs(model.r) / 3, 0.005});
    return std::sqrt(model.noise / (c.at(dimensions - 1) * std::sqrt(stiffness)));
}

double crystalEnvelope(double r)
{
    const double root = std::sqrt(std::max(-r, 0.02));
    return root * (0.42 + 0.24 * std::min(root, 1.0));
}

} // namespace pfc
