#include "core/analysis/fields/fields.h"
#include "core/model/model_kind.h"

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
        const Field left =
            toField(multiplied(a, box, [=](Point k) { return k.*first; }, i), box.size());
        const Field right =
            toField(multiplied(
                        b, box, [=](Point k) { return k.*second * slope(dot(k, k)); }, i),
                    box.size());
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
        curve.push_back({norm(along), valueAt(snapshot.psi, snapshot.box, from + along)});
    }
    return curve;
}

Field chemicalPotentialField(const Snapshot& snapshot)
{
    const Field cubic = smoothed(localPotential(snapshot), snapshot.box);
    // G commutes with w, so w is applied on the coarse grid. μ varies so little that the trace of
    // the lattice that G leaves would show, and a second filter removes it.
    const Box grid = gridOf(cubic, snapshot.box);
    const auto w = [kernel = snapshot.model.w()](Point k) { return kernel(dot(k, k)); };
    const auto longWaves = [](Point k) { return std::exp(-std::pow(dot(k, k) / 0.6, 4)); };
    HalfSpectrum<float> mu = multiplied(toSpectrum(densityField(snapshot), grid.size()), grid, w);
    std::ranges::transform(mu.values(), toSpectrum(cubic, grid.size()).values(),
                           mu.values().begin(), std::plus());
    return toField(multiplied(mu, grid, longWaves), grid.size());
}

Field densityField(const Snapshot& snapshot)
{
    return smoothed(snapshot.psi, snapshot.box);
}

Field envelopeField(const Snapshot& snapshot)
{
    if (snapshot.box.nz > 1)
        return localDeviation(snapshot.psi, densityField(snapshot), snapshot.box);
    return envelopeOf(latticeWave(toSpectrum(snapshot.psi), snapshot.box), snapshot.box);
}

Field stressField(const Snapshot& snapshot, StressComponent component)
{
    const Box& box = snapshot.box;
    const Model& model = snapshot.model;
    Field stress(box.nx, box.size().rows());
    std::vector<HalfSpectrum<float>> spectra;
    for (int field = 0; field <= std::ssize(snapshot.others); ++field) {
        const auto& spectrum = spectra.emplace_back(
            toSpectrum(field == 0 ? snapshot.psi : snapshot.others[field - 1], box.size()));
        addStress(spectrum, spectrum, model.w(field).slope(), component, box, stress);
    }
    for (int argument = static_cast<int>(spectra.size());
         const FilterKind& filter : model.kind->filters) {
        const Ratio v = filter.v(model, Polynomial::k2());
        const auto slope = [v, above = v.above.slope(), below = v.below.slope()](double k2) {
            return 2 * (above(k2) - v(k2) * below(k2)) / v.below(k2);
        };
        if (model.f().dependsOn(argument))
            addStress(toSpectrum(localForce(snapshot, argument), box.size()), spectra[filter.field],
                      slope, component, box, stress);
        ++argument;
    }
    if (const LocalTerms& terms = snapshot.terms; terms.waveShift) {
        const auto second = [axes = axesOf(component)](Point k) {
            return 2 * k.*axes.first * k.*axes.second;
        };
        const Field bend = toField(multiplied(spectra[0], box, second), box.size());
        for (std::size_t n = 0; n < stress.size(); ++n)
            stress.values()[n] += terms.waveShift->values()[n] * bend.values()[n] *
                                  (snapshot.psi.values()[n] - static_cast<float>(terms.liquid));
    }
    return smoothed(stress, box);
}

} // namespace pfc
