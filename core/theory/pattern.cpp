#include "core/base/grid_array.h"
#include "core/theory/symmetric_waves.h"

#include <algorithm>
#include <complex>
#include <list>
#include <mutex>
#include <optional>
#include <set>
#include <utility>

namespace pfc {
namespace {

constexpr int mostRank = 4;
constexpr int phaseSteps = 144; ///< a multiple of each side of each grid

/// x → turn · x + shift, in cells of the grid.
struct Symmetry {
    std::array<CellIndex, mostRank> turn{};
    CellIndex shift{};

    CellIndex ofPoint(const CellIndex& x) const
    {
        CellIndex to = shift;
        for (int i = 0; i < mostRank; ++i)
            for (int j = 0; j < mostRank; ++j)
                to[i] += turn[i][j] * x[j];
        return to;
    }
    CellIndex ofWave(const CellIndex& periods) const
    {
        CellIndex to{};
        for (int i = 0; i < mostRank; ++i)
            for (int j = 0; j < mostRank; ++j)
                to[i] += turn[j][i] * periods[j];
        return to;
    }
};

struct Group {
    int dimensions = 0;
    std::vector<Point> basis; ///< of the waves
    std::vector<Symmetry> generators;
    CellIndex cells{1, 1, 1, 1};
    // The waves are the sums of up to `mostSteps` steps, with k up to `highest`.
    std::vector<CellIndex> steps;
    int mostSteps = 100;
    double highest = 0;
    CellIndex site{};

