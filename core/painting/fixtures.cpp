#include "core/painting/fixtures.h"

#include <algorithm>

namespace pfc {
namespace {

template <class Self, class Visit>
void forEachField(Self& fixtures, const Visit& visit)
{
    visit("pinning.rate", fixtures.terms.pinning.rate);
    visit("pinning.pull", fixtures.terms.pinning.pull);
    visit("source.rate", fixtures.terms.source.rate);
    visit("source.pull", fixtures.terms.source.pull);
    visit("wave_shift", fixtures.terms.waveShift);
    visit("mask.substrate", fixtures.masks.substrate);
    visit("mask.wall", fixtures.masks.wall);
    visit("mask.reservoir", fixtures.masks.reservoir);
}

/// A term needs both its halves.
void dropIfHalfGone(Restoring& term, const Box& grid)
{
    if (!term.rate)
        term.pull = nullptr;
    else if (!term.pull)
        term.pull = std::make_shared<const Field>(grid.nx, grid.ny);
}

} // namespace

void Fixtures::clear(const Coverage& cells)
{
    Box grid;
    forEachField(*this, [&](const char*, SharedField& field) {
        if (!field)
            return;
        grid = {field->nx(), field->ny()};
        if (std::ranges::none_of(
                cells, [&](const CoveredCell& cell) { return (*field)(cell.i, cell.j) != 0; }))
            return;
        blendInto(field, grid, cells, [](std::size_t) { return 0; });
        // What the soft edge of an eraser leaves would cost time in every step, and do nothing.
        if (std::ranges::all_of(field->values(),
                                [](float value) { return std::abs(value) < 1e-3F; }))
            field = nullptr;
    });
    dropIfHalfGone(terms.pinning, grid);
    dropIfHalfGone(terms.source, grid);
}

void Fixtures::change(const std::function<Field(const Field&)>& changed)
{
    forEachField(*this, [&](const char*, SharedField& field) {
        if (field)
            field = std::make_shared<const Field>(changed(*field));
    });
}

void Fixtures::save(StateBag& bag) const
{
    forEachField(*this, [&](const char* name, const SharedField& field) {
        if (field)
            bag.arrays[name] = field;
    });
    bag.numbers["wave_liquid"] = terms.liquid;
    bag.numbers["reservoir.follow"] = follow;
    bag.numbers["reservoir.y"] = reservoirY;
}

Fixtures Fixtures::restore(const StateBag& bag, const Box& grid)
{
    Fixtures fixtures;
    forEachField(fixtures, [&](const char* name, SharedField& field) {
        if (bag.arrays.contains(name))
            field = bag.array<float>(name, grid.nx, grid.ny);
    });
    dropIfHalfGone(fixtures.terms.pinning, grid);
    dropIfHalfGone(fixtures.terms.source, grid);
    fixtures.terms.liquid = bag.number("wave_liquid", -1e3, 1e3);
    fixtures.follow = bag.number("reservoir.follow", 0, 1e7);
    fixtures.reservoirY = bag.number("reservoir.y", 0, grid.height());
    return fixtures;
}

} // namespace pfc
