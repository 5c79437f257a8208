#include "core/theory/equilibrium.h"

#include "core/base/job.h"
#include "core/theory/least_squares.h"

#include <algorithm>
#include <utility>

namespace pfc {
namespace {

/// A pattern whose sharp extremes have the other sign is the candidate of that sign, shifted.
bool isUpright(const UnitCell& cell, const Candidate& candidate)
{
    return cell.skew * candidate.sign > -1e-12;
}

std::optional<UnitCell> relaxed(const Material& material, const Candidate& candidate, double psi0)
{
    if (candidate.valley >= std::ssize(material.valleys))
        return std::nullopt;
    std::optional<UnitCell> cell =
        relaxCell(material, *candidate.pattern, psi0, material.valleys[candidate.valley],
                  candidate.sign < 0 ? -1 : 1);
    return cell && isUpright(*cell, candidate) ? cell : std::nullopt;
}

/// The densities of the usual model's crystals, and of its liquid beside them, go as √−r.
double densityScale(const Equivalent& like)
{
    return like.r < 0 ? like.unit * std::sqrt(std::max(-like.r, 1e-4)) : like.amplitude();
}

/// Follows a candidate from a density at which it exists, to where it melts on either side.
std::vector<UnitCell> curveOf(const Material& material, const Candidate& candidate)
{
    const double scale = densityScale(material.equivalent);
    std::optional<UnitCell> first;
    for (const double density : {0.35, 0.55, 0.1})
        if (!first)
            first = relaxed(material, candidate,
                            material.equivalent.centre - candidate.sign * density * scale);
    if (!first)
        return {};
    std::vector<UnitCell> curve{*first};
    for (const double way : {-1, 1}) {
        UnitCell last = *first;
        double step = 0.06 * scale;
        for (int taken = 0; step > 0.003 * scale && taken < 80; ++taken) {
            checkCancelled();
            std::optional<UnitCell> next = relaxCell(material, last, last.psi0 + way * step);
            if (!next || !isUpright(*next, candidate)) {
                step /= 3;
                continue;
            }
            last = *std::move(next);
            curve.push_back(last);
            // Far beyond the centre, the pattern of the other sign is always the lower.
            if (candidate.sign * (last.psi0 - material.equivalent.centre) > 0.25 * scale &&
                material.f.degree() <= 4)
                break;
        }
    }
    std::ranges::sort(curve, {}, &UnitCell::psi0);
    return curve;
}

} // namespace

std::optional<Ordered> lowestAt(const Material& material, std::span<const Candidate> candidates,
                                double psi0)
{
    std::optional<Ordered> lowest;
    for (int n = 0; n < std::ssize(candidates); ++n)
        if (std::optional<UnitCell> cell = relaxed(material, candidates[n], psi0);
            cell && (!lowest || cell->f < lowest->cell.f - 1e-12))
            lowest = {n, *std::move(cell)};
    return lowest;
}

Isotherm::Isotherm(Material material, std::span<const Candidate> candidates)
    : material_(std::move(material))
{
    for (const Candidate& candidate : candidates)
        curves_.push_back(curveOf(material_, candidate));
    findBands();
    // Between the cells that are known, the ends of the bands are a few 1e-4 off.
    for (const auto& [below, above, tie] : std::exchange(bands_, {})) {
        addCell(below, tie.low);
        addCell(above, tie.high);
    }
    findBands();
    const Equivalent& like = material_.equivalent;
    const std::optional<Ordered> lowest =
        lowestAt(material_, candidates, like.centre - 0.5 * densityScale(like));
    converged_ = !lowest || lowest->cell.isConverged();
}

void Isotherm::addCell(int phase, double psi0)
{
    if (phase == liquid)
        return;
    std::vector<UnitCell>& curve = curves_[phase];
    const UnitCell near = std::ranges::min(
        curve, {}, [=](const UnitCell& cell) { return std::abs(cell.psi0 - psi0); });
    if (std::optional<UnitCell> cell = relaxCell(material_, near, psi0);
        cell && std::abs(near.psi0 - psi0) > 1e-5)
        curve.insert(std::ranges::upper_bound(curve, psi0, {}, &UnitCell::psi0), *std::move(cell));
}

std::optional<double> Isotherm::energy(int phase, double psi0) const
{
    if (phase == liquid)
        return material_.liquid(psi0);
    const std::vector<UnitCell>& curve = curves_[phase];
    const auto next = std::ranges::upper_bound(curve, psi0, {}, &UnitCell::psi0);
    if (next == curve.begin() || next == curve.end())
        return std::nullopt;
    // Hermite's cubic, for the gain over the liquid, which bends far less than f itself.
    const auto gain = [&](const UnitCell& cell) {
        return Point{cell.psi0, cell.f - material_.liquid(cell.psi0),
                     cell.mu - material_.liquid(cell.psi0, 1)};
    };
    const Point low = gain(next[-1]);
    const Point high = gain(*next);
    const double step = high.x - low.x;
    const double t = (psi0 - low.x) / step;
    return material_.liquid(psi0) + std::lerp(low.y, high.y, t * t * (3 - 2 * t)) +
           step * t * (1 - t) * ((1 - t) * low.z - t * high.z);
}

void Isotherm::findBands()
{
    const double centre = material_.equivalent.centre;
    double reach = 1.3 * densityScale(material_.equivalent);
    for (const std::vector<UnitCell>& curve : curves_)
        if (!curve.empty())
            reach = std::max(
                {reach, 2 * (centre - curve.front().psi0), 2 * (curve.back().psi0 - centre)});
    constexpr int half = 1500;
    const double step = reach / half;
    std::vector<Point> lowest; // with the phase as z
    for (int n = -half; n <= half; ++n) {
        const double psi0 = centre + n * step;
        Point point{psi0, material_.liquid(psi0), liquid};
        for (int phase = 0; phase < std::ssize(curves_); ++phase)
            if (const double f = energy(phase, psi0).value_or(point.y); f < point.y - 1e-13)
                point = {psi0, f, 1.0 * phase};
        lowest.push_back(point);
    }
    // Where the tangent of this slope touches a phase: the vertex of a parabola through three
    // points.
    const auto contact = [&](Point near, double mu) {
        const auto at = [&](double offset) {
            return energy(static_cast<int>(near.z), near.x + offset).value_or(NAN) - mu * offset;
        };
        const double shift = (at(-step) - at(step)) / (2 * (at(-step) + at(step) - 2 * at(0)));
        return near.x + (std::abs(shift) < 1 ? shift * step : 0);
    };
    const std::vector<int> hull = lowerHull(lowest);
    for (std::size_t k = 1; k < hull.size(); ++k) {
        const Point from = lowest[hull[k - 1]];
        const Point to = lowest[hull[k]];
        // A short gap within one phase is a ripple of the interpolation.
        if (from.z == to.z && hull[k] - hull[k - 1] < half / 25)
            continue;
        const double mu = (to.y - from.y) / (to.x - from.x);
        const double low = contact(from, mu);
        bands_.push_back({static_cast<int>(from.z),
                          static_cast<int>(to.z),
                          {low, std::max(low, contact(to, mu)), mu}});
    }
}

} // namespace pfc
