#include "core/analysis/crack.h"

#include "core/analysis/fields/fields.h"
#include "core/crystal/bins.h"
#include "core/grid/regions.h"
#include "core/loading/wetness.h"

#include <limits>
#include <queue>

// A crack is a gap in the solid, full of liquid that does not freeze. The cores of dislocations and
// boundaries are not open, fresh gaps between grains are not dense enough, and pools are too wide.
namespace pfc {
namespace {

/// A crack goes on across single atoms that it leaves standing.
constexpr double widestLigament = 17;
/// A wall melts or strains this much of the crystal beside it.
constexpr double wallLayer = 15;
constexpr float far = std::numeric_limits<float>::infinity();

std::vector<Cell> stepsUpTo(double length, const Box& grid)
{
    std::vector<Cell> steps(sides.begin(), sides.end());
    const int reach = static_cast<int>(length / std::min(grid.dx, grid.dy));
    for (int j = -std::min(reach, grid.ny / 2); j <= std::min(reach, grid.ny / 2); ++j)
        for (int i = -std::min(reach, grid.nx / 2); i <= std::min(reach, grid.nx / 2); ++i)
            if (std::abs(i) + std::abs(j) > 1 && norm(grid.position(i, j)) <= length)
                steps.push_back({i, j});
    return steps;
}

/// For each cell of `gap`, the way through it to the nearest cell where isSource(i, j) holds.
template <class IsSource>
Field distanceTo(const IsSource& isSource, const Field& gap, const Box& grid)
{
    Field distance(grid.nx, grid.ny, far);
    std::queue<Cell> front;
    for (int j = 0; j < grid.ny; ++j)
        for (int i = 0; i < grid.nx; ++i)
            if (isSource(i, j)) {
                distance(i, j) = 0;
                front.push({i, j});
            }
    const std::vector<Cell> steps = stepsUpTo(norm(grid.position(1.01, 1.01)), grid);
    for (; !front.empty(); front.pop()) {
        const Cell from = front.front();
        for (const Cell step : steps) {
            const Cell to{wrap(from.i + step.i, grid.nx), wrap(from.j + step.j, grid.ny)};
            if (gap(to.i, to.j) == 0)
                continue;
            const auto way =
                static_cast<float>(distance(from.i, from.j) + norm(grid.position(step.i, step.j)));
            if (way < distance(to.i, to.j) - 0.01F) {
                distance(to.i, to.j) = way;
                front.push(to);
            }
        }
    }
    return distance;
}

/// Takes out of the gaps what belongs to a pool of liquid, to a wall or to a reservoir.
void removePools(Field& gap, const Snapshot& snapshot, const Box& grid)
{
    // A crack opens by about the box's stretch, of which some came before the start. Between grips
    // the box does not stretch.
    const double pulled =
        std::max(grid.width() - snapshot.grid.width(), grid.height() - snapshot.grid.height());
    const double stretch =
        snapshot.loading.mode == LoadingMode::Grips
            ? 0
            : 0.17 * std::max(grid.width(), grid.height()) + 2 * std::max(pulled, 0.0);
    const double halfWidth = std::max(50.0, stretch) / 2;
    const Field depth = distanceTo([&](int i, int j) { return gap(i, j) == 0; }, gap, grid);
    const Field fromPool =
        distanceTo([&](int i, int j) { return depth(i, j) > halfWidth; }, gap, grid);
    const auto isWall = [&](int i, int j) {
        const auto covers = [&](const SharedField& mask) {
            return mask && (*mask)(i * mask->nx() / grid.nx, j * mask->ny() / grid.ny) > 0.3F;
        };
        return covers(snapshot.masks.wall) || covers(snapshot.masks.reservoir);
    };
    const Field fromWall = distanceTo(isWall, gap, grid);
    for (std::size_t n = 0; n < gap.size(); ++n)
        if (fromPool.values()[n] < 1.5 * halfWidth || fromWall.values()[n] < wallLayer)
            gap.values()[n] = 0;
}

/// One crack, with its cells unwrapped.
class Path {
public:
    Path(const std::vector<Cell>& cells, const std::vector<Cell>& steps, const Field& envelope,
         double level, const Box& grid)
        : cells_(cells), steps_(steps), envelope_(envelope), level_(level), grid_(grid),
          index_(grid.nx, grid.ny, -1)
    {
        for (int n = 0; n < std::ssize(cells); ++n)
            index_(wrap(cells[n].i, grid.nx), wrap(cells[n].j, grid.ny)) = n;
    }

    /// From tip to tip. One that has met its own periodic image is at least once round the box.
    Crack crack()
    {
        const Reach start = farthestFrom({0, position(0), 0});
        const Reach end = farthestFrom(start);
        Crack found{.length = end.way, .path = {end.place}, .endless = loop_ > 0};
        for (int n = end.cell; n != start.cell && found.path.size() <= cells_.size();
             n = via_[n].cell)
            found.path.push_back(position(n));
        found.path.push_back(start.place);
        if (found.path.front().x > found.path.back().x)
            std::ranges::reverse(found.path);
        if (loop_ == 0)
            return found;
        // It has no tips, so the longest way also crosses the gap, which goes on widening.
        const double width = static_cast<double>(cells_.size()) * grid_.dx * grid_.dy / loop_;
        found.length = std::sqrt(std::max(end.way * end.way - width * width, loop_ * loop_));
        return found;
    }

private:
    struct Reach {
        int cell;
        Point place;
        double way;
    };

