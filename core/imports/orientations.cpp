#include "core/imports/orientations.h"

#include "core/analysis/grains.h"
#include "core/base/typical.h"

#include <Eigen/Geometry>

#include <algorithm>

namespace pfc {
namespace {

/// It takes the crystal's axes to the sample's.
using Rotation = Eigen::Quaternionf;
using Eigen::Vector3f;

constexpr auto oneDegree = static_cast<float>(degree);

Rotation turnAbout(const Vector3f& axis, float degrees)
{
    return Rotation(Eigen::AngleAxisf(degrees * oneDegree, axis.normalized()));
}

Rotation rotationOf(const std::array<float, 3>& euler)
{
    const float sum = (euler[0] + euler[2]) / 2;
    const float difference = (euler[0] - euler[2]) / 2;
    const float c = std::cos(euler[1] / 2);
    const float s = std::sin(euler[1] / 2);
    return {c * std::cos(sum), s * std::cos(difference), s * std::sin(difference),
            c * std::sin(sum)};
}

bool isMeasured(const Rotation& rotation)
{
    return !std::isnan(rotation.w());
}

class SymmetryGroup {
public:
    explicit SymmetryGroup(const CrystalSymmetry& symmetry)
    {
        for (int third = 0; third < (symmetry.isCubic ? 3 : 1); ++third)
            for (int flip = 0; flip < (symmetry.flips ? 2 : 1); ++flip)
                for (int step = 0; step < symmetry.fold; ++step)
                    turns.push_back(
                        turnAbout(Vector3f::Ones(), 120 * static_cast<float>(third)) *
                        turnAbout(Vector3f::UnitX(), 180 * static_cast<float>(flip)) *
                        turnAbout(Vector3f::UnitZ(), 360 * static_cast<float>(step) /
                                                         static_cast<float>(symmetry.fold)));
    }

    /// The equivalent of `rotation` that lies nearest to `reference`, and on its side of the
    /// sphere.
    Rotation nearest(const Rotation& rotation, const Rotation& reference) const
    {
        // No two equivalents are under 30° apart, so one that is within 14° is the nearest.
        constexpr float surelyNearest = 0.9925F;
        Rotation best = rotation;
        if (std::abs(rotation.dot(reference)) < surelyNearest) {
            const Rotation between = rotation.conjugate() * reference;
            best = rotation * std::ranges::max(turns, {}, [&](const Rotation& turn) {
                       return std::abs(turn.dot(between));
                   });
        }
        return best.dot(reference) < 0 ? Rotation(-best.coeffs()) : best;
    }

    /// In degrees. It is NaN if either is missing.
    float misorientation(const Rotation& one, const Rotation& other) const
    {
        const float chord = (nearest(one, other).coeffs() - other.coeffs()).norm();
        return 4 * std::asin(chord / 2) / oneDegree;
    }

    std::vector<Rotation> turns;
};

/// Sets of points or grains, with the mean orientation of each under its name.
struct OrientedSets {
    OrientedSets(std::vector<Rotation> rotations, const SymmetryGroup& symmetry)
        : means(std::move(rotations)), sets(means.size()), group(symmetry)
    {
    }

    void joinIfAlike(int one, int other, double leastAngle)
    {
        const auto [small, large] = sets.bySize(one, other);
        if (small == large || !(group.misorientation(means[small], means[large]) < leastAngle))
            return;
        sets.add(large, small);
        const float share =
            static_cast<float>(sets.size[small]) / static_cast<float>(sets.size[large]);
        means[large] = means[large].slerp(share, group.nearest(means[small], means[large]));
    }

