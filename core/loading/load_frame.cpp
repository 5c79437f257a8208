#include "core/loading/load_frame.h"

#include "core/loading/shear.h"

#include <algorithm>
#include <limits>

namespace pfc {
namespace {

constexpr double softestSample = 0.01;
constexpr double mostStrainInAStep = 5e-4;
constexpr double quasiStaticStrain = 2e-3;
/// The strain rate at which a held stress is reached, and beyond which a flowing sample loses it.
constexpr double fastestHold = 2e-4;

/// The log strain that removes part of a stress within dt. It is slow beside the lattice's own
/// relaxation, and bounded, since a box of liquid has nothing to push against.
double relief(double stress, double stiffness, double dt)
{
    constexpr double responseTime = 4;
    const double strain = std::clamp(-stress / (stiffness + softestSample), -2e-3, 2e-3);
    return strain * -std::expm1(-dt / responseTime);
}

/// Whether a mode stretches the box along x, y and z.
std::array<bool, 3> drivenAxes(LoadingMode mode)
{
    return {mode == LoadingMode::X || mode == LoadingMode::Biaxial,
            mode == LoadingMode::Y || mode == LoadingMode::Biaxial, mode == LoadingMode::Z};
}

/// The stress that works on the strain that a mode drives.
double drivenStress(LoadingMode mode, const Observables& now)
{
    switch (mode) {
    case LoadingMode::Y:
        return now.stressYY;
    case LoadingMode::Z:
        return now.stressZZ;
    case LoadingMode::Shear:
        return now.stressXY;
    case LoadingMode::Biaxial:
        return (now.stressXX + now.stressYY) / 2;
    case LoadingMode::X:
    case LoadingMode::Free:
    case LoadingMode::Grips:
        break;
    }
    return now.stressXX;
}

} // namespace

bool LoadFrame::drives() const
{
    return loading.mode != LoadingMode::Free && (loading.strainRate != 0 || loading.stress);
}

bool LoadFrame::pullsOnSides(const Box& box) const
{
    return loading.mode != LoadingMode::Free && loading.mode != LoadingMode::Grips &&
           loading.mode != LoadingMode::Shear && (drives() || strain(box) != 0);
}

bool LoadFrame::stepsQuasiStatically() const
{
    return loading.quasiStatic && drives() && loading.mode != LoadingMode::Grips;
}

double LoadFrame::longestStep() const
{
    if (!drives())
        return std::numeric_limits<double>::infinity();
    return (stepsQuasiStatically() ? quasiStaticStrain : mostStrainInAStep) /
           (loading.stress ? fastestHold : std::abs(loading.strainRate));
}

double LoadFrame::strainInStep(const Observables& now, double pressure, double dt) const
{
    if (!loading.stress)
        return loading.strainRate * dt;
    const bool shears = loading.mode == LoadingMode::Shear;
    const double stiffness = std::max(now.stiffnessX, now.stiffnessY) * (shears ? 1.0 / 3 : 1);
    const double excess = drivenStress(loading.mode, now) + pressure - *loading.stress;
    return std::clamp(relief(excess, stiffness, dt), -fastestHold * dt, fastestHold * dt);
}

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
        return drives() || strain(box) != 0;
    case LoadingMode::Shear:
    case LoadingMode::Biaxial:
        break;
    }
    return drives();
}

bool LoadFrame::canDeform(const Box& box) const
{
    return box.dimensions() > 1 ||
           (loading.mode != LoadingMode::Y && loading.mode != LoadingMode::Shear);
}

Box LoadFrame::advanced(const Box& box, const Observables& now, double pressure, double dt) const
{
    Box next = box;
    if (!canDeform(box))
        return next;
    const double added = strainInStep(now, pressure, dt);
    if (loading.mode == LoadingMode::Shear) {
        next.shear += added;
        return next;
    }
    // A cube is equally stiff along its three axes, of which the solver measures two.
    const double cubic = std::max(now.stiffnessX, now.stiffnessY);
    const Point stiffness =
        box.dimensions() == 3 ? Point{cubic, cubic, cubic} : Point{now.stiffnessX, now.stiffnessY};
    const Point stress{now.stressXX, now.stressYY, now.stressZZ};
    const std::array driven = drivenAxes(loading.mode);
    std::array<double, 3> logStrains{};
    for (int axis = 0; axis < box.dimensions(); ++axis) {
        const auto spacing = axisSpacings[axis];
        if (driven[axis])
            next.*spacing += added * reference.*spacing;
        logStrains[axis] = driven[axis] ? std::log(next.*spacing / box.*spacing)
                                        : relief(stress.*axisParts[axis] + pressure,
                                                 stiffness.*axisParts[axis], dt);
    }
    // A free side also contracts at once as the others stretch, so that its stress stays near zero.
    constexpr double poisson = 1.0 / 3; // of the triangular lattice and of bcc
    for (int axis = 0; axis < box.dimensions(); ++axis)
        if (!driven[axis])
            next.*axisSpacings[axis] *=
                std::exp(logStrains[axis] -
                         poisson * (logStrains[(axis + 1) % 3] + logStrains[(axis + 2) % 3]));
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

void LoadFrame::read(const Box& box, const Observables& now, double pressure, Sample& sample) const
{
    sample.strainXX = box.dx / reference.dx - 1;
    sample.strainYY = box.dy / reference.dy - 1;
    sample.strainXY = box.shear - reference.shear;
    sample.stressXX = now.stressXX;
    sample.stressYY = now.stressYY;
    sample.stressXY = now.stressXY;
    sample.strain = strain(box);
    sample.stress =
        loading.mode == LoadingMode::Grips ? gripStress : drivenStress(loading.mode, now);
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
    const bool wet = wetness != Wetness::Dry && pullsOnSides(box);
    sample.readsLoad = wet || loading.mode == LoadingMode::Grips ? 1 : 0;
}

void LoadFrame::save(StateBag& bag) const
{
    bag.numbers["loading.mode"] = static_cast<int>(loading.mode);
    bag.numbers["loading.strain_rate"] = loading.strainRate;
    if (loading.stress)
        bag.numbers["loading.stress"] = *loading.stress;
    if (loading.quasiStatic)
        bag.numbers["loading.quasi_static"] = 1;
    if (wasQuasiStatic)
        bag.numbers["loading.was_quasi_static"] = 1;
    bag.numbers["loading.wetness"] = static_cast<int>(wetness);
    bag.numbers["loading.wetness_due"] = stepsToWetness;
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
    LoadFrame frame{{static_cast<LoadingMode>(mode), bag.number("loading.strain_rate")},
                    restoreBox(bag, "reference", grid),
                    bag.number("grips.length", 0, 2 * grid.width()),
                    bag.number("grips.strain"),
                    bag.number("grips.pending", -1e3, 1e3),
                    bag.number("grips.stress")};
    if (bag.numbers.contains("loading.stress"))
        frame.loading.stress =
            bag.number("loading.stress", heldStressRange.lowest, heldStressRange.highest);

    frame.loading.quasiStatic = bag.numbers.contains("loading.quasi_static");
    frame.wasQuasiStatic = bag.numbers.contains("loading.was_quasi_static");
    frame.wetness = static_cast<Wetness>(
        bag.integer("loading.wetness", 0, static_cast<int>(Wetness::MostlyLiquid)));
    frame.stepsToWetness = bag.integer("loading.wetness_due", 0, 1'000'000);
    return frame;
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
