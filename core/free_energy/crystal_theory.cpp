#include "core/free_energy/crystal_theory.h"

#include "core/base/job.h"
#include "core/base/memo.h"
#include "core/free_energy/model_kind.h"
#include "core/free_energy/stable_order.h"
#include "core/theory/one_mode.h"

#include <algorithm>
#include <utility>

namespace pfc {
namespace {

/// Every dab of a brush asks the same question, and converged theory takes milliseconds to answer.
/// Rounding the question lets the last answer serve again.
double rounded(double value, double steps = 1e4)
{
    return std::round(value * steps) / steps;
}

template <class Solve>
double remembered(const Lattice& lattice, double r, double psi0, const Solve& solve)
{
    static Memo<std::tuple<const Lattice*, double, double>, double> known(4);
    const std::tuple key(&lattice, rounded(r), rounded(std::abs(psi0)));
    return known.get(key, [&] { return solve(std::get<1>(key), std::get<2>(key)); });
}

struct Seed {
    Habit habit;
    double spacing = 0;
    std::vector<Harmonic> harmonics;
};

/// The lowest of the orders, at the density or else where one of them would be stable.
std::optional<Ordered> nearestCrystal(Material material, const Orders& orders, double psi0)
{
    const std::vector<Candidate> candidates = candidatesOf(orders);
    for (const bool cooled : {false, true}) {
        if (cooled) {
            material.f.c[2] -= std::max(material.equivalent.r + 0.2, 0.1) / 2;
            material = Material(material.w, material.f);
        }
        const Equivalent& like = material.equivalent;
        const double own = like.density(psi0);
        const double densest = std::copysign(one_mode::densestCrystal(like.r), own);
        for (const double density : {own, densest, 0.8 * densest, 0.5 * densest})
            if (std::optional<Ordered> lowest = lowestAt(material, candidates, like.psi(density));
                lowest && lowest->cell.f < material.liquid(like.psi(density)))
                return lowest;
    }
    return std::nullopt;
}

/// Of a formula. None if it makes no such crystal at all. Without a lattice, any is taken that is
/// made for so many dimensions, or stripes in a plane.
std::optional<Seed> seedOf(const Model& model, double psi0, int dimensions, const Lattice* only)
{
    static Memo<std::tuple<Model, int, const Lattice*>, std::optional<Seed>> known(32);
    const Model asked{.kind = model.kind, .r = model.r, .psi0 = psi0, .own = model.own};
    return known.get({asked, dimensions, only}, [&]() -> std::optional<Seed> {
        const std::optional<Material> material = model.material();
        if (!material)
            return std::nullopt;
        Orders orders = ordersOf(*material, dimensions, only);
        std::erase_if(orders, [&](const Order& order) {
            return !order.lattice || (!only && dimensions == 3 && order.lattice->dimensions < 3);
        });
        const std::optional<Ordered> found = nearestCrystal(*material, orders, psi0);
        if (!found)
            return std::nullopt;
        const Order& order = orders[found->candidate];
        Seed seed{{order.lattice, material->valleys[order.candidate.valley],
                   order.candidate.sign < 0 ? -1.0 : 1.0},
                  order.spacing / found->cell.q,
                  harmonicsOf(found->cell)};
        // The weak waves grow within a few steps, and would only make painting slow.
        const double first = std::abs(found->cell.amplitudes.front());
        std::erase_if(seed.harmonics, [=](const Harmonic& wave) {
            return std::abs(wave.amplitude) < 0.012 * first;
        });
        return seed;
    });
}

std::optional<Seed> seedOf(const Model& model, double psi0, const Lattice& lattice)
{
    return model.builtIn() ? std::nullopt : seedOf(model, psi0, lattice.dimensions, &lattice);
}

} // namespace

WorksIn worksIn(const Lattice& lattice)
{
    const Box plane;
    const Lattice& planar = usualLattice(plane);
    return lattice.dimensions == planar.dimensions && &lattice != &planar ? notInSpace : WorksIn{};
}

Habit habitOf(const Model& model, const Box& box)
{
    const ModelKind* known = model.builtIn();
    const Lattice* chosen = model.lattice ? &**model.lattice : nullptr;
    if (!known)
        if (const std::optional<Seed> seed = seedOf(model, rounded(model.psi0), box.dimensions(),
                                                    chosen ? &latticeIn(box, *chosen) : nullptr))
            return seed->habit;
    // A formula may run in three dimensions, though the model that it spells out is for a plane.
    const Lattice& own = !known              ? usualLattice(box)
                         : model.kind->typed ? grainLattice(box, *known->lattice)
                                             : *known->lattice;
    return {chosen ? chosen : &own, model.waveNumber(), -model.side()};
}

double latticeSpacing(const Model& model, const Lattice& lattice)
{
    if (const std::optional<Seed> seed = seedOf(model, rounded(model.psi0), lattice))
        return seed->spacing;
    const ModelKind* known = model.builtIn();
    const Lattice& sites = lattice.sites();
    if (!sites.relaxedSpacing || !known || !known->relaxesAsUsual)
        return lattice.spacing / model.waveNumber();
    const double relaxed = remembered(sites, model.r, model.psi0, [&](double r, double psi0) {
        return sites.relaxedSpacing(r, psi0).value_or(sites.spacing);
    });
    return (known->swelling ? known->swelling(model) : 1) * relaxed / model.waveNumber();
}

Crystal crystalOf(const Model& model, const Lattice& lattice, double density)
{
    const Equivalent like = model.equivalent();
    const double spacing = latticeSpacing(model, lattice);
    // A seed has the sign of the model's crystals, even where it covers matter of the other side.
    const double reduced = model.side() * std::abs(like.density(density));
    if (std::optional<Seed> seed = seedOf(model, like.psi(rounded(reduced, 200)), lattice)) {
        for (Harmonic& wave : seed->harmonics)
            wave.amplitude *= seed->habit.sign / lattice.weight;
        const double first = std::ranges::max(seed->harmonics, {}, &Harmonic::amplitude).amplitude;
        for (Harmonic& wave : seed->harmonics)
            wave.amplitude /= first;
        return {&lattice, spacing, seed->habit.sign * first, std::move(seed->harmonics)};
    }
    return {&lattice, spacing,
            -model.side() * like.unit * lattice.amplitude(like.r, like.density(density))};
}

double coexistingLiquid(const Model& model, const Box& box)
{
    const double side = model.side();
    if (!model.builtIn()) {
        const JobScope toTheEnd(nullptr);
        Model conserved = model;
        conserved.conserved = true;
        conserved.r = rounded(model.r, 1e3);
        if (const PhasesPtr phases = refineIsotherm(conserved, box))
            if (const TieLine tie = phases->ties(conserved.r).back(); tie.high > tie.low)
                return side * std::max(tie.high, side * model.psi0);
    }
    const Equivalent like = model.equivalent();
    const Lattice& lattice = usualLattice(box);
    const double liquid = remembered(lattice, like.r, 0, [&](double r, double) {
        // Where there is no tie line, a density a fifth beyond the spinodal √(−r/3) stays liquid.
        const std::optional<TieLine> tie = lattice.melting(r);
        return tie ? tie->high : 1.2 * std::sqrt(std::max(-r, 0.0) / 3);
    });
    return like.psi(side * std::max(liquid, std::abs(like.density(model.psi0))));
}

double noiseEnvelope(const Model& model, int dimensions)
{
    // The square of the envelope is the integral of S(k) over its peak, 𝒟 / (c √stiffness), with
    // these c in one, two and three dimensions. A liquid beside a crystal has a stiffness r + 3ψ²
    // of about |r|/3, whatever the mean density is.
    constexpr std::array c{2.0, 4.0, 4 * std::numbers::pi};
    const Equivalent like = model.equivalent();
    const double density = like.density(model.psi0);
    const double stiffness =
        std::max({like.r + 3 * density * density, std::abs(like.r) / 3, 0.005});
    // A narrower valley of w holds fewer waves.
    const double width =
        model.builtIn() ? 1 : std::pow(like.q, dimensions - 2) / std::sqrt(like.stiffening);
    return std::sqrt(model.noise * width / (c.at(dimensions - 1) * std::sqrt(stiffness)));
}

double crystalEnvelope(const Equivalent& like, double heat)
{
    const double root = std::sqrt(std::max(-(like.r + heat), 0.02));
    return like.unit * root * (0.42 + 0.24 * std::min(root, 1.0));
}

} // namespace pfc