    std::vector<Rotation> means;
    DisjointSets sets;
    const SymmetryGroup& group;
};

/// How the orientation changes along the rows and columns, where it does so by small steps.
struct Roughness {
    double scatter = 0; ///< the median step, in degrees
    double blur = 0;    ///< the pixels over which a step is spread. Noise has about a half
};

Roughness roughnessOf(const EulerMap& eulers, const SymmetryGroup& group)
{
    std::vector<float> steps;
    double slopes = 0;
    double bends = 0;
    const int stride = static_cast<int>(eulers.size() / 200'000 * 2 + 1);
    for (int index = 0; index < std::ssize(eulers) - 2 * eulers.nx(); index += stride)
        for (const int next : {1, eulers.nx()}) {
            const Rotation middle = rotationOf(eulers.values()[index + next]);
            const Rotation before = group.nearest(rotationOf(eulers.values()[index]), middle);
            const Rotation after =
                group.nearest(rotationOf(eulers.values()[index + 2 * next]), middle);
            const float step = group.misorientation(before, middle);
            const bool isInOneGrain = step < 10 && group.misorientation(after, middle) < 10;
            if (!isInOneGrain)
                continue;
            steps.push_back(step);
            slopes += (after.coeffs() - before.coeffs()).norm() / 2;
            bends += (after.coeffs() + before.coeffs() - 2 * middle.coeffs()).norm();
        }
    if (steps.empty() || bends == 0)
        return {};
    return {medianOf(std::move(steps)), slopes / bends};
}

constexpr double leastBlur = 1.5;

LabelMap joinNeighbours(const std::vector<Rotation>& points, GridSize size,
                        const SymmetryGroup& group, double leastAngle)
{
    DisjointSets sets(points.size());
    forEachPair(size, [&](int one, int other) {
        if (group.misorientation(points[one], points[other]) < leastAngle)
            sets.join(one, other);
    });
    return labelsOf(sets, size);
}

/// Across a blurred boundary all neighbours are alike, so the means of regions are compared, as the
/// analysis of a run does. That leaves bands along the boundaries, which are about an atom thick.
LabelMap joinAcrossBlur(const std::vector<Rotation>& points, GridSize size,
                        const SymmetryGroup& group, double leastAngle, double pointsPerAtom)
{
    OrientedSets regions(points, group);
    const auto step = [&](int one, int other) {
        return group.misorientation(points[one], points[other]);
    };
    const auto join = [&](int one, int other) {
        const double atoms =
            regions.sets.size[regions.sets.bySize(one, other).first] / pointsPerAtom;
        regions.joinIfAlike(one, other, leastGrainAngleFor(leastAngle * degree, atoms) / degree);
    };
    for (const auto& [one, other] :
         likeAcrossEdges(size, [&](int a, int b) { return step(a, b) < leastAngle; }))
        join(one, other);
    forPairsInOrder(size, leastAngle, step, join);
    LabelMap labels = labelsOf(regions.sets, size);
    wearDown(labels, std::sqrt(pointsPerAtom) / 2);
    const std::vector<int> areas = areasOf(labels);
    dropRegions(labels, [&](int n) { return areas[n] < 2 * pointsPerAtom; });
    return labels;
}

std::vector<Rotation> meansOf(const LabelMap& labels, int count,
                              const std::vector<Rotation>& points, const SymmetryGroup& group)
{
    std::vector<Eigen::Vector4d> sums(count, Eigen::Vector4d::Zero());
    const auto meanOf = [](const Eigen::Vector4d& sum) {
        return Rotation(Eigen::Vector4f(sum.normalized().cast<float>()));
    };
    for (std::size_t index = 0; index < points.size(); ++index)
        if (const int label = labels.values()[index]; label >= 0) {
            Eigen::Vector4d& sum = sums[label];
            sum += (sum.isZero() ? points[index] : group.nearest(points[index], meanOf(sum)))
                       .coeffs()
                       .cast<double>();
        }
    std::vector<Rotation> means(count);
    std::ranges::transform(sums, means.begin(), meanOf);
    return means;
}

/// Spreads the grains over all but the gaps in the measurements into which a disc of this radius
/// fits. Returns the share of the map that was such a gap, and is filled.
double fillNarrowGaps(LabelMap& labels, const std::vector<Rotation>& points, double radius)
{
    spreadLabels(labels);
    const GridArray<int> depth =
        stepsFrom(labels.grid(), [&](int index) { return isMeasured(points[index]); });
    const GridArray<int> fromWide =
        stepsFrom(labels.grid(), [&](int index) { return depth.values()[index] > radius; });
    double filled = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (isMeasured(points[index]))
            continue;
        if (fromWide.values()[index] <= 2 * radius)
            labels.values()[index] = -1;
        else
            ++filled;
    }
    return filled / static_cast<double>(points.size());
}

/// Grains that a gap or an edge of the map had parted.
void joinLikeGrains(LabelMap& labels, std::vector<Rotation>& means, const SymmetryGroup& group,
                    double leastAngle)
{
    const auto neighbours = neighboursOf(labels, static_cast<int>(means.size()), false);
    const auto acrossEdges = likeAcrossEdges(labels.grid(), [&](int one, int other) {
        const auto [low, high] = std::minmax(labels.values()[one], labels.values()[other]);
        return low >= 0 && group.misorientation(means[low], means[high]) < leastAngle;
    });
    OrientedSets grains(means, group);
    const std::vector<int> areas = areasOf(labels);
    std::ranges::copy(areas, grains.sets.size.begin());
    for (int grain = 0; grain < std::ssize(neighbours); ++grain)
        for (const int other : neighbours[grain])
            grains.joinIfAlike(grain, other, leastAngle);
    for (const auto& [one, other] : acrossEdges)
        grains.joinIfAlike(labels.values()[one], labels.values()[other], leastAngle);
    means.clear();
    std::vector<int> numbers(grains.means.size(), -1);
    for (int& label : labels.values()) {
        if (label < 0)
            continue;
        const int grain = grains.sets.of(label);
        if (numbers[grain] < 0) {
            numbers[grain] = static_cast<int>(means.size());
            means.push_back(grains.means[grain]);
        }
        label = numbers[grain];
    }
}

/// An axis of the crystal that may stand for the sample's normal.
struct NormalAxis {
    std::string_view name;
    int fold;
    Rotation frame; ///< it takes z to the axis, and x to a row of atoms across it
};

std::vector<NormalAxis> normalAxesOf(const CrystalSymmetry& symmetry)
{
    if (!symmetry.isCubic) // rows have no sense, so an odd axis counts double
        return {{"c", std::lcm(symmetry.fold, 2), Rotation::Identity()}};
    Eigen::Matrix3f diagonal;
    diagonal << Vector3f(1, -1, 0).normalized(), Vector3f(1, 1, -2).normalized(),
        Vector3f(1, 1, 1).normalized();
    return {{"⟨001⟩", 4, Rotation::Identity()}, {"⟨111⟩", 6, Rotation(diagonal)}};
}

/// The least tilt that takes such an axis onto the normal, and the turn about the normal that is
/// then left, both in degrees.
std::pair<float, float> tiltAndTurn(const Rotation& rotation, const NormalAxis& axis,
                                    const SymmetryGroup& group)
{
    const auto upright = [](const Rotation& q) { return q.w() * q.w() + q.z() * q.z(); };
    Rotation best = rotation * axis.frame;
    for (const Rotation& turn : group.turns)
        for (const Rotation& flip : {Rotation::Identity(), Rotation(0, 1, 0, 0)})
            if (const Rotation each = rotation * turn * axis.frame * flip;
                upright(each) > upright(best) + 1e-6F)
                best = each;
    // The range begins below 0, so that grains that scatter about 0 stay alike in any lattice.
    const float period = 360 / static_cast<float>(axis.fold);
    const float turn = 2 * std::atan2(best.z(), best.w()) / oneDegree;
    return {2 * std::acos(std::sqrt(std::min(upright(best), 1.0F))) / oneDegree,
            turn - period * std::floor((turn + 10) / period)};
}

void reduceToPlane(MeasuredGrains& grains, const std::vector<Rotation>& means,
                   const SymmetryGroup& group, const OrientationRule& rule)
{
    const std::vector<int> areas = areasOf(grains.map.labels);
    const double total = std::accumulate(areas.begin(), areas.end(), 0.0);
    double best = HUGE_VAL;
    for (const NormalAxis& axis : normalAxesOf(rule.symmetry)) {
        // An axis with the model's own symmetry is preferred by 10° of mean tilt.
        double cost = axis.fold == rule.fold ? 0 : 10;
        double tilted = 0;
        std::vector<float> angles;
        std::vector<bool> areTilted;
        for (std::size_t n = 0; n < means.size(); ++n) {
            const auto [tilt, turn] = tiltAndTurn(means[n], axis, group);
            cost += tilt * static_cast<double>(areas[n]) / total;
            tilted += tilt > mostTilt ? areas[n] / total : 0;
            angles.push_back(turn);
            areTilted.push_back(tilt > mostTilt);
        }
        if (cost >= best)
            continue;
        best = cost;
        grains.map.angles = std::move(angles);
        grains.map.areTilted = std::move(areTilted);
        grains.axis = axis.name;
        grains.axisFold = axis.fold;
        grains.tilted = tilted;
    }
}

} // namespace

bool isSmooth(const EulerMap& eulers, const CrystalSymmetry& symmetry)
{
    return roughnessOf(eulers, SymmetryGroup(symmetry)).blur > leastBlur;
}

MeasuredGrains grainsOfOrientations(const EulerMap& eulers, const OrientationRule& rule)
{
    const SymmetryGroup group(rule.symmetry);
    const GridSize size = eulers.grid();
    const bool isTiny = eulers.size() <= 1024; // then each point may be meant as a grain
    const Roughness roughness = isTiny ? Roughness() : roughnessOf(eulers, group);
    MeasuredGrains grains{.leastAngle = rule.leastAngle.value_or(std::max(
                              rule.usualAngle, std::min(std::round(4 * roughness.scatter), 10.0)))};
    std::vector<Rotation> points(eulers.size());
    std::ranges::transform(eulers.values(), points.begin(), rotationOf);

    LabelMap& labels = grains.map.labels;
    labels = rule.pointsPerAtom && roughness.blur > leastBlur
                 ? joinAcrossBlur(points, size, group, grains.leastAngle, *rule.pointsPerAtom)
                 : joinNeighbours(points, size, group, grains.leastAngle);
    for (std::size_t index = 0; index < points.size(); ++index)
        if (!isMeasured(points[index]))
            labels.values()[index] = -1;
    if (renumber(labels) == 0)
        return grains;
    const std::vector<int> areas = areasOf(labels);
    const int typical = typicalOf(areas, areas);
    dropRegions(labels, [&](int n) { return !isTiny && areas[n] < std::clamp(typical / 5, 1, 5); });
    std::vector<Rotation> means = meansOf(labels, renumber(labels), points, group);
    grains.filled = fillNarrowGaps(labels, points, std::max(std::sqrt(typical) / 4, 3.0));
    joinLikeGrains(labels, means, group, grains.leastAngle);
    grains.map.count = static_cast<int>(means.size());
    reduceToPlane(grains, means, group, rule);
    return grains;
}

} // namespace pfc