    Point position(int n) const { return grid_.position(cells_[n].i, cells_[n].j); }

    /// Dijkstra's search, out to the points where the envelope crosses the level of the faces.
    Reach farthestFrom(const Reach& start)
    {
        std::vector<double> ways(cells_.size(), far);
        via_.assign(cells_.size(), {start.cell, start.place, 0});
        std::priority_queue<std::pair<double, int>> waiting;
        const auto offer = [&](int n, const Reach& from) {
            if (const double way = from.way + norm(position(n) - from.place);
                way < ways[n] - 1e-6) {
                ways[n] = way;
                via_[n] = from;
                waiting.emplace(-way, n);
            }
        };
        Reach farthest = via_[0];
        for (Reach from = via_[0];;) {
            const Cell cell = cells_[from.cell];
            offer(from.cell, from);
            for (const Cell step : steps_) {
                const Cell to{cell.i + step.i, cell.j + step.j};
                const int n = index_.periodic(to.i, to.j);
                if (n < 0)
                    continue;
                if (cells_[n].i == to.i && cells_[n].j == to.j)
                    offer(n, from);
                else // it is the same cell, a box further on
                    loop_ = std::max(loop_, norm(grid_.position(to.i, to.j) - position(n)));
            }
            while (!waiting.empty() && -waiting.top().first > ways[waiting.top().second])
                waiting.pop();
            if (waiting.empty())
                return farthest;
            const int n = waiting.top().second;
            waiting.pop();
            from = {n, position(n), ways[n]};
            reachFaces(n, via_[n], farthest);
        }
    }

    void reachFaces(int n, const Reach& via, Reach& farthest) const
    {
        const Cell cell = cells_[n];
        const double in = envelope_.periodic(cell.i, cell.j);
        for (const Cell side : sides) {
            const double out = envelope_.periodic(cell.i + side.i, cell.j + side.j);
            const double t = out < level_ ? 0 : (level_ - in) / (out - in);
            const Point face = grid_.position(cell.i + t * side.i, cell.j + t * side.j);
            if (const double way = via.way + norm(face - via.place); way > farthest.way)
                farthest = {n, face, way};
        }
    }

    const std::vector<Cell>& cells_;
    const std::vector<Cell>& steps_;
    const Field& envelope_;
    double level_;
    Box grid_;
    GridArray<int> index_;
    std::vector<Reach> via_; ///< where the last search came to each cell from
    double loop_ = 0;
};

} // namespace

std::vector<Crack> findCracks(const Snapshot& snapshot, const Analysis& analysis,
                              const Field& solid)
{
    if (!snapshot.mayCrack)
        return {};
    const Field& envelope = analysis.envelope;
    const Box grid = gridOf(envelope, snapshot.box);
    const Opening opening(envelope, analysis.density, solid, snapshot.model, snapshot.box);
    const double faceLevel = Opening::faceLevel * opening.solidEnvelope();

    Field gap(grid.nx, grid.ny);
    for (std::size_t n = 0; n < gap.size(); ++n)
        gap.values()[n] = envelope.values()[n] < faceLevel ? 1 : 0;
    removePools(gap, snapshot, grid);

    const auto isOpen = [&](Cell cell) {
        return opening.isOpen(envelope.periodic(cell.i, cell.j),
                              analysis.density.periodic(cell.i, cell.j));
    };
    const std::vector<Cell> steps = stepsUpTo(widestLigament, grid);
    std::vector<Crack> cracks;
    const auto measure = [&](const std::vector<Cell>& cells) {
        std::vector<Point> open;
        for (const Cell cell : cells)
            if (isOpen(cell))
                open.push_back(grid.position(cell.i, cell.j));
        if (static_cast<double>(open.size()) * grid.dx * grid.dy < Opening::leastArea)
            return;
        cracks.push_back(Path(cells, steps, envelope, faceLevel, grid).crack());
        cracks.back().opening = std::move(open);
    };
    forEachRegion(gap, [](float value) { return value > 0; }, measure, steps);
    std::ranges::stable_sort(cracks, std::greater(), &Crack::length);
    return cracks;
}

void dropDislocationsInCracks(Analysis& analysis, double spacing)
{
    if (analysis.cracks.empty())
        return;
    std::vector<Point> points;
    for (const Crack& crack : analysis.cracks)
        points.insert(points.end(), crack.opening.begin(), crack.opening.end());
    const Bins openings(std::move(points), analysis.box, 1.4 * spacing);
    std::erase_if(analysis.dislocations, [&](const Dislocation& dislocation) {
        bool inCrack = false;
        openings.forNear(dislocation.position, [&](int, Point) { inCrack = true; });
        return inCrack;
    });
}

} // namespace pfc
