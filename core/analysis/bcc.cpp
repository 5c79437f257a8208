#include "core/analysis/bcc.h"

#include "core/analysis/bins.h"
#include "core/base/parallel.h"
#include "core/base/vectorised.h"

#include <algorithm>

namespace pfc {

namespace {

/// The second neighbours lie at 8.9, and the third at 12.6.
constexpr double shellReach = 11.8;
/// Closer extrema are ripples on one atom.
constexpr double sameAtom = 3.5;

struct Near {
    double distance2;
    int atom;
    Point vector;
};

/// Marks the cells of a row that stand out, and above their six nearest neighbours but those along
/// x.
PFC_INLINE void markPeaks(const std::array<const float*, 9>& rows, float sign, float level, int nx,
                          char* __restrict marks)
{
    const float* own = rows[4];
    const std::array around{rows[1], rows[3], rows[5], rows[7]};
    for (int i = 0; i < nx; ++i)
        marks[i] = static_cast<char>(
            sign * own[i] >=
            std::max(std::max(level, std::max(sign * around[0][i], sign * around[1][i])),
                     std::max(sign * around[2][i], sign * around[3][i])));
}

/// Its offset in cells, if cell i of the middle row is the highest of 27. Of equal ones, the first
/// wins.
std::optional<Point> topAt(const std::array<const float*, 9>& rows, float sign, int i, int nx)
{
    const std::array columns{i > 0 ? i - 1 : nx - 1, i, i + 1 < nx ? i + 1 : 0};
    const float own = rows[4][i];
    for (int n = 12; n < 39; ++n)
        if (const float other = rows[n / 3 % 9][columns[n % 3]];
            sign * other > sign * own || (other == own && n % 27 < 13))
            return std::nullopt;
    const auto offset = [=](double before, double after) {
        const double bend = 2.0 * own - before - after;
        return bend == 0 ? 0 : (after - before) / (2 * bend);
    };
    return Point{offset(rows[4][columns[0]], rows[4][columns[2]]), offset(rows[3][i], rows[5][i]),
                 offset(rows[1][i], rows[7][i])};
}

CubeAxes axesOf(std::span<const Near> outer)
{
    const auto axisThrough = [&](Point one) {
        const Point both = one - std::ranges::min(outer, {}, [&](const Near& other) {
                                     return dot(other.vector, one);
                                 }).vector;
        return (1 / norm(both)) * both;
    };
    const Point first = axisThrough(outer[0].vector);
    const Point second = axisThrough(std::ranges::min(outer, {}, [&](const Near& other) {
                                         return std::abs(dot(other.vector, first));
                                     }).vector);
    const Point third = (1 / norm(cross(first, second))) * cross(first, second);
    return {first, cross(third, first), third};
}

/// The adaptive common-neighbour test, by the number of bonds within the shell.
void classify(Atom& atom, Shell& shell, std::vector<Near>& near)
{
    shell.count = static_cast<int>(std::min<std::size_t>(near.size(), 14));
    std::ranges::partial_sort(near, near.begin() + shell.count, {}, &Near::distance2);
    double edge = 0;
    for (int n = 0; n < shell.count; ++n) {
        shell.atoms[n] = near[n].atom;
        edge +=
            std::sqrt(near[n].distance2) * (n < 8 ? 2 * std::numbers::inv_sqrt3 : 1) / shell.count;
    }
    const double bond2 = std::pow(1.207 * edge, 2);
    atom.coordination = static_cast<int>(
        std::ranges::count_if(near, [=](const Near& other) { return other.distance2 < bond2; }));
    if (shell.count < 14)
        return;
    std::array<int, 14> bonds{};
    for (int a = 0; a < 14; ++a) {
        for (int b = 0; b < a; ++b) {
            const Point apart = near[a].vector - near[b].vector;
            const int bonded = dot(apart, apart) < bond2 ? 1 : 0;
            bonds[a] += bonded;
            bonds[b] += bonded;
        }
    }
    if (std::ranges::count(bonds, 6) != 8 || std::ranges::count(bonds, 4) != 6)
        return;
    std::array<Near, 6> outer{};
    for (int n = 0, found = 0; n < 14; ++n)
        if (bonds[n] == 4)
            outer.at(found++) = near[n];
    atom.order = Order::Bcc;
    atom.area = static_cast<float>(edge * edge * edge / 2);
    shell.axes = axesOf(outer);
}

/// The least turn that takes one cube into another.
struct Turn {
    double trace = 0;
    std::array<int, 3> order{}; ///< the edge of the second that each edge of the first goes to
};

Turn leastTurn(const CubeAxes& a, const CubeAxes& b)
{
    Turn least;
    std::array order{0, 1, 2};
    do {
        const double trace = std::abs(dot(a[0], b[order[0]])) + std::abs(dot(a[1], b[order[1]])) +
                             std::abs(dot(a[2], b[order[2]]));
        if (trace > least.trace)
            least = {trace, order};
    } while (std::next_permutation(order.begin(), order.end()));
    return least;
}

} // namespace

double angleBetween(const CubeAxes& a, const CubeAxes& b)
{
    return std::acos(std::min((leastTurn(a, b).trace - 1) / 2, 1.0));
}

Point axisOfTurn(const CubeAxes& axes)
{
    // Each of the box's axes turns into the nearest edge. The sum of the cross products of the
    // two is the axis, times twice the sine of the angle.
    const Turn turn = leastTurn(boxAxes, axes);
    Point sum;
    for (int n = 0; n < 3; ++n) {
        const Point edge = axes[turn.order[n]];
        sum = sum + std::copysign(1.0, dot(boxAxes[n], edge)) * cross(boxAxes[n], edge);
    }
    return norm(sum) > 0 ? (1 / norm(sum)) * sum : boxAxes[2];
}

std::vector<Atom> findAtomsInSpace(const Snapshot& snapshot)
{
    const Box& box = snapshot.box;
    const auto sign = static_cast<float>(snapshot.model.atomSign());
    const auto level = static_cast<float>(sign * snapshot.model.psi0 +
                                          std::sqrt(std::max(-snapshot.model.r, 0.02)));
    std::vector<std::vector<Point>> layers(box.nz);
    parallelFor(box.nz, [&](int k) {
        std::vector<char> marks(box.nx);
        for (int j = 0; j < box.ny; ++j) {
            std::array<const float*, 9> rows{};
            for (int n = 0; n < 9; ++n)
                rows[n] = snapshot.psi.row(wrap(j + n % 3 - 1, box.ny) +
                                           box.ny * wrap(k + n / 3 - 1, box.nz));
            vectorised<markPeaks>(rows, sign, level, box.nx, marks.data());
            for (auto mark = marks.begin(); (mark = std::find(mark, marks.end(), 1)) != marks.end();
                 ++mark) {
                const int i = static_cast<int>(mark - marks.begin());
                if (const std::optional<Point> top = topAt(rows, sign, i, box.nx))
                    layers[k].push_back(box.position(std::fmod(i + top->x + box.nx, box.nx),
                                                     std::fmod(j + top->y + box.ny, box.ny),
                                                     std::fmod(k + top->z + box.nz, box.nz)));
            }
        }
    });
    std::vector<Point> peaks;
    for (const std::vector<Point>& layer : layers)
        peaks.insert(peaks.end(), layer.begin(), layer.end());
    const Bins bins(peaks, box, sameAtom);
    std::vector<Atom> atoms;
    for (int n = 0; n < std::ssize(peaks); ++n) {
        bool first = true;
        bins.forNear(peaks[n], [&](int other, Point) { first = first && other >= n; });
        if (first)
            atoms.push_back({peaks[n]});
    }
    return atoms;
}

std::vector<Shell> classifyBcc(std::vector<Atom>& atoms, const Box& box)
{
    std::vector<Point> places(atoms.size());
    std::ranges::transform(atoms, places.begin(), &Atom::position);
    const Bins bins(places, box, shellReach);
    std::vector<Shell> shells(atoms.size());
    std::vector<std::vector<Near>> scratch(slotCount());
    parallelForSlots(static_cast<int>(atoms.size()), 256, [&](int n, int slot) {
        std::vector<Near>& near = scratch[slot];
        near.clear();
        bins.forNear(places[n], [&](int other, Point vector) {
            if (dot(vector, vector) > 1)
                near.push_back({dot(vector, vector), other, vector});
        });
        classify(atoms[n], shells[n], near);
    });
    return shells;
}

} // namespace pfc
