#include "core/theory/material.h"

#include "core/base/point.h"

#include <boost/math/tools/minima.hpp>

#include <algorithm>

namespace pfc {
namespace {

/// Minima of w that lie closer than this in k are ripples on one valley, as a measured S(q) has.
constexpr double sameValley = 0.08;
constexpr std::size_t mostValleys = 3;
/// A wave that costs so much more than the cheapest is no part of a crystal's first rings.
constexpr double shallowestValley = 0.3;

template <class Curve>
Point lowestBetween(const Curve& curve, double from, double to)
{
    const auto [x, y] = boost::math::tools::brent_find_minima(curve, from, to, 26);
    // The place of a minimum is known to half of the digits. Rounding makes k = 1 exactly that.
    const double rounded = std::round(x * 1e6) / 1e6;
    return {rounded, curve(rounded)};
}

/// (k, w) of each local minimum, the deepest first.
std::vector<Point> minimaOf(const Kernel& w)
{
    constexpr int stride = 4;
    const auto at = [&](double k) { return w(k * k); };
    std::vector<Point> minima;
    std::array values{0.0, at(0), at(KernelTable::waveNumberAt(stride))};
    for (int piece = stride; piece + stride < KernelTable::pieces; piece += stride) {
        const double next = KernelTable::waveNumberAt(piece + stride);
        values = {values[1], values[2], at(next)};
        // The margin keeps out the round-off on a flat tail.
        if (values[1] < values[0] - 1e-11 && values[1] <= values[2] &&
            at(2 * next) > values[1] + 1e-9)
            minima.push_back(lowestBetween(at, KernelTable::waveNumberAt(piece - stride), next));
    }
    std::ranges::stable_sort(minima, {}, &Point::y);
    return minima;
}

/// (ψ, f″) where f″ is lowest: there a liquid is the first to become unstable.
Point softestLiquid(const Well& f)
{
    const auto curvature = [&](double psi) { return f(psi, 2); };
    if (f.degree() <= 4) {
        const double psi = f.degree() == 4 && f.c[3] != 0 ? -f.c[3] / (4 * f.c[4]) : 0;
        return {psi, curvature(psi)};
    }
    constexpr double step = 0.02;
    double best = 0;
    for (int n = -250; n <= 250; ++n)
        best = curvature(n * step) < curvature(best) ? n * step : best;
    const Point found = lowestBetween(curvature, best - step, best + step);
    return {f.isEven() ? 0 : found.x, found.y};
}

/// The unit of ψ in which f″ rises over a crystal's amplitude as 3ψ² does.
double unitOf(const Well& f, Point softest, double depth)
{
    if (f.degree() <= 4)
        return f.degree() == 4 ? 1 / std::sqrt(4 * f.c[4]) : 1;
    // From far out, since an even f may have two soft places, between which f″ is higher.
    double reach = 100;
    while (reach > 1e-3 &&
           std::min(f(softest.x + reach, 2), f(softest.x - reach, 2)) - softest.y > 3 * depth)
        reach /= 1.02;
    return reach / std::sqrt(depth);
}

} // namespace

int Well::degree() const
{
    int n = terms - 1;
    while (n > 0 && c[n] == 0)
        --n;
    return n;
}

double Well::operator()(double psi, int order) const
{
    double sum = 0;
    for (int n = degree(); n >= order; --n) {
        double factor = c[n];
        for (int k = 0; k < order; ++k)
            factor *= n - k;
        sum = sum * psi + factor;
    }
    return sum;
}

bool Well::isEven() const
{
    // A term in ψ itself only adds a constant to μ.
    return c[3] == 0 && c[5] == 0 && c[7] == 0;
}

Material::Material(Kernel kernel, const Well& well) : w(std::move(kernel)), f(well)
{
    const std::vector<Point> minima = minimaOf(w);
    lowestW = std::min({w(0), w(KernelTable::reach * KernelTable::reach),
                        minima.empty() ? w(0) : minima.front().y});
    w.setLowest(lowestW);
    double stiffest = 0;
    for (const Point minimum : minima) {
        const auto isNear = [&](double k) { return std::abs(minimum.x / k - 1) < sameValley; };
        if (minimum.y > lowestW + shallowestValley || valleys.size() == mostValleys ||
            std::ranges::any_of(valleys, isNear))
            continue;
        valleys.push_back(minimum.x);
        stiffest = std::max(stiffest, w.at(minimum.x * minimum.x).bend / 2);
    }
    std::ranges::sort(valleys);

    const Point softest = softestLiquid(f);
    equivalent = {.r = lowestW + softest.y, .centre = softest.x};
    equivalent.unit = unitOf(f, softest, std::max(-equivalent.r, 0.02));
    if (valleys.empty())
        return;
    equivalent.q = valleys.front();
    equivalent.lastQ = valleys.back();
    equivalent.stiffening = std::max(stiffest, 1e-6);
}

Material Material::usual(double r)
{
    const Polynomial x = 1 - Polynomial::k2();
    Material material;
    material.w = r + x * x;
    material.f.c[4] = 0.25;
    material.valleys = {1};
    material.lowestW = material.equivalent.r = r;
    return material;
}

double Material::liquid(double psi, int order) const
{
    return std::array{psi * psi / 2, psi, 1.0}.at(order) * w(0) + f(psi, order);
}

} // namespace pfc
