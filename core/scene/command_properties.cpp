#include "core/free_energy/formula/formula.h"
#include "core/scene/property_table.h"

namespace pfc {
namespace {

void describeMembers(PropertyVisitor&, Everywhere&) {}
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
    table.add(&Rectangle::depth, "depth", "Along z; the whole box's if absent", lengthRange);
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

void describeMembers(PropertyVisitor& visitor, Picture& picture)
{
    const PropertyTable table(visitor, picture);
    table.require(&Picture::centre, "centre", "Its centre");
    table.add(&Picture::width, "width", "Along x", {1e-3, lengthRange.highest});
    table.add(&Picture::height, "height", "Along y", {1e-3, lengthRange.highest});
    table.add(&Picture::mask, "mask", "The shape is where this is above ½", {0, 1});
}

void describeMembers(PropertyVisitor& visitor, Paint& paint)
{
    const PropertyTable table(visitor, paint);
    table.add(&Paint::shape, "shape", "Where to paint; everywhere if absent");
    table.require(&Paint::fill, "fill", "What to paint");
    table.add(&Paint::edge, "edge", "The width of the soft edge; 0 is sharp", {0, 1000});
    table.add(&Paint::through, "through",
              "The axis along which the shape goes right through the box");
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
    table.require(&SetParameter::value, "value", "Its new value",
                  set.parameter.isCommon() ? set.parameter.kindIn().range
                                           : Formula::parameterRange);
    table.add(&SetParameter::duration, "duration", "The time to get there; 0 is at once",
              timeRange);
}

void describeMembers(PropertyVisitor& visitor, RampStrain& ramp)
{
    const PropertyTable table(visitor, ramp);
    table.require(&RampStrain::strain, "strain", "The strain to reach", strainRange);
    table.add(&RampStrain::duration, "duration", "The time to get there", {1e-9, limits::time});
}

void describeMembers(PropertyVisitor& visitor, HoldStress& hold)
{
    const PropertyTable table(visitor, hold);
    table.add(&HoldStress::stress, "stress", "The stress to hold; the strain is held if absent",
              heldStressRange);
}

void describeMembers(PropertyVisitor& visitor, SetLoadingMode& set)
{
    const PropertyTable table(visitor, set);
    table.require(&SetLoadingMode::mode, "mode", "What the strain rate drives");
}

void describeMembers(PropertyVisitor& visitor, SetQuasiStatic& set)
{
    const PropertyTable table(visitor, set);
    table.add(&SetQuasiStatic::on, "on", "Whether the sample settles after each small strain");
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

void describeMembers(PropertyVisitor& visitor, Compare& compare)
{
    const PropertyTable table(visitor, compare);
    table.add(&Compare::on, "on", "Whether a comparison begins or ends");
}

void describeMembers(PropertyVisitor& visitor, Settle& settle)
{
    const PropertyTable table(visitor, settle);
    table.add(&Settle::moves, "moves", "Stops after so many moves; 0 goes on to the minimum",
              {0, 1e6});
}

template <class... Alternatives>
void describeVariant(PropertyVisitor& visitor, std::variant<Alternatives...>& value,
                     std::string_view family)
{
    using Variant = std::variant<Alternatives...>;
    const auto choose = [&](int index) {
        if (static_cast<std::size_t>(index) != value.index())
            value = std::array<Variant, sizeof...(Alternatives)>{Alternatives{}...}.at(index);
    };
    const auto members = [&](PropertyVisitor& inner) {
        std::visit([&](auto& alternative) { describeMembers(inner, alternative); }, value);
    };
    visitor.alternatives(
        {family, namesIn<Variant>, static_cast<int>(value.index()), choose, members});
}

} // namespace

void describe(PropertyVisitor& visitor, Shape& shape)
{
    describeVariant(visitor, shape, "shape");
}

void describe(PropertyVisitor& visitor, Command& command)
{
    describeVariant(visitor, command, "command");
}

void describe(PropertyVisitor& visitor, Fill& fill)
{
    using Kinds = Registry<FillKind>;
    const auto choose = [&](int index) {
        if (Kinds::names()[index] != fill.name)
            fill = Fill(*Kinds::all()[index]);
    };
    visitor.alternatives(
        {"fill", Kinds::names(), indexOfName(fill.name, Kinds::names(), "fill"), choose,
         [&](PropertyVisitor& inner) { fill.kind().describe(inner, fill.values); }});
}

} // namespace pfc
