#include "core/painting/fixtures.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"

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

constexpr int mostHeats = 16;

void bringUpToDate(Heat& heat, const Box& grid, double clock)
{
    heat.deltaR = heatAt({&heat, 1}, grid.size(), clock);
    heat.since = clock;
}

/// Calls visit(name, number) for the numbers of heat k.
template <class Visit>
void forHeatNumbers(Heat& heat, int k, const Visit& visit)
{
    for (const auto& [name, number] : {std::pair(".vx", &heat.velocity.x),
                                       {".vy", &heat.velocity.y},
                                       {".vz", &heat.velocity.z},
                                       {".since", &heat.since}})
        visit("heat." + std::to_string(k) + name, *number);
}

/// A term needs both its halves.
void dropIfHalfGone(Restoring& term, const Box& grid)
{
    if (!term.rate)
        term.pull = nullptr;
    else if (!term.pull)
        term.pull = std::make_shared<const Field>(grid.nx, grid.size().rows());
}

} // namespace

void checkHeatCount(std::size_t count)
{
    if (count > mostHeats)
        throw InputError(
            phrase("velocity: heat can move at no more than %1 different velocities at once.",
                   {std::to_string(mostHeats)}));
}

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

void Fixtures::clearHeat(const Coverage& cells, const Box& grid, double clock)
{
    for (Heat& heat : terms.heat) {
        Heat now = heat;
        bringUpToDate(now, grid, clock);
        if (std::ranges::none_of(
                cells, [&](const CoveredCell& cell) { return (*now.deltaR)(cell.i, cell.j) != 0; }))
            continue;
        blendInto(now.deltaR, grid, cells, [](std::size_t) { return 0; });
        heat = now;
        if (std::ranges::all_of(now.deltaR->values(),
                                [](float value) { return std::abs(value) < 2e-4F; }))
            heat.deltaR = nullptr;
    }
    std::erase_if(terms.heat, [](const Heat& heat) { return !heat.deltaR; });
}

Heat& Fixtures::heatMoving(Point velocity, bool torch, const Box& grid, double clock)
{
    for (Heat& heat : terms.heat) {
        if (heat.velocity == velocity && heat.torch == torch) {
            bringUpToDate(heat, grid, clock);
            return heat;
        }
    }
    checkHeatCount(terms.heat.size() + 1);
    return terms.heat.emplace_back(
        Heat{std::make_shared<const Field>(grid.nx, grid.size().rows()), velocity, clock, torch});
}

void Fixtures::shearHeat(double cellsARow, const Box& grid, double clock)
{
    for (Heat& heat : terms.heat) {
        bringUpToDate(heat, grid, clock);
        heat.velocity.x += cellsARow * heat.velocity.y;
    }
}

double Fixtures::heatSpeed(const Box& grid) const
{
    double speed = 0;
    for (const Heat& heat : terms.heat)
        speed =
            std::max(speed, norm(grid.position(heat.velocity.x, heat.velocity.y, heat.velocity.z)));
    return speed;
}

void Fixtures::change(const std::function<Field(const Field&)>& changed)
{
    for (Heat& heat : terms.heat)
        heat.deltaR = std::make_shared<const Field>(changed(*heat.deltaR));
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
    for (int k = 0; Heat heat : terms.heat) {
        bag.arrays["heat." + std::to_string(k)] = heat.deltaR;
        bag.numbers["heat." + std::to_string(k) + ".torch"] = heat.torch ? 1 : 0;
        forHeatNumbers(heat, k++,
                       [&](const std::string& name, double number) { bag.numbers[name] = number; });
    }
    bag.numbers["wave_liquid"] = terms.liquid;
    bag.numbers["reservoir.follow"] = follow;
    bag.numbers["reservoir.y"] = reservoirY;
}

Fixtures Fixtures::restore(const StateBag& bag, const Box& grid)
{
    Fixtures fixtures;
    forEachField(fixtures, [&](const char* name, SharedField& field) {
        if (bag.arrays.contains(name))
            field = bag.array<float>(name, grid.nx, grid.size().rows());
    });
    for (int k = 0; k < mostHeats && bag.arrays.contains("heat." + std::to_string(k)); ++k) {
        const std::string key = "heat." + std::to_string(k);
        Heat& heat = fixtures.terms.heat.emplace_back(
            Heat{.deltaR = bag.array<float>(key, grid.nx, grid.size().rows()),
                 .torch = bag.number(key + ".torch") != 0});
        forHeatNumbers(heat, k, [&](const std::string& name, double& number) {
            number = bag.number(name, -1e18, 1e18);
        });
    }
    dropIfHalfGone(fixtures.terms.pinning, grid);
    dropIfHalfGone(fixtures.terms.source, grid);
    fixtures.terms.liquid = bag.number("wave_liquid", -1e3, 1e3);
    fixtures.follow = bag.number("reservoir.follow", 0, 1e7);
    fixtures.reservoirY = bag.number("reservoir.y", 0, grid.height());
    return fixtures;
}

} // namespace pfc
