#include "core/base/job.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/painting/canvas.h"
#include "core/painting/random.h"

namespace pfc {

void edit(Canvas& canvas, const ScatterSeeds& scatter)
{
    const Box& grid = canvas.grid;
    const double each = grid.volume() / std::max(scatter.count, 1);
    const double apart = std::min(5 * scatter.radius, 0.6 * grid.sideOf(each));

    Random random(canvas.seed, scatter.seed);
    std::vector<Point> placed;
    for (int k = 0; k < scatter.count; ++k) {
        const JobPart part(k, scatter.count);
        Point at;
        const auto crowds = [&](Point other) {
            return norm(grid.nearestImage(at - other)) < apart;
        };
        for (int attempt = 0; attempt < 20; ++attempt) {
            at = {random.next() * grid.width(), random.next() * (grid.ny - 1) * grid.dy,
                  random.nextDepth(grid)};
            if (std::ranges::none_of(placed, crowds))
                break;
        }
        placed.push_back(at);
        if (scatter.kind == SeedKind::Crystal) {
            CrystalFill crystal = CrystalFill::ownOf(canvas.model);
            if (const std::optional<Turn> turn = random.nextTurnInSpace(grid)) {
                crystal.angle = turn->angle / degree;
                crystal.axis = turn->axis;
            } else {
                crystal.angle = 180 * random.next();
            }
            edit(canvas, Paint{Disc{at, scatter.radius}, crystal});
        } else
            edit(canvas,
                 Paint{Rectangle{at, 2 * scatter.radius, 2 * scatter.radius, 2 * scatter.radius},
                       NoiseFill{0.1, scatter.seed}, 0});
    }
}

} // namespace pfc
