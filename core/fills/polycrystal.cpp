#include "core/fills/polycrystal.h"

#include "core/base/job.h"
#include "core/painting/brush.h"
#include "core/painting/random.h"

namespace pfc {
namespace {

/// So many cells in a row share one search for the grains near them.
constexpr std::size_t runLength = 32;

struct VoronoiGrain {
    Point site;
    LatticePattern pattern;
};

std::vector<VoronoiGrain> drawGrains(int count, const Box& box, const Crystal& crystal,
                                     double spread, Random random)
{
    const double offset = random.next();
    std::vector<VoronoiGrain> grains;
    for (int k = 0; k < count; ++k) {
        checkCancelled();
        // The best of a few candidates, so that no grain is too small to hold a lattice.
        Point best;
        double bestRoom = -1;
        for (int attempt = 0; attempt < 3; ++attempt) {
            // Saved scenes rest on this order. Among a call's arguments each compiler has its own.
            const double z = random.nextDepth(box);
            const double j = random.next() * box.ny;
            const Point site = box.position(random.next() * box.nx, j) + Point{0, 0, z};
            double room = box.width() + box.height();
            for (const VoronoiGrain& other : grains)
                room = std::min(room, norm(box.nearestImage(site - other.site)));
            if (room > bestRoom) {
                best = site;
                bestRoom = room;
            }
        }
        Turn turn{crystal.lattice->period() / 60 * spread * degree * (k + offset) / count};
        if (const std::optional<Turn> any = random.nextTurnInSpace(box))
            turn = {any->angle * (spread < 60 ? spread / 360 : 1), any->axis};
        grains.push_back({best, LatticePattern(crystal, turn)});
    }
    return grains;
}

/// The grains that may own, or border on, any of a run of neighbouring cells.
std::vector<const VoronoiGrain*> grainsNear(std::span<const CoveredCell> run,
                                            const std::vector<VoronoiGrain>& grains, const Box& box,
                                            double gap)
{
    const CoveredCell& middle = run[run.size() / 2];
    const Point centre = box.at(middle.i, middle.j);
    double radius = 0;
    for (const CoveredCell& cell : run)
        radius = std::max(radius, norm(box.nearestImage(box.at(cell.i, cell.j) - centre)));
    std::vector<double> distances;
    distances.reserve(grains.size());
    for (const VoronoiGrain& grain : grains)
        distances.push_back(norm(box.nearestImage(centre - grain.site)));
    const double reach = std::ranges::min(distances) + 2 * radius + gap + 8;
    std::vector<const VoronoiGrain*> near;
    for (std::size_t k = 0; k < grains.size(); ++k)
        if (distances[k] <= reach)
            near.push_back(&grains[k]);
    return near;
}

/// The pattern in each of the cells, about a mean of zero.
std::vector<double> voronoiGrains(const PolycrystalFill& fill, const Coverage& cells,
                                  const Box& box, const Crystal& crystal, std::uint64_t seed)
{
    const std::vector<VoronoiGrain> grains =
        drawGrains(std::max(fill.grains, 1), box, crystal, fill.spread, Random(seed, fill.seed));
    std::vector<double> values(cells.size());
    parallelFor(
        static_cast<int>((cells.size() + runLength - 1) / runLength),
        [&](int index) {
            const std::size_t first = index * runLength;
            const auto run =
                std::span(cells).subspan(first, std::min(runLength, cells.size() - first));
            const std::vector<const VoronoiGrain*> near = grainsNear(run, grains, box, fill.gap);
            std::vector<Point> offsets(near.size());
            for (std::size_t k = 0; k < run.size(); ++k) {
                const Point p = box.at(run[k].i, run[k].j);
                std::ranges::transform(near, offsets.begin(), [&](const VoronoiGrain* grain) {
                    return box.nearestImage(p - grain->site);
                });
                const auto owner =
                    std::ranges::min_element(offsets, {}, [](Point d) { return dot(d, d); });
                double toBoundary = 1e9;
                for (const Point other : offsets)
                    if (other != *owner)
                        toBoundary =
                            std::min(toBoundary, (dot(other, other) - dot(*owner, *owner)) /
                                                     (2 * norm(other - *owner)));
                values[first + k] = near[owner - offsets.begin()]->pattern(*owner) *
                                    outsideGap(toBoundary, fill.gap);
            }
        },
        8);
    return values;
}

void describePolycrystal(const PropertyTable<PolycrystalFill>& table)
{
    table.add(&PolycrystalFill::grains, "grains", "How many", {1, limits::shapes});
    table.add(&PolycrystalFill::gap, "gap", "The width of the liquid left at each boundary",
              lengthRange);
    table.add(&PolycrystalFill::seed, "seed", "Mixed with the scene's seed", seedRange);
    table.add(&PolycrystalFill::spread, "spread",
              "The degrees over which the grains' angles lie; 60 is all", {0, 60});
}

void paintPolycrystal(Brush& brush, const PolycrystalFill& fill)
{
    Canvas& canvas = brush.canvas;

    brush.blend({}, voronoiGrains(fill, brush.cells, canvas.box, brush.grain(), canvas.seed));
}

double workOfPolycrystal(const PolycrystalFill& fill, double cells, const Box& grid)
{
    const double grains = fill.grains;
    // A cell is compared with each grain within about 30 of its run.
    const double nearby = std::array{3000.0, 3000.0, 1e5}.at(grid.dimensions() - 1);
    const double near = std::min(grains, grains * nearby / grid.volume());
    return 1.5 * grains * grains + cells * (1 + grains / runLength + near);
}

const Registration<FillKind> polycrystalFill(fillKind<PolycrystalFill>({
    .rank = 2,
    .describe = describePolycrystal,
    .paint = paintPolycrystal,
    .traits =
        [](const PolycrystalFill& fill, const Box&) {
            return FillTraits{
                .isCrystal = true, .isRandom = true, .grains = {{fill.grains, fill.spread}}};
        },
    .work = workOfPolycrystal,
    .remap =
        [](PolycrystalFill& fill, const Remapping& change) {
            if (change.fillsBox)
                change.multiply(fill.grains);
        },
}));

} // namespace
} // namespace pfc
