#include "core/analysis/grain_lineage.h"

#include "core/analysis/analysis.h"
#include "core/base/parallel.h"
#include "core/free_energy/model_kind.h"
#include "core/simulation/simulation.h"

#include <algorithm>
#include <set>

namespace pfc {
namespace {

/// The Euler methods take hundreds of steps in this time, and no grain changes much in it.
constexpr double shortestInterval = 10;
constexpr double tileSide = 40;
/// Each tile has an id for each 10° of direction.
constexpr int directionsPerTile = 9;
constexpr WorksIn withGrains{.dimensions = {2, 3}, .needsAtoms = true};

/// Grains change fast at first, and then ever more slowly. A census costs about ten steps, which
/// is felt on a large grid.
std::int64_t stepsToNextCensus(std::int64_t steps, const Box& grid)
{
    const auto cells = static_cast<std::int64_t>(grid.cells());
    return std::clamp(cells > 512 * 512 ? steps : steps / 2,
                      std::max<std::int64_t>(24, cells / 8000),
                      std::max<std::int64_t>(400, cells / 200));
}

std::array<int, 3> tilesAlongEachSide(const Box& box)
{
    // By the cells, which stay the same as the box deforms.
    const auto along = [](int cells) { return 1 + static_cast<int>(cells * 0.8 / tileSide); };
    return {along(box.nx), along(box.ny), along(box.nz)};
}

int tileCount(const Box& box)
{
    const auto [nx, ny, nz] = tilesAlongEachSide(box);
    return nx * ny * nz * directionsPerTile;
}

int tileOf(const Grain& grain, const Box& box)
{
    const auto [nx, ny, nz] = tilesAlongEachSide(box);
    const Point cell = box.cell(grain.centre);
    const auto index = [](double share, int count) {
        return wrap(static_cast<int>(share * count), count);
    };
    const int tile = index(cell.x / box.nx, nx) +
                     nx * (index(cell.y / box.ny, ny) + ny * index(cell.z / box.nz, nz));
    return directionsPerTile * tile +
           wrap(static_cast<int>(std::lround(grain.angle / (10 * degree))), directionsPerTile);
}

/// A grain that the census does not know is numbered by where it lies and how it is turned, so that
/// any two looks before the next census agree on its id.
std::vector<int> idsAfter(const Tracks* census, const Analysis& analysis)
{
    std::vector<int> ids(analysis.grains.size());
    if (!census) {
        std::ranges::transform(analysis.grains, ids.begin(), &Grain::id);
        return ids;
    }
    ids = inheritedIds(analysis, *census);
    std::set<int> taken;
    for (std::size_t n = 0; n < ids.size(); ++n) {
        if (ids[n] >= 0)
            continue;
        ids[n] = census->grainIds + tileOf(analysis.grains[n], analysis.box);
        while (!taken.insert(ids[n]).second)
            ++ids[n];
    }
    return ids;
}

Tracks takeCensus(const Snapshot& snapshot, const Tracks* last)
{
    const SerialScope serial;
    Analysis analysis = analyseGrains(snapshot);
    const std::vector<int> ids = idsAfter(last, analysis);
    for (Grain& grain : analysis.grains)
        grain.id = ids[grain.id];
    Tracks census = tracksOf(analysis);
    if (last) // a grain may have had any of those ids, and be gone again
        census.grainIds = std::max(census.grainIds, last->grainIds + tileCount(analysis.box));
    // A 64th is exact enough, and short in a file.
    const auto rounded = [](double x) { return std::round(64 * x) / 64; };
    for (Tracks::OfAtom& atom : census.atoms)
        atom.position = {rounded(atom.position.x), rounded(atom.position.y),
                         rounded(atom.position.z)};
    return census;
}

} // namespace

GrainLineage::GrainLineage(const Taken& taken, Tracks census) : taken_(taken)
{
    std::promise<Tracks> ready;
    ready.set_value(std::move(census));
    census_ = ready.get_future().share();
}

const Tracks& GrainLineage::census() const
{
    static const Tracks none;
    return census_.valid() ? census_.get() : none;
}

LineagePtr GrainLineage::next(const Simulation& simulation) const
{
    const Scene& scene = simulation.scene();
    const bool first = taken_.steps < 0;
    if (!first &&
        (simulation.steps() < taken_.steps + stepsToNextCensus(taken_.steps, scene.grid) ||
         simulation.time() < taken_.time + shortestInterval))
        return nullptr;
    if (!withGrains.holds(scene.model, scene.grid))
        return nullptr;

    const Taken taken{simulation.steps(), simulation.time(), scene.analysis,
                      first ? simulation.steps() == 0
                            : taken_.unbroken && taken_.rule == scene.analysis};
    census(); // so that snapshots do not pile up
    auto work = [held = std::pair(simulation.snapshot(), census_)]() mutable {
        // The future keeps this function, which must not keep the run's whole past.
        const auto [snapshot, last] = std::move(held);
        try {
            return takeCensus(*snapshot, last.valid() ? &last.get() : nullptr);
        } catch (const std::bad_alloc&) {
            return last.valid() ? last.get() : Tracks();
        }
    };
    simulation.freeScratch();
    std::shared_future<Tracks> counted = std::async(std::launch::async, std::move(work)).share();
    // The first steps take the most memory, so on a large grid they do not run beside a census.
    if (first && scene.grid.cells() > 1024 * 1024)
        counted.wait();
    return std::make_shared<const GrainLineage>(taken, std::move(counted));
}

std::vector<int> GrainLineage::idsIn(const Analysis& analysis) const
{
    return idsAfter(taken_.steps < 0 ? nullptr : &census(), analysis);
}

void keepGrainIds(Simulation& simulation)
{
    if (!simulation.lineage())
        simulation.setLineage(std::make_shared<const GrainLineage>());
}

bool idsRepeat(const Snapshot& snapshot)
{
    const GrainLineage* lineage = GrainLineage::of(snapshot.lineage);
    if (!lineage || lineage->taken().steps < 0)
        return snapshot.sample.steps == 0 || !withGrains.holds(snapshot.model, snapshot.grid);
    return lineage->taken().unbroken && lineage->taken().rule == snapshot.grainRule;
}

} // namespace pfc
