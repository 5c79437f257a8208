#include "core/scene/property_table.h"

namespace pfc {
namespace {

constexpr Range lengthRange{0, coordinateRange.highest};
constexpr Range angleRange{-3600, 3600};
constexpr Range densityRange{-5, 5};
constexpr Range strainRange{-0.9, 10};
constexpr Range strengthRange{0, 100};
constexpr Range seedRange{-indexRange.highest - 1, indexRange.highest};

void describeMembers(PropertyVisitor&, Everywhere&) {}
void describeMembers(PropertyVisitor&, NotchFill&) {}
void describeMembers(PropertyVisitor&, ZeroStrain&) {}

void describeMembers(PropertyVisitor& visitor, Disc& disc)
{
    const PropertyTable table(visitor, disc);
    table.require(&Disc::centre, "centre", "Its centre");
    table.add(&Disc::radius, "radius", "Its radius", lengthRange);
}

void describeMembers(PropertyVisitor& visitor, Rectangle& rectangle)
{
    const PropertyTable table(visitor, rectangle);
    table.require(&Rectangle::centre, "centre", "Its centre");
    table.add(&Rectangle::width, "width", "Along x; as long as the box or longer gives a band",
              lengthRange);
    table.add(&Rectangle::height, "height", "Along y; as long as the box or longer gives a band",
              lengthRange);
}

void describeMembers(PropertyVisitor& visitor, Stroke& stroke)
{
    const PropertyTable table(visitor, stroke);
    table.require(&Stroke::points, "points", "The path", {1, limits::points});
    table.add(&Stroke::radius, "radius", "Half its width", lengthRange);
}

void describeMembers(PropertyVisitor& visitor, Polygon& polygon)
{
    const PropertyTable table(visitor, polygon);
    table.require(&Polygon::points, "points", "The corners", {1, limits::points});
}

void describeMembers(PropertyVisitor& visitor, CrystalFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&CrystalFill::lattice, "lattice", "The pattern");
    table.add(&CrystalFill::angle, "angle", "Degrees, anticlockwise", angleRange);
    table.add(&CrystalFill::origin, "origin",
              "Where an atom lies; the shape's centre or first point if absent");
    table.add(&CrystalFill::density, "density",
              "The mean of ψ in it; that of what it covers if absent", densityRange);
    table.add(&CrystalFill::amplitude, "amplitude", "That of one-mode theory if absent", {-10, 10});
    table.add(&CrystalFill::spacing, "spacing", "The lattice constant; the relaxed one if absent",
              {0.1, 1e4});
    table.add(&CrystalFill::strainX, "strain_x", "Stretches the lattice along x", strainRange);
    table.add(&CrystalFill::strainY, "strain_y", "Stretches the lattice along y", strainRange);
}

void describeMembers(PropertyVisitor& visitor, BicrystalFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&BicrystalFill::angle, "angle", "Between the two grains, in degrees", angleRange);
    table.add(&BicrystalFill::gap, "gap", "The width of the liquid left at each boundary",
              lengthRange);
}

void describeMembers(PropertyVisitor& visitor, PolycrystalFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&PolycrystalFill::grains, "grains", "How many", {1, limits::shapes});
    table.add(&PolycrystalFill::gap, "gap", "The width of the liquid left at each boundary",
              lengthRange);
    table.add(&PolycrystalFill::seed, "seed", "Mixed with the scene's seed", seedRange);
}

void describeMembers(PropertyVisitor& visitor, LiquidFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&LiquidFill::density, "density",
              "The mean of ψ in it; that of what it covers if absent", densityRange);
}

void describeMembers(PropertyVisitor& visitor, NoiseFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&NoiseFill::amplitude, "amplitude", "The standard deviation in each cell", {0, 10});
    table.add(&NoiseFill::seed, "seed", "Mixed with the scene's seed", seedRange);
}

void describeMembers(PropertyVisitor& visitor, SubstrateFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&SubstrateFill::kind, "kind",
              "A pinned lattice, or a material that prefers another wave number");
    table.add(&SubstrateFill::misfit, "misfit", "Its lattice constant is a / (1 + misfit)",
              {-0.5, 1});
    table.add(&SubstrateFill::angle, "angle", "Degrees, anticlockwise", angleRange);
    table.add(&SubstrateFill::origin, "origin",
              "Where an atom lies; the shape's centre or first point if absent");
    table.add(&SubstrateFill::density, "density",
              "The mean of ψ in it; that of what it covers if absent", densityRange);
    table.add(&SubstrateFill::strength, "strength", "How hard it pins", strengthRange);
}