    Point waveOf(const CellIndex& index) const
    {
        Point k;
        for (std::size_t i = 0; i < basis.size(); ++i)
            k = k + index[i] * basis[i];
        return k;
    }
};

CellIndex negated(CellIndex index)
{
    for (int& periods : index)
        periods = -periods;
    return index;
}

/// The wave as a sum of small multiples of the basis, if it is one.
std::optional<CellIndex> indexOf(Point wave, const Group& group)
{
    constexpr int choices = 5;
    const auto count = static_cast<int>(std::lround(std::pow(choices, group.basis.size())));
    for (int code = 0; code < count; ++code) {
        CellIndex index{};
        for (int i = 0, rest = code; i < std::ssize(group.basis); ++i, rest /= choices)
            index[i] = rest % choices - choices / 2;
        if (norm(group.waveOf(index) - wave) < 1e-6)
            return index;
    }
    return std::nullopt;
}

/// Adds each way of mapping the rest of the basis onto first waves that keeps lengths and angles.
void addSymmetries(Group& group, Symmetry partial, std::size_t next)
{
    if (next == group.basis.size()) {
        group.generators.push_back(partial);
        return;
    }
    for (const CellIndex& step : group.steps) {
        partial.turn[next] = step;
        bool rigid = true;
        for (std::size_t i = 0; i <= next; ++i)
            rigid = rigid && std::abs(dot(group.waveOf(step), group.waveOf(partial.turn[i])) -
                                      dot(group.basis[next], group.basis[i])) < 1e-6;
        if (rigid)
            addSymmetries(group, partial, next + 1);
    }
}

std::optional<Group> groupOf(const std::vector<Point>& waves)
{
    Group group{.dimensions = 1};
    for (const Point wave : waves) {
        if (!indexOf(wave, group))
            group.basis.push_back(wave);
        if (group.basis.size() > mostRank)
            return std::nullopt;
        const CellIndex index = indexOf(wave, group).value_or(CellIndex{});
        group.steps.insert(group.steps.end(), {index, negated(index)});
        group.dimensions = std::max(group.dimensions, wave.z != 0 ? 3 : wave.y != 0 ? 2 : 1);
    }
    addSymmetries(group, {}, 0);
    // Each side has four cells for each period of the shortest wave, which makes ψ⁴ exact.
    const std::size_t rank = group.basis.size();
    std::fill_n(group.cells.begin(), rank, std::array{48, 36, 24, 12}.at(rank - 1));
    group.highest = std::array{11.0, 8.0, 5.5, 6.0}.at(rank - 1) + 1e-6;
    if (std::ssize(group.basis) > group.dimensions)
        group.mostSteps = 3; // a quasicrystal's waves lie densely
    return group;
}

/// In rising order of k.
std::vector<Pattern::Wave> wavesOf(const Group& group)
{
    std::set<CellIndex> seen{CellIndex{}};
    std::vector<CellIndex> front{CellIndex{}};
    for (int round = 0; round < group.mostSteps && !front.empty(); ++round) {
        for (const CellIndex& from : std::exchange(front, {})) {
            for (CellIndex index : group.steps) {
                bool fits = true;
                for (int i = 0; i < mostRank; ++i) {
                    index[i] += from[i];
                    fits = fits && 2 * std::abs(index[i]) < group.cells[i];
                }
                if (fits && norm(group.waveOf(index)) <= group.highest && seen.insert(index).second)
                    front.push_back(index);
            }
        }
    }
    std::vector<Pattern::Wave> waves;
    for (const CellIndex& index : seen)
        if (index > negated(index))
            waves.push_back({index, group.waveOf(index)});
    std::ranges::stable_sort(
        waves, {}, [](const Pattern::Wave& wave) { return std::lround(1e6 * norm(wave.k)); });
    return waves;
}

CellIndex pointAt(int place, const CellIndex& cells)
{
    CellIndex x{};
    for (int i = 0; i < mostRank; place /= cells[i++])
        x[i] = place % cells[i];
    return x;
}

void findOrbits(Pattern& pattern, const Group& group)
{
    const int points = group.cells[0] * group.cells[1] * group.cells[2] * group.cells[3];
    pattern.orbitOf.assign(points, -1);
    std::vector<double> shares;
    for (int start = 0; start < points; ++start) {
        if (pattern.orbitOf[start] >= 0)
            continue;
        const int orbit = pattern.orbitOf[start] = static_cast<int>(shares.size());
        std::vector<int> members{start};
        for (std::size_t n = 0; n < members.size(); ++n) {
            const CellIndex x = pointAt(members[n], group.cells);
            for (const Symmetry& symmetry : group.generators)
                if (const int image = pattern.placeOf(symmetry.ofPoint(x));
                    std::exchange(pattern.orbitOf[image], orbit) < 0)
                    members.push_back(image);
        }
        shares.push_back(static_cast<double>(members.size()) / points);
    }
    pattern.weights = Eigen::Map<Eigen::VectorXd>(shares.data(), std::ssize(shares));
    pattern.site = pattern.orbitOf[pattern.placeOf(group.site)];
}

/// The mean of one wave's cosine over each orbit.
Eigen::VectorXd meansOverOrbits(const Pattern& pattern, const CellIndex& periods)
{
    static const Eigen::ArrayXd cosines =
        (Eigen::ArrayXd::LinSpaced(phaseSteps, 0, phaseSteps - 1) *
         (2 * std::numbers::pi / phaseSteps))
            .cos();
    Eigen::VectorXd sums = Eigen::VectorXd::Zero(pattern.weights.size());
    for (int place = 0; place < std::ssize(pattern.orbitOf); ++place) {
        const CellIndex x = pointAt(place, pattern.cells);
        int phase = 0;
        for (int i = 0; i < mostRank; ++i)
            phase += periods[i] * x[i] * (phaseSteps / pattern.cells[i]);
        sums[pattern.orbitOf[place]] += cosines[wrap(phase, phaseSteps)];
    }
    return sums.cwiseQuotient(pattern.weights) / static_cast<double>(pattern.orbitOf.size());
}

Pattern patternFor(const Group& group)
{
    Pattern pattern{.dimensions = group.dimensions, .cells = group.cells, .waves = wavesOf(group)};
    findOrbits(pattern, group);
    std::set<CellIndex> seen;
    for (const auto& [index, k] : pattern.waves) {
        if (!seen.insert(index).second)
            continue;
        for (std::vector<CellIndex> star{index}; !star.empty();) {
            const CellIndex member = star.back();
            star.pop_back();
            for (const Symmetry& symmetry : group.generators)
                if (const CellIndex image = symmetry.ofWave(member); seen.insert(image).second)
                    star.push_back(image);
        }
        const Eigen::VectorXd wave = meansOverOrbits(pattern, index);
        const double square = pattern.weights.dot(wave.cwiseAbs2());
        if (square < 1e-9) // the symmetry forbids it
            continue;
        pattern.values.conservativeResize(wave.size(), pattern.values.cols() + 1);
        pattern.values.rightCols(1) = wave / std::sqrt(square);
        pattern.stars.push_back(k);
    }
    pattern.firstStar = static_cast<int>(
        std::ranges::min_element(pattern.stars, {}, [](Point k) { return std::abs(norm(k) - 1); }) -
        pattern.stars.begin());
    return pattern;
}

} // namespace

int Pattern::placeOf(const CellIndex& index) const
{
    int place = 0;
    for (int i = mostRank - 1; i >= 0; --i)
        place = place * cells[i] + wrap(index[i], cells[i]);
    return place;
}

std::vector<double> Pattern::spectrumOf(const Eigen::VectorXd& u) const
{
    const int points = static_cast<int>(orbitOf.size());
    std::vector<std::complex<double>> all(points);
    std::ranges::transform(orbitOf, all.begin(), [&](int orbit) { return u[orbit] / points; });
    // The grid is too small to repay a plan of FFTW's. Each round transforms along the first axis,
    // and makes that the last.
    for (const int side : cells) {
        std::vector<std::complex<double>> phases(side);
        for (int n = 0; n < side; ++n)
            phases[n] = std::polar(1.0, 2 * std::numbers::pi * n / side);
        const int lines = points / side;
        std::vector<std::complex<double>> next(points);
        for (int line = 0; line < lines; ++line)
            for (int mode = 0; mode < side; ++mode)
                for (int n = 0; n < side; ++n)
                    next[line + lines * mode] += all[n + side * line] * phases[mode * n % side];
        all = std::move(next);
    }
    std::vector<double> cosines(points);
    std::ranges::transform(all, cosines.begin(), [](std::complex<double> h) { return h.real(); });
    return cosines;
}

const Pattern* patternOf(const std::vector<Point>& waves)
{
    static std::mutex mutex;
    static std::list<std::pair<std::vector<Point>, std::optional<Pattern>>> made;
    const std::scoped_lock lock(mutex);
    auto found = std::ranges::find(made, waves, &decltype(made)::value_type::first);
    if (found == made.end()) {
        const std::optional<Group> group = groupOf(waves);
        found = made.emplace(made.end(), waves,
                             group ? std::optional(patternFor(*group)) : std::nullopt);
    }
    return found->second ? &*found->second : nullptr;
}

const Pattern& hcpPattern()
{
    static const Pattern hcp = [] {
        // The origin is a centre of inversion.
        constexpr double q = 2 * std::numbers::pi / hcpSpacing;
        constexpr double root = std::numbers::inv_sqrt3;
        Pattern pattern = patternFor(
            {.dimensions = 3,
             .basis = {{q, q * root}, {0, 2 * q * root}, {0, 0, q / 1.6}},
             .generators = {{{{{0, -1, 0}, {1, -1, 0}, {0, 0, 1}}}},
                            {{{{0, 1, 0}, {1, 0, 0}, {0, 0, 1}}}, {0, 0, 18}},
                            {{{{1, 0, 0}, {0, 1, 0}, {0, 0, -1}}}, {0, 0, 18}},
                            {{{{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}}}}},
             .cells = {24, 24, 36, 1},
             .steps = {{1}, {-1}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}, {0, 0, 1}, {0, 0, -1}},
             .highest = 4.5,
             .site = {8, 16, 9}});
        pattern.freeHeight = true;
        return pattern;
    }();
    return hcp;
}

std::vector<Point> stripeWaves()
{
    return {{1, 0}};
}

std::vector<Point> triangularWaves()
{
    return {{0, 1}, rotated({0, 1}, 120 * degree), rotated({0, 1}, 240 * degree)};
}

std::vector<Point> bccWaves()
{
    constexpr double h = std::numbers::sqrt2 / 2;
    return {{h, h, 0}, {h, -h, 0}, {0, h, h}, {0, h, -h}, {h, 0, h}, {-h, 0, h}};
}

std::vector<Point> fccWaves()
{
    constexpr double h = std::numbers::inv_sqrt3;
    return {{h, h, h}, {-h, h, h}, {h, -h, h}, {h, h, -h}};
}

} // namespace pfc
