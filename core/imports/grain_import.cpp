// From the grains of a file to those of a scene.
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/fills/grain_map.h"
#include "core/imports/import_job.h"
#include "core/painting/random.h"

namespace pfc {
namespace {

/// A grain of fewer atoms is all boundary, and melts or merges at once.
constexpr double fewestGrainAtoms = 20;
/// A proposed grid gives this many to the small grains.
constexpr double enoughGrainAtoms = 60;

double angleBetweenGrains(double one, double other, double period)
{
    const double apart = std::abs(one - other); // both lie within the period
    return std::min(apart, period - apart);
}

/// Angles that cover the period evenly, dealt out at random, but so that neighbours differ.
std::vector<float> dealAngles(const std::vector<std::vector<int>>& neighbours, double period,
                              std::uint64_t seed)
{
    Random random(seed, 0);
    const auto count = static_cast<int>(neighbours.size());
    const auto anyFrom = [&](int first) {
        return std::min(first + static_cast<int>(random.next() * (count - first)), count - 1);
    };
    const double start = random.next();
    std::vector<float> angles(count);
    for (int n = 0; n < count; ++n)
        angles[n] = static_cast<float>((n + start) / count * period);
    for (int grain = 0; grain < count; ++grain)
        std::swap(angles[grain], angles[anyFrom(grain)]);
    // The next but one may come to touch it too.
    const auto crowding = [&](int grain) {
        double least = period / 7;
        for (const int other : neighbours[grain]) {
            least = std::min(least, angleBetweenGrains(angles[grain], angles[other], period));
            for (const int beyond : neighbours[other])
                if (beyond != grain && neighbours[other].size() < 30)
                    least =
                        std::min(least, period / 14 + angleBetweenGrains(angles[grain],
                                                                         angles[beyond], period));
        }
        return -least;
    };
    // Exchanges keep the spread even.
    for (int round = 0; round < 3; ++round)
        for (int grain = 0; grain < count; ++grain) {
            checkCancelled();
            for (int tries = 0; tries < 20 && crowding(grain) > -period / 8; ++tries) {
                const int other = anyFrom(0);
                if (neighbours[other].size() > 30) // too dear to check so often
                    continue;
                const double before = std::max(crowding(grain), crowding(other));
                std::swap(angles[grain], angles[other]);
                if (std::max(crowding(grain), crowding(other)) >= before)
                    std::swap(angles[grain], angles[other]);
            }
        }
    return angles;
}

float withinPeriod(double angle, double period)
{
    return static_cast<float>(std::max(angle - period * std::floor(angle / period), 0.0));
}

/// Two tilted grains may be far apart in space, and yet get the same angle in the plane. One is
/// then turned by as little as keeps their boundary.
void keepTiltedGrainsApart(const ImportJob& job, GrainMap& grains,
                           const std::vector<std::vector<int>>& neighbours, double period)
{
    const double room = 2 * job.scene.analysis.angleIn(job.scene.grid);
    int turned = 0;
    for (int grain = 0; grain < std::ssize(grains.areTilted); ++grain)
        for (int step = 1; grains.areTilted[grain] && step < 32; ++step) {
            const int turn = step / 2 * (step % 2 == 0 ? 1 : -1);
            const float angle =
                withinPeriod(grains.angles[grain] + static_cast<float>(turn), period);
            if (std::ranges::any_of(neighbours[grain], [&](int other) {
                    return angleBetweenGrains(angle, grains.angles[other], period) < room;
                }))
                continue;
            grains.angles[grain] = angle;
            turned += turn != 0 ? 1 : 0;
            break;
        }
    if (turned > 0)
        job.say(phrase("Tilted grains that are turned a little further, to keep a boundary: %1.",
                       {std::to_string(turned)}));
}

void sayOfLikeNeighbours(const ImportJob& job, const GrainMap& grains,
                         const std::vector<std::vector<int>>& neighbours, double period)
{
    const double leastAngle = job.scene.analysis.angleIn(job.scene.grid);
    DisjointSets counted(grains.count);
    int joined = 0;
    for (int grain = 0; grain < grains.count; ++grain)
        for (const int other : neighbours[grain])
            if (counted.of(grain) != counted.of(other) &&
                angleBetweenGrains(grains.angles[grain], grains.angles[other], period) <
                    leastAngle) {
                counted.join(grain, other);
                ++joined;
            }
    if (joined > 0)
        job.say(
            phrase("Grains that lie within %1° of a neighbour in the plane, and will be counted "
                   "as one with it: %2.",
                   {toText(leastAngle), std::to_string(joined)}));
}

/// Draws the boundaries that were found over the picture of the file.
void showBoundaries(const ImportJob& job, const LabelMap& labels)
{
    QImage& picture = job.report.picture;
    const QSize whole = job.report.size;
    const QRectF part = job.options.crop.value_or(QRect({0, 0}, whole));
    const auto labelAt = [&](int x, int y) {
        const double across =
            ((x + 0.5) * whole.width() / picture.width() - part.left()) / part.width();
        const double down =
            ((y + 0.5) * whole.height() / picture.height() - part.top()) / part.height();
        return std::min(across, down) < 0 || std::max(across, down) >= 1
                   ? -1
                   : labels(static_cast<int>(across * labels.nx()),
                            labels.ny() - 1 - static_cast<int>(down * labels.ny()));
    };
    for (int y = 1; y + 1 < picture.height(); ++y)
        for (int x = 1; x + 1 < picture.width(); ++x)
            if (labelAt(x - 1, y) != labelAt(x + 1, y) || labelAt(x, y - 1) != labelAt(x, y + 1))
                picture.setPixel(x, y, qRgb(200, 0, 60));
}

void sayScale(const ImportJob& job, const GrainMap& grains, Point shape)
{
    const Scene& scene = job.scene;
    const double spacing = latticeSpacing(scene.model, latticeOf(scene.model, scene.grid));
    const double perSpacing = spacing * std::sqrt(shape.x * shape.y / scene.grid.area());
    job.say(
        grains.isInMicrometres
            ? phrase("Scale: one lattice constant stands for %1 µm of the map.",
                     {toText(perSpacing, 3)})
            : phrase("Scale: one lattice constant stands for %1 pixels.", {toText(perSpacing, 3)}));
}

} // namespace

void placeGrains(const ImportJob& job, GrainMap grains)
{
    std::vector<int> areas = areasOf(grains.labels);
    std::erase(areas, 0);
    if (areas.empty())
        throw InputError(phrase("no grain was found in it."));
    std::ranges::sort(areas);
    showBoundaries(job, grains.labels);
    Scene& scene = job.scene;
    const Lattice& lattice = latticeOf(scene.model, scene.grid);
    const auto pixels = static_cast<double>(grains.labels.size());
    const auto atomsIn = [&, atom = lattice.volumePerAtom(latticeSpacing(scene.model, lattice))](
                             int area) { return area / pixels * scene.grid.area() / atom; };
    const int median = areas[areas.size() / 2];
    // That of the smallest tenth, but a few specks must not ask for a huge grid.
    const int small = std::max(areas[areas.size() / 10], median / 3);
    const Point shape{grains.labels.nx() * grains.pixel.x, grains.labels.ny() * grains.pixel.y};
    job.proposeGrid(shape,
                    atomsIn(small) < fewestGrainAtoms ? enoughGrainAtoms / atomsIn(small) : 1);

    std::vector<std::string>& summary = job.report.summary;
    summary.insert(summary.begin(),
                   phrase("Grains: %1. Atoms per grain: %2 at the median.",
                          {std::to_string(areas.size()), toText(std::round(atomsIn(median)), 9)}));
    sayScale(job, grains, shape);
    std::rotate(summary.begin() + 1, summary.end() - 1, summary.end());
    if (const double liquid = 1 - std::accumulate(areas.begin(), areas.end(), 0.0) / pixels;
        liquid > 0)
        job.say(
            phrase("%1% of the map has no grain, and starts as liquid.", {percentText(liquid)}));
    const auto tooSmall =
        std::ranges::count_if(areas, [&](int area) { return atomsIn(area) < fewestGrainAtoms; });
    if (tooSmall > 0) {
        const std::string cause = phrase(
            "Grains that are too small to be crystals, with under %1 atoms: %2 of %3. They will "
            "melt or merge at once.",
            {toText(fewestGrainAtoms), std::to_string(tooSmall), std::to_string(areas.size())});
        if (atomsIn(small) >= fewestGrainAtoms)
            job.say(cause);
        else if (job.report.proposedGrid && !job.options.takesProposedGrid)
            warn(cause + ' ' +
                 phrase("Take a grid of %1 cells, or crop the map.",
                        {toText(job.report.proposedGrid->size())}));
        else
            warn(cause + ' ' + phrase("Crop the map, or take a larger grid."));
    }

    if (scene.model.lattice)
        job.say(phrase("The grains get the scene's lattice, \"%1\".", {lattice.name}));
    const double period = lattice.period();
    const auto neighbours = neighboursOf(grains.labels, grains.count, true);
    if (grains.angles.empty()) {
        grains.angles = dealAngles(neighbours, period, scene.seed);
        job.say(phrase("The file has no angles, so they are drawn from the scene's seed, %1.",
                       {std::to_string(scene.seed)}));
    }
    for (float& angle : grains.angles)
        angle = withinPeriod(angle, period);
    keepTiltedGrainsApart(job, grains, neighbours, period);
    sayOfLikeNeighbours(job, grains, neighbours, period);
    Field angles = Field::unfilled(grains.labels.grid());
    std::ranges::transform(grains.labels.values(), angles.values().begin(),
                           [&](int label) { return label < 0 ? -1 : grains.angles[label]; });
    job.beginWith(GrainMapFill{Raster(std::move(angles))});
    scene.view.view = "orientation";
}

} // namespace pfc
