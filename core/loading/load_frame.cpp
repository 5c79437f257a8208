#include "core/loading/load_frame.h"

#include "core/loading/shear.h"
#include "core/model/model_kind.h"

#include <algorithm>

namespace pfc {
namespace {

/// The log strain that removes part of a stress within dt. It is slow beside the lattice's own
/// relaxation, and bounded, since a box of liquid has nothing to push against.
double relief(double stress, double stiffness, double dt)
{
    constexpr double responseTime = 4;
    constexpr double softest = 0.01;
    const double strain = std::clamp(-stress / (stiffness + softest), -2e-3, 2e-3);
    return strain * -std::expm1(-dt / responseTime);
}

/// load − σ = f − μψ₀ + p, where p is the pressure of a liquid at the sample's present μ. A sample
/// that is cut through has the same grand potential as that liquid, and so reads zero.
double pressureTerm(const Model& model, const Observables& now)
{
    // Newton's method on w(0) u + ∂f/∂u = μ, for each field in turn. ψ starts from beyond the
    // outermost root, which is the stable one.
    const int fields = static_cast<int>(model.kind->fields.size());
    const Model::Uniform& mu = now.potentials;
    const Model::Uniform means = model.means();
    Model::Uniform w{};
    for (int k = 0; k < fields; ++k)
        w[k] = model.w(k)(0);
    Model::Uniform liquid = means;
    liquid[0] = std::copysign(1 + std::abs(w[0]) + std::abs(mu[0]), mu[0]);
    for (int iteration = 0; iteration < 60; ++iteration) {
        double moved = 0;
        for (int k = 0; k < (iteration < 6 ? 1 : fields); ++k) {
            const Model::Local local = model.localAt(liquid, k);
            const double step = (w[k] * liquid[k] + local.force - mu[k]) /
                                std::max(w[k] + local.curvature, k == 0 ? 1e-9 : 0.02);
            liquid[k] -= k == 0 ? step : std::clamp(step, -0.2, 0.2);
            moved += std::abs(step);
        }
        if (!(moved > 1e-9) && (fields == 1 || iteration >= 6))
            break;
    }
    double term = now.energy - model.localAt(liquid, 0).energy;
    for (int k = 0; k < fields; ++k)
        term += mu[k] * (liquid[k] - means[k]) - w[k] * liquid[k] * liquid[k] / 2;
    return term;
}

} // namespace

namespace {

/// The sides that the mode drives are stretched by `added`, and the others follow to zero stress.
Box advancedInSpace(const Box& box, const Box& reference, LoadingMode mode, double added,
                    const Observables& now, double dt)
{
    constexpr std::array sides{&Box::dx, &Box::dy, &Box::dz};
    const std::array driven{mode == LoadingMode::X || mode == LoadingMode::Biaxial,
                            mode == LoadingMode::Y || mode == LoadingMode::Biaxial,
                            mode == LoadingMode::Z};
    const std::array stresses{now.stressXX, now.stressYY, now.stressZZ};
    std::array<double, 3> strains{};
    for (int axis = 0; axis < 3; ++axis)
        strains[axis] = driven[axis]
                            ? std::log1p(added * reference.*sides[axis] / box.*sides[axis])
                            : relief(stresses[axis], std::max(now.stiffnessX, now.stiffnessY), dt);
    const double all = strains[0] + strains[1] + strains[2];
    Box next = box;
    for (int axis = 0; axis < 3; ++axis) // bcc too has a Poisson's ratio of ⅓
        next.*sides[axis] *=
            std::exp(strains[axis] - (driven[axis] ? 0 : (all - strains[axis]) / 3));
    next.shear *= (next.dx / box.dx) / (next.dy / box.dy);
    return next;
}

} // namespace

bool LoadFrame::moves(const Box& box) const
{
    switch (loading.mode) {
    case LoadingMode::Free:
        return true;
    case LoadingMode::Grips:
        return false;
    case LoadingMode::X:
    case LoadingMode::Z:
    case LoadingMode::Y: // a held strain is still under uniaxial stress
        return loading.strainRate != 0 || strain(box) != 0;
    case LoadingMode::Shear:
    case LoadingMode::Biaxial:
        break;
    }
    return loading.strainRate != 0;
}

Box LoadFrame::advanced(const Box& box, const Observables& now, double dt) const
{
    const double added = loading.strainRate * dt;
    if (box.nz > 1 && loading.mode != LoadingMode::Shear)
        return advancedInSpace(box, reference, loading.mode, added, now, dt);
    const double reliefX = relief(now.stressXX, now.stiffnessX, dt);
    const double reliefY = relief(now.stressYY, now.stiffnessY, dt);
    constexpr double poisson = 1.0 / 3;
    Box next = box;
    switch (loading.mode) {
    case LoadingMode::X:
        next.dx += added * reference.dx;
        next.dy *= std::exp(reliefY - poisson * std::log(next.dx / box.dx));
        break;
    case LoadingMode::Y:
        next.dy += added * reference.dy;
        next.dx *= std::exp(reliefX - poisson * std::log(next.dy / box.dy));
        break;
    case LoadingMode::Biaxial:
        next.dx += added * reference.dx;
        next.dy += added * reference.dy;
        break;
    case LoadingMode::Free:
        next.dx *= std::exp(reliefX - poisson * reliefY);
        next.dy *= std::exp(reliefY - poisson * reliefX);
        break;
    case LoadingMode::Shear:
        next.shear += added;
        break;
    case LoadingMode::Z:
    case LoadingMode::Grips:
        break;
    }
    if (box.dimensions() == 1)
        return {box.nx, 1, loading.mode == LoadingMode::Y ? box.dx : next.dx, box.dy, 0};
    next.shear *= (next.dx / box.dx) / (next.dy / box.dy);
    return next;
}

bool LoadFrame::withinLimits(const Box& box, const Box& grid)
{
    const auto fits = [](double ratio) { return ratio >= shortest && ratio <= longest; };
    return fits(box.dx / grid.dx) && fits(box.dy / grid.dy) && fits(box.dz / grid.dz) &&
           std::abs(box.shear) <= mostShear;
}

double LoadFrame::strain(const Box& box) const
{
    switch (loading.mode) {
    case LoadingMode::Y:
        return box.dy / reference.dy - 1;
    case LoadingMode::Z:
        return box.dz / reference.dz - 1;
    case LoadingMode::Shear:
        return box.shear - reference.shear;
    case LoadingMode::Grips:
        return gripStrain;
    case LoadingMode::X:
    case LoadingMode::Biaxial:
    case LoadingMode::Free:
        break;
    }
    return box.dx / reference.dx - 1;
}

void LoadFrame::read(const Medium& medium, const Observables& now, Sample& sample) const
{
    const Box& box = medium.box;
    sample.strainXX = box.dx / reference.dx - 1;
    sample.strainYY = box.dy / reference.dy - 1;
    sample.strainXY = box.shear - reference.shear;
    sample.stressXX = now.stressXX;
    sample.stressYY = now.stressYY;
    sample.stressXY = now.stressXY;
    sample.strain = strain(box);
    switch (loading.mode) {
    case LoadingMode::X:
    case LoadingMode::Free:
        sample.stress = now.stressXX;
        break;
    case LoadingMode::Y:
        sample.stress = now.stressYY;
        break;
    case LoadingMode::Z:
        sample.stress = now.stressZZ;
        break;
    case LoadingMode::Shear:
        sample.stress = now.stressXY;
        break;
    case LoadingMode::Biaxial:
        sample.stress = (now.stressXX + now.stressYY) / 2;
        break;
    case LoadingMode::Grips:
        sample.stress = gripStress;
        break;
    }
    const double pressure = pressureTerm(medium.model, now);
    sample.loadXX = now.stressXX + pressure;
    sample.loadYY = now.stressYY + pressure;
    if (box.nz > 1) {
        sample.strainZZ = box.dz / reference.dz - 1;
        sample.stressZZ = now.stressZZ;
        sample.loadZZ = now.stressZZ + pressure;
    }
    // A pressure does no work in shear, and the pull on the grips is a load already.
    const bool feelsPressure =
        loading.mode != LoadingMode::Shear && loading.mode != LoadingMode::Grips;
    sample.load = sample.stress + (feelsPressure ? pressure : 0);
}

void LoadFrame::save(StateBag& bag) const
{
    bag.numbers["loading.mode"] = static_cast<int>(loading.mode);
    bag.numbers["loading.strain_rate"] = loading.strainRate;
    saveBox(bag, "reference", reference);
    bag.numbers["grips.length"] = gripLength;
    bag.numbers["grips.strain"] = gripStrain;
    bag.numbers["grips.pending"] = gripPending;
    bag.numbers["grips.stress"] = gripStress;
}

LoadFrame LoadFrame::restore(const StateBag& bag, const Box& grid)
{
    const int mode = bag.integer(
        "loading.mode", 0, static_cast<int>(grid.nz > 1 ? LoadingMode::Z : LoadingMode::Grips));
    return {{static_cast<LoadingMode>(mode), bag.number("loading.strain_rate")},
            restoreBox(bag, "reference", grid),
            bag.number("grips.length", 0, 2 * grid.width()),
            bag.number("grips.strain"),
            bag.number("grips.pending", -1e3, 1e3),
            bag.number("grips.stress")};
}

void saveBox(StateBag& bag, const std::string& name, const Box& box)
{
    bag.numbers[name + ".dx"] = box.dx;
    bag.numbers[name + ".dy"] = box.dy;
    bag.numbers[name + ".shear"] = box.shear;
    bag.numbers[name + ".dz"] = box.dz;
}

Box restoreBox(const StateBag& bag, const std::string& name, const Box& grid)
{
    return {grid.nx,
            grid.ny,
            bag.number(name + ".dx", grid.dx / 4, grid.dx * 4),
            bag.number(name + ".dy", grid.dy / 4,
                       grid.dy * 4), // The box of zero strain is mapped back with the box itself.
            name == "reference" ? bag.number(name + ".shear", -1e6, 1e6)
                                : bag.number(name + ".shear", -mostShear, mostShear),
            grid.nz,
            grid.nz > 1 ? bag.number(name + ".dz", grid.dz / 4, grid.dz * 4) : grid.dz};
}

} // namespace pfc
