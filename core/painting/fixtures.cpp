#include "core/painting/fixtures.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"

#include <algorithm>

namespace pfc {
namespace {

template <class Self, class Visit>
void forEachField(Self& fixtures, const Visit& visit)
{
    visit("pinning.rate", fixtures.terms.pinning.stiffness);
    visit("pinning.pull", fixtures.terms.pinning.pull);
    visit("source.rate", fixtures.terms.source.stiffness);
    visit("source.pull", fixtures.terms.source.pull);
    visit("wave_shift", fixtures.terms.waveNumber.shift);
    visit("mask.substrate", fixtures.masks.substrate);
    visit("mask.wall", fixtures.masks.wall);
    visit("mask.reservoir", fixtures.masks.reservoir);
}

constexpr int mostHeats = 16;

void bringUpToDate(LocalTerm& heat, double clock)
{
    heat.stiffness = heatAt({&heat, 1}, clock);
    heat.since = clock;
}

/// Calls visit(name, number) for the numbers of heat k.
template <class Visit>
void forHeatNumbers(LocalTerm& heat, int k, const Visit& visit)
{
    for (const auto& [name, number] : {std::pair(".vx", &heat.velocity.x),
                                       {".vy", &heat.velocity.y},
                                       {".vz", &heat.velocity.z},
                                       {".since", &heat.since}})
        visit("heat." + std::to_string(k) + name, *number);
}

/// Sets a field to zero under the cells, and returns whether that changed it. It drops a field of
/// which only a `negligible` rest is left, since that would cost time in every step.
bool erase(SharedField& field, const Coverage& cells, float negligible)
{
    if (!field || std::ranges::none_of(cells, [&](const CoveredCell& cell) {
            return (*field)(cell.i, cell.j) != 0;
        }))
        return false;
    blendInto(field, field->grid(), cells, [](std::size_t) { return 0; });
    if (std::ranges::all_of(field->values(),
                            [=](float value) { return std::abs(value) < negligible; }))
        field = nullptr;
    return true;
}

/// A term needs both its halves.
void dropIfHalfGone(LocalTerm& term)
{
    if (!term.stiffness)
        term.pull = nullptr;
    else if (!term.pull)
        term.pull = std::make_shared<const Field>(term.stiffness->grid());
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
    forEachField(*this, [&](const char*, SharedField& field) { erase(field, cells, 1e-3F); });
    dropIfHalfGone(terms.pinning);
    dropIfHalfGone(terms.source);
}

void Fixtures::clearHeat(const Coverage& cells, double clock)
{
    for (LocalTerm& heat : terms.heat) {
        LocalTerm now = heat;
        bringUpToDate(now, clock);
        if (erase(now.stiffness, cells, 2e-4F))
            heat = now;
    }
    std::erase_if(terms.heat, [](const LocalTerm& heat) { return !heat.stiffness; });
}

LocalTerm& Fixtures::heatMoving(Point velocity, bool torch, const Box& grid, double clock)
{
    for (LocalTerm& heat : terms.heat) {
        if (heat.velocity == velocity && heat.torch == torch) {
            bringUpToDate(heat, clock);
            return heat;
        }
    }
    checkHeatCount(terms.heat.size() + 1);
    return terms.heat.emplace_back(
        LocalTerm{.stiffness = std::make_shared<const Field>(grid.size()),
                  .velocity = velocity,
                  .since = clock,
                  .torch = torch});
}

void Fixtures::shearHeat(double cellsARow, double clock)
{
    for (LocalTerm& heat : terms.heat) {
        bringUpToDate(heat, clock);
        heat.velocity.x += cellsARow * heat.velocity.y;
    }
}

double Fixtures::heatSpeed(const Box& grid) const
{
    double speed = 0;
    for (const LocalTerm& heat : terms.heat)
        speed =
            std::max(speed, norm(grid.position(heat.velocity.x, heat.velocity.y, heat.velocity.z)));
    return speed;
}

void Fixtures::change(const std::function<Field(const Field&)>& changed)
{
    for (LocalTerm& heat : terms.heat)
        heat.stiffness = std::make_shared<const Field>(changed(*heat.stiffness));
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
    for (int k = 0; LocalTerm heat : terms.heat) {
        bag.arrays["heat." + std::to_string(k)] = heat.stiffness;
        bag.numbers["heat." + std::to_string(k) + ".torch"] = heat.torch ? 1 : 0;
        forHeatNumbers(heat, k++,
                       [&](const std::string& name, double number) { bag.numbers[name] = number; });
    }
    bag.numbers["wave_liquid"] = terms.waveNumber.liquid;
    bag.numbers["reservoir.follow"] = follow;
    bag.numbers["reservoir.y"] = reservoirY;
}

Fixtures Fixtures::restore(const StateBag& bag, const Box& grid)
{
    Fixtures fixtures;
    forEachField(fixtures, [&](const char* name, SharedField& field) {
        if (bag.arrays.contains(name))
            field = bag.array<float>(name, grid.size());
    });
    for (int k = 0; k < mostHeats && bag.arrays.contains("heat." + std::to_string(k)); ++k) {
        const std::string key = "heat." + std::to_string(k);
        LocalTerm& heat = fixtures.terms.heat.emplace_back(
            LocalTerm{.stiffness = bag.array<float>(key, grid.size()),
                      .torch = bag.number(key + ".torch") != 0});
        forHeatNumbers(heat, k, [&](const std::string& name, double& number) {
            number = bag.number(name, -1e18, 1e18);
        });
    }
    dropIfHalfGone(fixtures.terms.pinning);
    dropIfHalfGone(fixtures.terms.source);
    fixtures.terms.waveNumber.liquid = bag.number("wave_liquid", -1e3, 1e3);
    fixtures.follow = bag.number("reservoir.follow", 0, 1e7);
    fixtures.reservoirY = bag.number("reservoir.y", 0, grid.height());
    return fixtures;
}

} // namespace pfc