void describeMembers(PropertyVisitor& visitor, WallFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&WallFill::density, "density",
              "The mean of ψ in it; that of what it covers if absent", densityRange);
    table.add(&WallFill::strength, "strength", "How hard it pins", strengthRange);
}

void describeMembers(PropertyVisitor& visitor, ReservoirFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&ReservoirFill::density, "density",
              "The mean of ψ in it; that of what it covers if absent", densityRange);
    table.add(&ReservoirFill::rate, "rate", "How fast it restores its density", strengthRange);
    table.add(&ReservoirFill::follow, "follow",
              "Keeps its middle this far above the solid; it stays if absent", lengthRange);
}

void describeMembers(PropertyVisitor& visitor, GripFill& fill)
{
    const PropertyTable table(visitor, fill);
    table.add(&GripFill::strength, "strength", "How hard it pins", strengthRange);
}

void describeMembers(PropertyVisitor& visitor, Paint& paint)
{
    const PropertyTable table(visitor, paint);
    table.add(&Paint::shape, "shape", "Where to paint; everywhere if absent");
    table.require(&Paint::fill, "fill", "What to paint");
    table.add(&Paint::edge, "edge", "The width of the soft edge; 0 is sharp", {0, 1000});
}

void describeMembers(PropertyVisitor& visitor, ScatterSeeds& seeds)
{
    const PropertyTable table(visitor, seeds);
    table.add(&ScatterSeeds::count, "count", "How many", upTo(limits::shapes));
    table.add(&ScatterSeeds::radius, "radius", "Of each seed", lengthRange);
    table.add(&ScatterSeeds::kind, "kind", "Discs of lattice, or squares of noise");
    table.add(&ScatterSeeds::seed, "seed", "Mixed with the scene's seed", seedRange);
}

void describeMembers(PropertyVisitor& visitor, RemoveAtom& vacancy)
{
    const PropertyTable table(visitor, vacancy);
    table.require(&RemoveAtom::at, "at", "The atom nearest to this point goes");
}

void describeMembers(PropertyVisitor& visitor, InsertDislocations& pair)
{
    const PropertyTable table(visitor, pair);
    table.require(&InsertDislocations::from, "from", "Where one lies");
    table.require(&InsertDislocations::to, "to", "Where the opposite one lies");
}

void describeMembers(PropertyVisitor& visitor, SetParameter& set)
{
    const PropertyTable table(visitor, set);
    table.require(&SetParameter::parameter, "parameter", "What to set");
    table.require(&SetParameter::value, "value", "Its new value", rangeOf(set.parameter));
    table.add(&SetParameter::duration, "duration", "The time to get there; 0 is at once",
              timeRange);
}

void describeMembers(PropertyVisitor& visitor, RampStrain& ramp)
{
    const PropertyTable table(visitor, ramp);
    table.require(&RampStrain::strain, "strain", "The strain to reach", strainRange);
    table.add(&RampStrain::duration, "duration", "The time to get there", {1e-9, limits::time});
}

void describeMembers(PropertyVisitor& visitor, SetLoadingMode& set)
{
    const PropertyTable table(visitor, set);
    table.require(&SetLoadingMode::mode, "mode", "What the strain rate drives");
}

void describeMembers(PropertyVisitor& visitor, SetSolver& set)
{
    const PropertyTable table(visitor, set);
    table.add(&SetSolver::settings, "solver", "The new settings");
}

void describeMembers(PropertyVisitor& visitor, Pause& pause)
{
    const PropertyTable table(visitor, pause);
    table.add(&Pause::atStrain, "at_strain", "Waits for this strain; pauses at once if absent",
              strainRange);
}

template <class Variant>
void describeVariant(PropertyVisitor& visitor, Variant& value, std::string_view family,
                     std::vector<Variant> (*all)())
{
    const auto choose = [&](int index) {
        if (static_cast<std::size_t>(index) != value.index())
            value = all().at(index);
    };
    const auto members = [&](PropertyVisitor& inner) {
        std::visit([&](auto& alternative) { describeMembers(inner, alternative); }, value);
    };
    visitor.alternatives(
        {family, namesOf(value), static_cast<int>(value.index()), choose, members});
}

} // namespace

void describe(PropertyVisitor& visitor, Shape& shape)
{
    describeVariant(visitor, shape, "shape", allShapes);
}

void describe(PropertyVisitor& visitor, Fill& fill)
{
    describeVariant(visitor, fill, "fill", allFills);
}

void describe(PropertyVisitor& visitor, Command& command)
{
    describeVariant(visitor, command, "command", allCommands);
}

} // namespace pfc
