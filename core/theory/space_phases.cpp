#include "core/theory/space_phases.h"

#include "core/theory/least_squares.h"
#include "core/theory/one_mode.h"

#include <algorithm>
#include <atomic>
#include <mutex>

// Against s = ψ₀/√−r, a structure's gain over the liquid, (f − f_liquid)/r², changes little with r.

namespace pfc {

namespace {

constexpr int structures = 5;
constexpr std::array tableDepths{0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.72, 0.85, 1.0};
constexpr std::array tableDensities{0.0,  0.1,  0.2,   0.28,  0.36, 0.42,  0.48, 0.52,
                                    0.56, 0.59, 0.615, 0.635, 0.65, 0.663, 0.68};

/// (gain, its slope) at each density, and NaN where the structure melts or is far from stable.
using Gains = std::array<Point, tableDensities.size()>;

std::array<std::array<Gains, tableDepths.size()>, structures> gainTable;
std::atomic<bool> tableIsReady = false;

Gains gainsAt(int structure, double r)
{
    const double depth = std::clamp(-r, tableDepths.front(), tableDepths.back());
    const auto first = std::clamp<std::ptrdiff_t>(std::ranges::lower_bound(tableDepths, depth) -
                                                      tableDepths.begin() - 2,
                                                  0, tableDepths.size() - 4);
    Gains gains{};
    for (auto row = first; row < first + 4; ++row) {
        double weight = 1;
        for (auto other = first; other < first + 4; ++other)
            weight *= other == row
                          ? 1
                          : (depth - tableDepths[other]) / (tableDepths[row] - tableDepths[other]);
        for (std::size_t n = 0; n < gains.size(); ++n)
            gains[n] = gains[n] + weight * gainTable[structure][row][n];
    }
    return gains;
}

/// The gain of one structure at one r, as a function of s. It is NaN where there is none.
class GainCurve {
public:
    GainCurve(int structure, double r) : structure_(static_cast<Structure>(structure))
    {
        if (tableIsReady)
            gains_ = gainsAt(structure, r);
    }

    double operator()(double s) const
    {
        if (!gains_) {
            const std::optional<double> f =
                structure_ == Structure::Stripes ? one_mode::stripeEnergy(-1, s)
                : structure_ == Structure::Rods  ? one_mode::triangularEnergy(-1, s)
                : structure_ == Structure::Bcc   ? one_mode::bccEnergy(-1, s)
                                                 : std::nullopt;
            return f.value_or(NAN) - one_mode::liquidEnergy(-1, s);
        }
        const std::size_t n = std::ranges::upper_bound(tableDensities, s) - tableDensities.begin();
        if (n == 0 || n == tableDensities.size())
            return NAN;
        const double step = tableDensities[n] - tableDensities[n - 1];
        const double t = (s - tableDensities[n - 1]) / step;
        const Point low = (*gains_)[n - 1];
        const Point high = (*gains_)[n];
        return std::lerp(low.x, high.x, t * t * (3 - 2 * t)) +
               step * t * (1 - t) * ((1 - t) * low.y - t * high.y);
    }

private:
    Structure structure_;
    std::optional<Gains> gains_;
};

} // namespace

void refineSpacePhases()
{
    static std::once_flag once;
    std::call_once(once, [] {
        constexpr std::array lightest{0.0, 0.1, 0.42, 0.48, 0.52};
        for (int structure = 0; structure < structures; ++structure) {
            for (std::size_t row = 0; row < tableDepths.size(); ++row) {
                const double r = -tableDepths[row];
                std::optional<UnitCell> last;
                Gains& gains = gainTable[structure][row];
                gains.fill({NAN, NAN});
                for (std::size_t n = std::ranges::lower_bound(tableDensities, lightest[structure]) -
                                     tableDensities.begin();
                     n < gains.size(); ++n) {
                    const double psi0 = tableDensities[n] * std::sqrt(-r);
                    const bool had = last.has_value();
                    last = relaxedStructure(static_cast<Structure>(structure), r, psi0, last);
                    if (last)
                        gains[n] = {(last->f - one_mode::liquidEnergy(r, psi0)) / (r * r),
                                    (last->mu - one_mode::liquidPotential(r, psi0)) /
                                        std::pow(-r, 1.5)};
                    else if (had)
                        break;
                }
            }
        }
        tableIsReady = true;
    });
}

std::optional<double> structureEnergy(Structure structure, double r, double psi0)
{
    const double gain =
        r < 0 ? GainCurve(static_cast<int>(structure), r)(std::abs(psi0) / std::sqrt(-r)) : NAN;
    return std::isnan(gain) ? std::nullopt
                            : std::optional(one_mode::liquidEnergy(r, psi0) + r * r * gain);
}

std::vector<TieLine> spaceTies(double r)
{
    std::vector<TieLine> ties;
    constexpr int steps = 2000;
    std::vector<Point> lowest; // with the phase as z
    for (int n = 0; n <= steps && r < 0; ++n) {
        const double psi0 = std::sqrt(-r) * n / steps * (r < -1 ? 1.4 : 1);
        lowest.push_back({psi0, one_mode::liquidEnergy(r, psi0), structures});
    }
    for (int structure = 0; structure < structures && r < 0; ++structure) {
        const GainCurve gain(structure, r);
        for (Point& point : lowest)
            if (const double f =
                    one_mode::liquidEnergy(r, point.x) + r * r * gain(point.x / std::sqrt(-r));
                f < point.y)
                point = {point.x, f, 1.0 * structure};
    }
    const std::vector<int> hull = lowerHull(lowest);
    for (std::size_t k = 1; k < hull.size(); ++k) {
        const Point from = lowest[hull[k - 1]];
        const Point to = lowest[hull[k]];
        const double mu = (to.y - from.y) / (to.x - from.x);
        while (static_cast<double>(ties.size()) < to.z)
            ties.push_back(
                {from.x, static_cast<double>(ties.size()) + 1 == to.z ? to.x : from.x, mu});
    }
    ties.resize(structures);
    return ties;
}

} // namespace pfc
