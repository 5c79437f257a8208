// Grains from a map of measured orientations, or from an array.
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/imports/flat_colours.h"
#include "core/imports/import_job.h"
#include "core/imports/orientations.h"
#include "core/io/npy.h"

#include <QColor>

namespace pfc {
namespace {

constexpr float unmeasured = std::numeric_limits<float>::quiet_NaN();
/// No angle in radians is larger, but for rounding.
constexpr double fullTurn = 6.3;

QRgb colourOfTurn(double turns)
{
    return std::isfinite(turns)
               ? QColor::fromHsvF(static_cast<float>(turns - std::floor(turns)), 0.6F, 0.95F).rgb()
               : qRgb(0, 0, 0);
}

/// By the direction that the sample's x has in the crystal, so that equivalent angles look alike.
QRgb colourOfOrientation(Point euler, const CrystalSymmetry& symmetry)
{
    const Point x = rotated(rotated(rotated({1, 0, 0}, -euler.x), -euler.y, {1, 0, 0}), -euler.z);
    std::array parts{std::abs(x.x), std::abs(x.y), std::abs(x.z)};
    if (symmetry.isCubic) {
        std::ranges::sort(parts);
        parts = {parts[2] - parts[1], parts[1] - parts[0], parts[0]};
    } else {
        const double round = std::cos(std::lcm(symmetry.fold, 2) * std::atan2(x.y, x.x));
        parts = {parts[2], (1 - parts[2]) * (1 + round), (1 - parts[2]) * (1 - round)};
    }
    const auto level = [most = std::ranges::max(parts)](double part) {
        return static_cast<int>(255 * std::sqrt(std::max(part, 0.0) / most));
    };
    return qRgb(level(parts[0]), level(parts[1]), level(parts[2]));
}

/// Returns radians for one of the file's units.
double chooseAngleUnit(const ImportJob& job, bool seemRadians)
{
    return job.offerUnits({ImportUnit::Degrees, ImportUnit::Radians},
                          seemRadians ? ImportUnit::Radians : ImportUnit::Degrees) ==
                   ImportUnit::Radians
               ? 1
               : degree;
}

void warnOfRadians(const ImportJob& job)
{
    if (!job.options.unit)
        warn(phrase("No angle is larger than 2π, so they are taken as radians. If they are not, "
                    "set the unit to degrees."));
}

MeasuredGrains joinIntoGrains(const ImportJob& job, const EulerMap& eulers, OrientationRule rule)
{
    rule.fold = latticeOf(job.scene.model, job.scene.grid).fold;
    rule.leastAngle = job.options.leastAngle;
    MeasuredGrains grains = grainsOfOrientations(eulers, rule);
    job.report.leastAngle = grains.leastAngle;
    job.say(
        phrase("Neighbouring points are one grain if they differ by under %1°, the least angle.",
               {toText(grains.leastAngle)}));
    if (grains.filled > 0)
        job.say(phrase("%1% of the map has no orientation, and is filled from its neighbours.",
                       {percentText(grains.filled)}));
    return grains;
}

GrainMap grainsOfLabels(const ImportJob& job, const ExactField& values)
{
    job.offerUnits({ImportUnit::Degrees, ImportUnit::Radians}, std::nullopt);
    job.say(phrase("The array holds integers, which are taken as the labels of grains. If they are "
                   "angles, set the unit to degrees."));
    // As a picture, it gets the same rule for a label that only draws the boundaries.
    const double low = std::ranges::min(values.values());
    Pixels pixels{GridArray<Pixel>::unfilled(values.grid())};
    std::ranges::transform(values.values(), pixels.values.values().begin(), [=](double value) {
        const auto label = static_cast<std::uint64_t>(std::min(value - low, 1e14));
        return Pixel{static_cast<std::uint16_t>(label), static_cast<std::uint16_t>(label >> 16U),
                     static_cast<std::uint16_t>(label >> 32U), 0xFFFF};
    });
    std::optional<LabelMap> labels =
        hasFlatColours(pixels) ? regionsOfFlatColour(pixels) : std::nullopt;
    if (!labels)
        throw InputError(phrase("its integers are no labels of grains. If they are angles, set the "
                                "unit to degrees. If they are a picture, save it as one."));
    const int count = renumber(*labels);
    return {std::move(*labels), count};
}

/// The commonest phase, unless another is asked for.
int choosePhase(const ImportJob& job, const EbsdMap& map)
{
    std::vector<std::string> names;
    std::vector<int> numbers;
    std::vector<int> indices;
    double indexed = 0;
    for (int n = 0; n < std::ssize(map.phases); ++n) {
        const EbsdPhase& phase = map.phases[n];
        if (phase.points == 0)
            continue;
        const bool isOwnName = !phase.name.empty() &&
                               std::ranges::count(map.phases, phase.name, &EbsdPhase::name) == 1;
        names.push_back(isOwnName ? phase.name : std::to_string(phase.number));
        numbers.push_back(phase.number);
        indices.push_back(n);
        indexed += static_cast<double>(phase.points);
    }
    if (indices.empty())
        throw InputError(phrase("none of its points is indexed."));
    const auto pointsOf = [&](int n) { return static_cast<double>(map.phases[n].points); };
    const int commonest =
        static_cast<int>(std::ranges::max_element(indices, {}, pointsOf) - indices.begin());
    const int chosen = job.offerPhases(names, numbers, commonest);
    if (names.size() > 1) {
        std::string shares;
        for (std::size_t n = 0; n < names.size(); ++n)
            shares += (n > 0 ? ", " : "") + names[n] + " (" +
                      percentText(pointsOf(indices[n]) / indexed) + "%)";
        job.say(phrase("Its phases are %1. The phase %2 is taken, and the others count as gaps.",
                       {shares, names[chosen]}));
    }
    return indices[chosen];
}

void sayHowItWasReduced(const ImportJob& job, const MeasuredGrains& grains)
{
    job.say(phrase("Each grain is tilted until its nearest %1 axis is normal to the map, and its "
                   "turn about that axis is its angle.",
                   {grains.axis}));
    const std::string tilted =
        phrase("This suits %1% of the sample badly, which needs a tilt of over %2°.",
               {percentText(grains.tilted), toText(mostTilt)});
    if (grains.tilted > 0.5)
        warn(phrase("The sample has no strong texture: %1% of it is tilted by over %2°. The grains "
                    "keep their shapes, but not their misorientations.",
                    {percentText(grains.tilted), toText(mostTilt)}));
    else
        job.say(tilted);
    if (const int fold = latticeOf(job.scene.model, job.scene.grid).fold; fold != grains.axisFold)
        job.say(phrase("That axis is %1-fold and the model's lattice %2-fold, so large "
                       "misorientations change.",
                       {std::to_string(grains.axisFold), std::to_string(fold)}));
}

} // namespace

GrainMap grainsOfArray(const ImportJob& job)
{
    NumberMap map = readNpyMap(job.file, Raster::mostValues);
    if (map.values.grid().nz > 1 || map.values.ny() < 2)
        throw InputError(phrase("its shape is %1, but a map of grains must be (ny, nx).",
                                {shapeText(map.values.grid())}));
    double largest = 0;
    bool areRound = true; // as degrees are that a person has typed
    for (const double value : map.values.values()) {
        largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
        areRound = areRound && !(std::abs(std::remainder(value, 0.1)) > 1e-5);
    }
    const Lattice& lattice = latticeOf(job.scene.model, job.scene.grid);
    const bool areLabels = map.isWhole && !job.options.unit;
    const double period = areLabels            ? std::numbers::phi
                          : largest > fullTurn ? lattice.period()
                                               : lattice.period() * degree;
    const QSize size(map.values.nx(), map.values.ny());
    job.showFile(size, {1, 1}, [&](int x, int y) {
        return colourOfTurn(map.values(x, size.height() - 1 - y) / period);
    });
    const ExactField values = partOf(std::move(map.values), job.offerCrop(size));
    if (areLabels)
        return grainsOfLabels(job, values);

    const auto eulersIn = [&](double unit) {
        EulerMap eulers = EulerMap::unfilled(values.grid());
        std::ranges::transform(values.values(), eulers.values().begin(), [=](double value) {
            return std::array{static_cast<float>(std::remainder(unit * value, 360 * degree)), 0.0F,
                              0.0F};
        });
        return eulers;
    };
    const double atom = lattice.sites().volumePerAtom(latticeSpacing(job.scene.model, lattice));
    const OrientationRule rule{.symmetry = {lattice.fold, false, false},
                               .usualAngle = job.scene.analysis.angleIn(job.scene.grid),
                               .pointsPerAtom = atom / (job.scene.grid.dx * job.scene.grid.dy)};
    // Our own export is smooth, and is in degrees also where all its angles are small.
    const bool isDoubtful = largest > 0 && largest < fullTurn;
    const bool seemRadians = isDoubtful && !areRound && !isSmooth(eulersIn(degree), rule.symmetry);
    if (seemRadians)
        warnOfRadians(job);
    else if (isDoubtful && !job.options.unit)
        warn(phrase("No angle is larger than 2π, but they are taken as degrees. If they are not, "
                    "set the unit to radians."));
    else if (!job.options.unit)
        job.say(phrase("The values are taken as angles in degrees."));
    return joinIntoGrains(job, eulersIn(chooseAngleUnit(job, seemRadians)), rule).map;
}

GrainMap grainsOfEbsd(const ImportJob& job)
{
    EbsdMap map = readEbsd(job.file, job.options.page);
    job.offerPages(map.layers, 1);
    const QSize size(map.eulers.nx(), map.eulers.ny());
    float largest = 0;
    float largestTilt = 0;
    for (std::size_t index = 0; index < map.eulers.size(); ++index)
        if (const auto& [first, tilt, last] = map.eulers.values()[index];
            map.phaseOf.values()[index] >= 0) {
            largest = std::max({largest, std::abs(first), std::abs(last)});
            largestTilt = std::max(largestTilt, std::abs(tilt));
        }
    // Some programs write one format with the unit of the other.
    const bool seemRadians = map.inDegrees ? largest > 2 && largest < fullTurn && largestTilt > 0 &&
                                                 largestTilt < fullTurn / 2
                                           : std::max(largest, largestTilt) < 2 * fullTurn;
    if (seemRadians && map.inDegrees)
        warnOfRadians(job);
    else if (!seemRadians && !map.inDegrees && !job.options.unit)
        warn(phrase("An .ang should hold radians, but its angles are too large for that, and are "
                    "taken as degrees."));
    const auto unit = static_cast<float>(chooseAngleUnit(job, seemRadians));
    job.showFile(size, map.step, [&](int x, int y) {
        const auto& [first, tilt, last] = map.eulers(x, size.height() - 1 - y);
        const std::int8_t own = map.phaseOf(x, size.height() - 1 - y);
        return own < 0 ? qRgb(0, 0, 0)
                       : colourOfOrientation(
                             unit * Point{first, tilt, last},
                             map.phases[static_cast<std::uint8_t>(own)].symmetry.value_or(
                                 CrystalSymmetry()));
    });
    const int phase = choosePhase(job, map);
    for (std::size_t index = 0; index < map.eulers.size(); ++index) {
        std::array<float, 3>& euler = map.eulers.values()[index];
        euler = {map.phaseOf.values()[index] == phase ? unit * euler[0] : unmeasured,
                 unit * euler[1], unit * euler[2]};
    }
    const std::optional<CrystalSymmetry> symmetry = map.phases[phase].symmetry;
    if (!symmetry)
        job.say(phrase("The file gives no symmetry for this phase, so it is taken as cubic."));
    job.say(map.isHexagonal
                ? phrase("The map has %1 points on a hexagonal grid.", {toText(map.eulers.grid())})
                : phrase("The map has %1 points on a square grid.", {toText(map.eulers.grid())}));
    MeasuredGrains grains = joinIntoGrains(job, partOf(std::move(map.eulers), job.offerCrop(size)),
                                           {.symmetry = symmetry.value_or(CrystalSymmetry()),
                                            .usualAngle = map.isOwn ? leastAngleRange.lowest : 5});
    if (grains.map.count > 0)
        sayHowItWasReduced(job, grains);
    grains.map.pixel = map.step;
    grains.map.isInMicrometres = true;
    return std::move(grains.map);
}

} // namespace pfc
