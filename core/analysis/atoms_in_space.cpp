#include "core/analysis/atoms.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"
#include "core/crystal/bins.h"

#include <algorithm>

namespace pfc {

namespace {

/// Closer extrema are ripples on one atom.
constexpr double sameAtom = 3.5;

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

} // namespace

std::vector<Atom> findAtomsInSpace(const Snapshot& snapshot)
{
    const Box& box = snapshot.box;
    const Field& psi = snapshot.psi();
    const auto sign = static_cast<float>(habitOf(snapshot.model, box).sign);
    const auto level =
        static_cast<float>(sign * snapshot.model.psi0 + snapshot.model.equivalent().amplitude());
    std::vector<std::vector<Point>> layers(box.nz);
    parallelFor(box.nz, [&](int k) {
        std::vector<char> marks(box.nx);
        for (int j = 0; j < box.ny; ++j) {
            std::array<const float*, 9> rows{};
            for (int n = 0; n < 9; ++n)
                rows[n] =
                    psi.row(wrap(j + n % 3 - 1, box.ny) + box.ny * wrap(k + n / 3 - 1, box.nz));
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

} // namespace pfc
