#include "core/analysis/fields/fields.h"

#include "core/analysis/fields/resampling.h"
#include "core/analysis/fields/waves.h"

#include <algorithm>
#include <array>

namespace pfc {
namespace {

/// ∂ψ and ∂(w′ψ) along one axis.
struct Gradients {
    Field psi;
    Field slope;
};

Gradients gradientsAlong(Point axis, const HalfSpectrum<float>& spectrum, const Snapshot& snapshot)
{
    const Box& box = snapshot.box;
    const auto derivative = [axis](Point k) { return dot(k, axis); };
    const auto weighted = [axis, slope = snapshot.model.w().slope()](Point k) {
        return dot(k, axis) * slope(dot(k, k));
    };
    constexpr std::complex<float> i(0, 1);
    return {toField(multiplied(spectrum, box, derivative, i), box.nx),
            toField(multiplied(spectrum, box, weighted, i), box.nx)};
}

} // namespace

Box gridOf(const Field& field, const Box& box)
{
    return {field.nx(), field.ny(), box.width() / field.nx(), box.height() / field.ny(), box.shear};
}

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
    HalfSpectrum<float> mu = multiplied(toSpectrum(densityField(snapshot)), grid, w);
    std::ranges::transform(mu.values(), toSpectrum(cubic).values(), mu.values().begin(),
                           std::plus());
    return toField(multiplied(mu, grid, longWaves), grid.nx);
}

Field densityField(const Snapshot& snapshot)
{
    return smoothed(snapshot.psi, snapshot.box);
}

Field envelopeField(const Snapshot& snapshot)
{
    return envelopeOf(latticeWave(toSpectrum(snapshot.psi), snapshot.box), snapshot.box);
}

Field stressField(const Snapshot& snapshot, StressComponent component)
{
    const HalfSpectrum<float> spectrum = toSpectrum(snapshot.psi);
    Gradients first = gradientsAlong(component == StressComponent::YY ? Point{0, 1} : Point{1, 0},
                                     spectrum, snapshot);
    const std::span<float> stress = first.psi.values();
    const std::span<const float> slope = first.slope.values();
    if (component == StressComponent::XY) {
        const Gradients second = gradientsAlong({0, 1}, spectrum, snapshot);
        for (std::size_t n = 0; n < stress.size(); ++n)
            stress[n] =
                -0.5F * (stress[n] * second.slope.values()[n] + second.psi.values()[n] * slope[n]);
    } else {
        for (std::size_t n = 0; n < stress.size(); ++n)
            stress[n] *= -slope[n];
    }
    if (const LocalTerms& terms = snapshot.terms; terms.waveShift) {
        const auto second = [component](Point k) {
            return 2 * (component == StressComponent::YY ? k.y : k.x) *
                   (component == StressComponent::XX ? k.x : k.y);
        };
        const Field bend = toField(multiplied(spectrum, snapshot.box, second), snapshot.box.nx);
        for (std::size_t n = 0; n < stress.size(); ++n)
            stress[n] += terms.waveShift->values()[n] * bend.values()[n] *
                         (snapshot.psi.values()[n] - static_cast<float>(terms.liquid));
    }
    return smoothed(first.psi, snapshot.box);
}

} // namespace pfc
