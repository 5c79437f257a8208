#include "core/free_energy/phase_diagrams.h"

#include "core/base/job.h"
#include "core/free_energy/formula/typed_energy.h"
#include "core/free_energy/stable_order.h"

namespace pfc {
namespace {

/// The phases of one r on one side of the centre.
struct Cut {
    double r = 0;
    std::vector<Order> phases; ///< from the centre outwards, without the liquid beyond them
    std::vector<TieLine> ties; ///< of each with the next
    double spinodal = 0;
};

Cut cutOf(const Orders& orders, const Isotherm& isotherm, double r, double centre, double side)
{
    Cut cut{.r = r, .spinodal = side * centre};
    std::vector<Isotherm::Band> bands = isotherm.bands();
    if (side < 0)
        std::ranges::reverse(bands);
    for (const auto& [below, above, tie] : bands) {
        const TieLine outwards = side > 0 ? tie : TieLine{-tie.high, -tie.low, -tie.mu};
        if (outwards.high <= side * centre)
            continue;
        const int inner = side > 0 ? below : above;
        cut.phases.push_back(inner == Isotherm::liquid ? Order{} : orders[inner]);
        cut.ties.push_back(outwards);
    }
    const Material& material = isotherm.material();
    const auto grows = [&](double density) {
        return material.lowestW + material.f(side * density, 2) < 0;
    };
    double step = material.equivalent.unit / 50;
    double density = side * centre + 150 * step;
    while (density > side * centre && !grows(density))
        density -= step;
    while (step > 1e-9) {
        density += grows(density + step) ? step : 0;
        step /= 2;
    }
    cut.spinodal = std::max(density, side * centre);
    return cut;
}

/// A list of phases in which those of every cut stand in their own order.
std::vector<Order> allPhasesOf(const std::vector<Cut>& cuts)
{
    std::vector<Order> all;
    for (const Cut& cut : cuts) {
        auto from = all.begin();
        for (const Order& phase : cut.phases) {
            const auto found = std::find(from, all.end(), phase);
            from = 1 + (found != all.end() ? found : all.insert(from, phase));
        }
    }
    if (all.empty())
        all.emplace_back();
    return all;
}

/// Gives the cut a tie for each of all the phases. One that it lacks has no width.
void spread(Cut& cut, const std::vector<Order>& all, double inner)
{
    const double first = cut.ties.empty() ? inner : std::min(inner, cut.ties.front().low);
    std::vector<TieLine> ties;
    auto from = all.begin();
    for (std::size_t n = 0; n <= cut.phases.size(); ++n) {
        const auto place =
            n < cut.phases.size() ? std::find(from, all.end(), cut.phases[n]) : all.end();
        const double edge = n > 0 ? cut.ties[n - 1].low : first;
        ties.resize(place - all.begin(), {edge, edge});
        if (n > 0)
            ties.back() = cut.ties[n - 1];
        from = place == all.end() ? place : place + 1;
    }
    cut.ties = std::move(ties);
}

std::vector<Phases::Region> regionsOf(const std::vector<Order>& phases)
{
    const Phases::Region liquid{words("liquid"), words("Stable liquid: any crystal melts."), 0,
                                0.52};
    std::vector<Phases::Region> regions;
    for (const Order& phase : phases) {
        const bool last = &phase == &phases.back();
        if (!phase.candidate.pattern) {
            regions.push_back(liquid);
            regions.push_back(
                {words("two phases"), words("At equilibrium, two phases coexist."), -1});
            continue;
        }
        const double depth = std::array{0.85, 0.7, 0.55}.at(regions.size() / 2 % 3);
        regions.push_back({phase.title, words("At equilibrium, one pattern fills the box: %1."),
                           phase.colour, depth});
        regions.push_back(
            last ? Phases::Region{words("liquid + crystal"),
                                  words("At equilibrium, liquid and crystal coexist."), 3}
                 : Phases::Region{words("two patterns"),
                                  words("At equilibrium, two ordered phases coexist."), -1, 0.4});
    }
    regions.push_back(liquid);
    return regions;
}

/// `cuts` are in rising order of r.
Phases sideFrom(std::vector<Cut> cuts, double centre, double side)
{
    const std::vector<Order> all = allPhasesOf(cuts);
    for (Cut& cut : cuts)
        spread(cut, all, side * centre);
    const auto between = [cuts](double r) {
        const auto next = std::ranges::upper_bound(cuts, r, {}, &Cut::r);
        if (next == cuts.begin() || next == cuts.end())
            return next == cuts.begin() ? cuts.front() : cuts.back();
        Cut cut = next[-1];
        const double share = (r - cut.r) / (next->r - cut.r);
        for (std::size_t n = 0; n < cut.ties.size(); ++n)
            for (double TieLine::* part : {&TieLine::low, &TieLine::high, &TieLine::mu})
                cut.ties[n].*part = std::lerp(cut.ties[n].*part, next->ties[n].*part, share);
        cut.spinodal = std::lerp(cut.spinodal, next->spinodal, share);
        return cut;
    };
    return {.regions = regionsOf(all),
            .ties = [=](double r) { return between(r).ties; },
            .spinodal = [=](double r) { return between(r).spinodal; },
            .side = side,
            .centre = centre};
}

/// The sides below and above the centre.
using Diagram = std::shared_ptr<const std::array<Phases, 2>>;

Diagram joined(Phases below, Phases above)
{
    auto both =
        std::make_shared<std::array<Phases, 2>>(std::array{std::move(below), std::move(above)});
    both->front().opposite = &both->back();
    both->back().opposite = &both->front();
    return both;
}

Material materialAt(const Model& model)
{
    return model.kind->typed->at(model)->material;
}

/// The values of r to work out, from the warm side down. They lie closest round the critical point,
/// where the boundaries go as a square root.
std::vector<double> temperaturesFor(Model model, int dimensions)
{
    const auto equivalentAt = [&](double r) {
        model.r = r;
        return materialAt(model).equivalent.r;
    };
    const double slope = (equivalentAt(0.05) - equivalentAt(-0.05)) / 0.1;
    if (std::abs(slope) < 1e-3) // the formula has no use for r
        return {10, -10};
    const double critical = -equivalentAt(0) / slope;
    std::vector<double> temperatures;
    for (const double above : {0.4, 0.25, 0.15, 0.08, 0.03})
        temperatures.push_back(critical + above / slope);
    const int rows = dimensions < 3 ? 30 : 16;
    for (int row = 0; row <= rows; ++row)
        temperatures.push_back(critical - 1.25 * std::pow(1.0 * row / rows, 2) / slope);
    return temperatures;
}

Diagram diagramOf(Model model, int dimensions)
{
    const std::vector<double> temperatures = temperaturesFor(model, dimensions);
    model.r = temperatures[temperatures.size() / 2];
    const double centre = materialAt(model).equivalent.centre;
    std::array<std::vector<Cut>, 2> sides;
    for (const double r : temperatures) {
        model.r = r;
        if (!model.kind->typed->at(model)->fault.empty())
            continue;
        const Material material = materialAt(model);
        const Orders orders = ordersOf(material, dimensions);
        const Isotherm isotherm(material, candidatesOf(orders));
        if (!isotherm.isConverged())
            break;
        sides[0].push_back(cutOf(orders, isotherm, r, centre, -1));
        sides[1].push_back(cutOf(orders, isotherm, r, centre, 1));
    }
    if (sides[0].empty())
        return nullptr;
    // It stays liquid beyond a warm end at which it is liquid.
    const double warmest = sides[0].front().ties.empty() && sides[1].front().ties.empty()
                               ? std::copysign(1e9, temperatures.front() - temperatures.back())
                               : sides[0].front().r;
    const Range known{std::min(warmest, sides[0].back().r), std::max(warmest, sides[0].back().r)};
    const auto finished = [&](std::vector<Cut> cuts, double side) {
        std::ranges::sort(cuts, {}, &Cut::r);
        Phases phases = sideFrom(std::move(cuts), centre, side);
        phases.known = known;
        return phases;
    };
    return joined(finished(sides[0], -1), finished(sides[1], 1));
}

Diagram isothermFor(const Model& model, int dimensions)
{
    const Material material = materialAt(model);
    const Orders orders = ordersOf(material, dimensions);
    const auto isotherm = std::make_shared<const Isotherm>(material, candidatesOf(orders));
    const auto sideOf = [&](double side) {
        const Cut cut = cutOf(orders, *isotherm, model.r, material.equivalent.centre, side);
        Phases phases = sideFrom({cut}, material.equivalent.centre, side);
        for (std::size_t n = 0; 2 * n < phases.regions.size(); ++n) {
            const auto found =
                n < cut.phases.size() ? std::ranges::find(orders, cut.phases[n]) : orders.end();
            const int phase =
                found == orders.end() ? Isotherm::liquid : static_cast<int>(found - orders.begin());
            if (n < cut.phases.size() || 2 * n + 1 == phases.regions.size())
                phases.regions[2 * n].energy = [=](double, double density) {
                    return isotherm->energy(phase, side * density);
                };
        }
        return phases;
    };
    return isotherm->isConverged() ? joined(sideOf(-1), sideOf(1)) : nullptr;
}

using Question = std::pair<Model, int>;
Memo<Question, Diagram> diagrams(6);
Memo<Question, Diagram> isotherms(16);

Question questionOf(const Model& model, const Box& box, double r)
{
    return {{.kind = model.kind, .r = r, .own = model.own}, box.dimensions()};
}

bool needsWork(const Model& model)
{
    return model.kind->typed && model.conserved;
}

PhasesPtr sideFor(const Model& model, const Box& box, Memo<Question, Diagram>& memo, double r)
{
    if (!needsWork(model))
        return {PhasesPtr(),
                model.conserved ? model.kind->phases.at(box.dimensions() - 1) : nullptr};
    const Diagram diagram = memo.find(questionOf(model, box, r)).value_or(nullptr);
    if (!diagram || !diagram->front().known.value_or(Range{model.r, model.r}).contains(model.r))
        return nullptr;
    return {diagram, &diagram->at(model.psi0 < diagram->front().centre ? 0 : 1)};
}

} // namespace

PhasesPtr phasesOf(const Model& model, const Box& box)
{
    return sideFor(model, box, diagrams, 0);
}

PhasesPtr isothermOf(const Model& model, const Box& box)
{
    return sideFor(model, box, isotherms, model.r);
}

bool phasesAreComing(const Model& model, const Box& box)
{
    return needsWork(model) && (!diagrams.find(questionOf(model, box, 0)) ||
                                !isotherms.find(questionOf(model, box, model.r)));
}

PhasesPtr refineIsotherm(const Model& model, const Box& box)
{
    if (needsWork(model))
        isotherms.get(questionOf(model, box, model.r),
                      [&] { return isothermFor(model, box.dimensions()); });
    PhasesPtr phases = isothermOf(model, box);
    if (phases && phases->refine)
        phases->refine();
    return phases;
}

void refinePhases(const Model& model, const Box& box)
{
    refineIsotherm(model, box);
    if (needsWork(model))
        diagrams.get(questionOf(model, box, 0), [&] { return diagramOf(model, box.dimensions()); });
}

} // namespace pfc
