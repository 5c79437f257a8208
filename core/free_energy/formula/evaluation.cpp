#include "core/free_energy/formula/evaluation.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"

#include <algorithm>

namespace pfc {
namespace {

/// Waves beyond this k lie on hardly any grid. A w that overflows there is only cut off.
constexpr double shortestWave = 20;
constexpr double highestW = 1e15;
constexpr double largestCoefficient = 1e9;

/// The polynomial through the values at these nodes, of which the first is 0. Its coefficients are
/// rounded to eleven digits of the largest, which makes those that should vanish exactly 0.
template <std::size_t Terms, class Function>
std::array<double, Terms> through(const std::array<double, Terms>& nodes, const Function& function)
{
    std::array<double, Terms> differences{};
    std::ranges::transform(nodes, differences.begin(), function);
    for (std::size_t order = 1; order < Terms; ++order)
        for (std::size_t n = Terms - 1; n >= order; --n)
            differences[n] = (differences[n] - differences[n - 1]) / (nodes[n] - nodes[n - order]);
    std::array<double, Terms> c{};
    for (std::size_t n = Terms; n-- > 0;)
        for (std::size_t power = Terms; power-- > 0;)
            c[power] = (power > 0 ? c[power - 1] : differences[n]) - nodes[n] * c[power];
    double largest = 1e-30;
    for (const double coefficient : c)
        largest = std::max(largest, std::abs(coefficient));
    const double scale = std::pow(10, 11 - std::floor(std::log10(largest)));
    for (double& coefficient : std::span(c).subspan(1))
        coefficient =
            std::abs(coefficient) * scale < 20 ? 0 : std::round(coefficient * scale) / scale;
    return c;
}

bool agrees(std::span<const double> c, double x, double value)
{
    double sum = 0;
    double size = 0;
    double largest = 0;
    for (std::size_t n = c.size(); n-- > 0;) {
        sum = sum * x + c[n];
        size = size * std::abs(x) + std::abs(c[n]);
        largest = std::max(largest, std::abs(c[n]));
    }
    return std::abs(value - sum) <= 1e-7 * size + 1e-10 * largest && largest < largestCoefficient;
}

double valueAt(Expression& expression, double variable)
{
    expression.set(0, variable);
    return expression.value();
}

[[noreturn]] void refuseInfinite(double k)
{
    throw InputError(phrase("model.w: it is not finite at k = %1. Look for the root of a negative "
                            "number, or a division by 0. In place of 1/k^2, write 1/(k^2 + 1e-4).",
                            {toText(k, 4)}));
}

/// A pole seldom lies on a sample, so this climbs each peak of |w|.
void refusePoles(Expression& w, const std::vector<double>& values)
{
    for (int n = 1; KernelTable::waveNumberAt(n) < shortestWave; ++n) {
        const double bend = std::abs(values[n - 1] + values[n + 1] - 2 * values[n]);
        if (std::abs(values[n]) < std::max(std::abs(values[n - 1]), std::abs(values[n + 1])) ||
            bend <= 0.1 * std::abs(values[n]))
            continue;
        double low = KernelTable::waveNumberAt(n - 1);
        double high = KernelTable::waveNumberAt(n + 1);
        for (int round = 0; round < 50; ++round) {
            const double left = std::lerp(low, high, 0.4);
            const double right = std::lerp(low, high, 0.6);
            if (std::abs(valueAt(w, left)) > std::abs(valueAt(w, right)))
                high = right;
            else
                low = left;
        }
        if (!(std::abs(valueAt(w, low)) < 1e3 * (1 + std::abs(values[n]))))
            refuseInfinite(low);
    }
}

Kernel kernelOf(Expression& w)
{
    const Polynomial polynomial(through<Polynomial::terms>(
        {0, 1, -1, 0.5, -0.5, -2, -3}, [&](double x) { return valueAt(w, std::sqrt(1 - x)); }));
    // A function such as max() may part from a polynomial in one narrow place. Sums, products and
    // powers cannot, so a few samples tell.
    const int stride = w.callsFunctions() ? 1 : 64;
    bool isPolynomial = true;
    for (int n = 0; n <= KernelTable::pieces && isPolynomial; n += stride) {
        const double k = KernelTable::waveNumberAt(n);
        isPolynomial = agrees(polynomial.c, 1 - k * k, valueAt(w, k));
    }
    if (isPolynomial)
        return polynomial;

    std::vector<double> values;
    values.reserve(KernelTable::pieces + 1);
    for (int n = 0; n <= KernelTable::pieces; ++n) {
        const double k = KernelTable::waveNumberAt(n);
        const double value = valueAt(w, k);
        if (k < shortestWave && !std::isfinite(value))
            refuseInfinite(k);
        values.push_back(std::isnan(value) ? values.back()
                                           : std::clamp(value, -highestW, highestW));
    }
    refusePoles(w, values);
    return Kernel(std::make_shared<const KernelTable>(values));
}

Well wellOf(Expression& f)
{
    const Well well{through<Well::terms>({0, 1, -1, 0.5, -0.5, 1.5, -1.5, 2, -2},
                                         [&](double psi) { return valueAt(f, psi); })};
    const int samples = f.callsFunctions() ? 400 : 8;
    for (int n = -samples; n <= samples; ++n)
        if (const double psi = 10.3 * n * std::abs(n) / (samples * samples);
            !agrees(well.c, psi, valueAt(f, psi)))
            throw InputError(
                phrase("model.f: it must be a polynomial in psi, such as psi^4/4 - psi^3/3, "
                       "with powers from 0 to 8 and factors below 1e9."));
    return well;
}

} // namespace

Material materialOf(Expression& w, Expression& f)
{
    const Kernel kernel = kernelOf(w);
    const Well well = wellOf(f);
    const int highest = well.degree();
    if (highest > 2 && (highest % 2 != 0 || well.c[highest] < 0))
        throw InputError(
            phrase("model.f: the free energy has no lowest value. The highest power of psi "
                   "must be even and have a positive factor, but it is %1*psi^%2.",
                   {toText(well.c[highest], 4), std::to_string(highest)}));
    Material material(kernel, well);
    double lowest = kernel(0);
    for (int n = 0; KernelTable::waveNumberAt(n) < 2 * shortestWave; n += 8)
        lowest = std::min(lowest, kernel(std::pow(KernelTable::waveNumberAt(n), 2)));
    const Polynomial& polynomial = kernel.polynomial();
    if (kernel(KernelTable::reach * KernelTable::reach) < lowest - 1e-6 ||
        (polynomial.degree() > 0 &&
         polynomial.c[polynomial.degree()] * std::pow(-1, polynomial.degree()) < 0))
        throw InputError(
            phrase("model.w: the free energy has no lowest value, since w keeps falling as k "
                   "grows. It must rise or level off, as (1 - k^2)^2 does."));
    if (highest <= 2 && material.equivalent.r < 0)
        throw InputError(
            phrase("model.f: the free energy has no lowest value, since nothing stops a wave "
                   "that grows. Add a term such as psi^4/4."));
    return material;
}

} // namespace pfc
