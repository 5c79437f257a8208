#include "core/analysis/fields/fields.h"
#include "core/free_energy/model_kind.h"

#include "core/analysis/fields/waves.h"
#include "core/grid/resampling.h"

#include <algorithm>
#include <array>

namespace pfc {
namespace {

std::pair<double Point::*, double Point::*> axesOf(StressComponent component)
{
    if (component == StressComponent::ZZ)
        return {&Point::z, &Point::z};
    return {component == StressComponent::YY ? &Point::y : &Point::x,
            component == StressComponent::XX ? &Point::x : &Point::y};
}

/// stress −= ∂ᵢa ∂ⱼ(slope · b), made symmetric, where `slope` is a function of k².
template <class Slope>
void addStress(const HalfSpectrum<float>& a, const HalfSpectrum<float>& b, const Slope& slope,
               StressComponent component, const Box& box, Field& stress)
{
    const auto along = [&](double Point::* first, double Point::* second, float weight) {
        constexpr std::complex<float> i(0, 1);
        const Field left = toField(multiplied(a, box, [=](Point k) { return k.*first; }, i));
        const Field right =
            toField(multiplied(b, box, [=](Point k) { return k.*second * slope(dot(k, k)); }, i));
        for (std::size_t n = 0; n < stress.size(); ++n)
            stress.values()[n] -= weight * left.values()[n] * right.values()[n];
    };
    const auto [first, second] = axesOf(component);
    along(first, second, first == second ? 1 : 0.5F);
    if (first != second)
        along(second, first, 0.5F);
}

} // namespace

double valueAt(const Field& field, const Box& box, Point position)
{
    const Point cell = gridOf(field, box).cell(position);
    const int left = static_cast<int>(std::floor(cell.x)) - 1;
    const int bottom = static_cast<int>(std::floor(cell.y)) - 1;
    std::array<int, 4> columns{};
    std::array<double, 4> weights{};
    for (int t = 0; t < 4; ++t) {
        columns[t] = wrap(left + t, field.nx());
        weights[t] = catmullRom(left + t - cell.x);
    }
    double sum = 0;
    for (int j = bottom; j < bottom + 4; ++j) {
        const float* row = field.row(wrap(j, field.ny()));
        double along = 0;
        for (int t = 0; t < 4; ++t)
            along += weights[t] * row[columns[t]];
        sum += catmullRom(j - cell.y) * along;
    }
    return sum;
}

std::vector<Point> lineProbe(const Snapshot& snapshot, Point from, Point to)
{
    const double cells = norm(snapshot.box.cell(to - from));
    const int steps = static_cast<int>(std::clamp(std::ceil(2 * cells), 1.0, 32768.0));
    std::vector<Point> curve;
    curve.reserve(steps + 1);
    for (int step = 0; step <= steps; ++step) {
        const Point along = (1.0 * step / steps) * (to - from);
        curve.push_back({norm(along), valueAt(snapshot.psi(), snapshot.box, from + along)});
    }
    return curve;
}

Field chemicalPotentialField(const Snapshot& snapshot)
{
    const Field cubic = smoothed(localPotential(snapshot), snapshot.latticeBox());
    // G commutes with w, so w is applied on the coarse grid. μ varies so little that the trace of
    // the lattice that G leaves would show, and a second filter removes it.
    const Box grid = gridOf(cubic, snapshot.box);
    const auto w = [kernel = snapshot.model.w()](Point k) { return kernel(dot(k, k)); };
    const auto longWaves = [edge = 0.6 * std::pow(snapshot.waveNumber, 2)](Point k) {
        return std::exp(-std::pow(dot(k, k) / edge, 4));
    };
    HalfSpectrum<float> mu = multiplied(toSpectrum(densityField(snapshot)), grid, w);
    std::ranges::transform(mu.values(), toSpectrum(cubic).values(), mu.values().begin(),
                           std::plus());
    return toField(multiplied(mu, grid, longWaves));
}

Field densityField(const Snapshot& snapshot)
{
    return smoothed(snapshot.psi(), snapshot.latticeBox());
}

Field stressField(const Snapshot& snapshot, StressComponent component)
{
    const Box& box = snapshot.box;
    const Model& model = snapshot.model;
    Field stress(box.size());
    std::vector<HalfSpectrum<float>> spectra;
    for (int field = 0; field < snapshot.fields.size(); ++field) {
        const auto& spectrum = spectra.emplace_back(toSpectrum(snapshot.fields[field]));
        const Kernel w = model.w(field);
        if (w.table())
            addStress(
                spectrum, spectrum, [&](double k2) { return w.at(k2).slope; }, component, box,
                stress);
        else
            addStress(spectrum, spectrum, w.polynomial().slope(), component, box, stress);
    }
    for (int argument = static_cast<int>(spectra.size());
         const FilterKind& filter : model.kind->filters) {
        const Ratio v = filter.v(model, Polynomial::k2());
        const auto slope = [v, above = v.above.slope(), below = v.below.slope()](double k2) {
            return 2 * (above(k2) - v(k2) * below(k2)) / v.below(k2);
        };
        if (model.f().dependsOn(argument))
            addStress(toSpectrum(localForce(snapshot, argument)), spectra[filter.field], slope,
                      component, box, stress);
        ++argument;
    }
    for (const LocalTerm& term : snapshot.terms) {
        if (!term.shift)
            continue;
        const auto second = [axes = axesOf(component)](Point k) {
            return 2 * k.*axes.first * k.*axes.second;
        };
        const Field bend = toField(multiplied(spectra[0], box, second));
        for (std::size_t n = 0; n < stress.size(); ++n)
            stress.values()[n] +=
                bend.values()[n] * term.laplacianFactor(n, snapshot.psi().values()[n]);
    }
    return smoothed(stress, snapshot.latticeBox());
}

} // namespace pfc
