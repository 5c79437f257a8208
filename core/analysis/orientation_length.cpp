#include "core/analysis/orientation_length.h"

#include "core/base/parallel.h"
#include "core/grid/resampling.h"

#include <algorithm>

namespace pfc {
namespace {

/// A correlation, summed over pairs of places in rings of distance.
class Rings {
public:
    Rings(double width, double reach)
        : width_(width), rings_(static_cast<std::size_t>(reach / width) + 1)
    {
    }

    void add(double distance, double weighted, double weight)
    {
        if (const auto ring = static_cast<std::size_t>(std::lround(distance / width_));
            ring < rings_.size())
            rings_[ring] = {rings_[ring].distance + weight * distance,
                            rings_[ring].value + weighted, rings_[ring].weight + weight};
    }

    /// Rings with less than `leastWeight` are passed over.
    std::optional<double> whereItHalves(double leastWeight) const
    {
        Point last{0, 1};
        for (const Ring& ring : rings_) {
            if (ring.weight < leastWeight)
                continue;
            const Point next{ring.distance / ring.weight, ring.value / ring.weight};
            if (next.y <= 0.5)
                return std::lerp(last.x, next.x, (last.y - 0.5) / (last.y - next.y));
            last = next;
        }
        return std::nullopt;
    }

private:
    struct Ring {
        double distance = 0;
        double value = 0;
        double weight = 0;
    };

    double width_;
    std::vector<Ring> rings_;
};

/// The real and imaginary parts of a field whose phase is 2n times the lattice's angle. It is the
/// square of the inverse transform of h exp(−8 (k − 1)² + i n α), for the angle α of k.
std::array<Field, 2> directionField(const HalfSpectrum<float>& spectrum, const Box& box, int n)
{
    // What these cells alias has k > 1, which the smoothing removes.
    constexpr double cell = 1.5;
    const int nx = fastLengthFrom(static_cast<int>(box.width() / cell) + 2);
    const int ny =
        fastLengthFrom(static_cast<int>(box.height() * std::hypot(1, box.shear) / cell) + 2);
    std::array parts{HalfSpectrum<float>({nx, ny}), HalfSpectrum<float>({nx, ny})};
    // The cosine and the sine of nα are odd for an odd n. A factor i then makes each field real.
    const std::complex<float> phase = n % 2 == 0 ? 1.0F : std::complex<float>(0, 1);
    const int modes = (std::min(ny, box.ny) - 1) / 2;
    parallelFor((std::min(nx, box.nx) + 1) / 2,
                [&](int m) {
                    for (int mode = -modes; mode <= modes; ++mode) {
                        const Point k = box.waveVector(m, mode);
                        const auto length = static_cast<float>(std::sqrt(dot(k, k)));
                        if (length < 0.1F || length > 1.9F)
                            continue;
                        const std::complex<float> direction(static_cast<float>(k.x) / length,
                                                            static_cast<float>(k.y) / length);
                        std::complex<float> factor = std::exp(-8 * (length - 1) * (length - 1));
                        for (int power = 0; power < n; ++power)
                            factor *= direction;
                        const std::complex<float> h =
                            phase * spectrum(mode < 0 ? mode + box.ny : mode, m);
                        parts[0](mode < 0 ? mode + ny : mode, m) = factor.real() * h;
                        parts[1](mode < 0 ? mode + ny : mode, m) = factor.imag() * h;
                    }
                },
                16);

    Field real = toField(parts[0]);
    Field imaginary = toField(parts[1]);
    for (std::size_t at = 0; at < real.size(); ++at) {
        const float a = real.values()[at];
        const float b = imaginary.values()[at];
        real.values()[at] = a * a - b * b;
        imaginary.values()[at] = 2 * a * b;
    }
    return {smoothed(real, box), smoothed(imaginary, box)};
}

/// The sum of the fields' autocorrelations.
Field autocorrelation(std::span<const Field> fields)
{
    HalfSpectrum<float> power(fields[0].grid());
    for (const Field& field : fields)
        std::ranges::transform(power.values(), toSpectrum(field).values(), power.values().begin(),
                               [](std::complex<float> sum, std::complex<float> h) {
                                   return sum + h.real() * h.real() + h.imag() * h.imag();
                               });
    return toField(power);
}

} // namespace

std::optional<double> orientationLength(const HalfSpectrum<float>& spectrum, const Field& solid,
                                        const Box& box, double period)
{
    std::array<Field, 2> direction =
        directionField(spectrum, box, static_cast<int>(std::lround(std::numbers::pi / period)));
    const Box grid = gridOf(direction[0], box);
    Field weight(grid.nx, grid.ny);
    for (int j = 0; j < grid.ny; ++j) {
        for (int i = 0; i < grid.nx; ++i) {
            float& real = direction[0](i, j);
            float& imaginary = direction[1](i, j);
            weight(i, j) = solid(i * solid.nx() / grid.nx, j * solid.ny() / grid.ny);
            const float factor =
                weight(i, j) / std::max(std::sqrt(real * real + imaginary * imaginary), 1e-18F);
            real *= factor;
            imaginary *= factor;
        }
    }
    const Field correlation = autocorrelation(direction);
    const Field pairs = autocorrelation({&weight, 1});

    const double reach = std::min(box.width(), box.height()) / 2;
    Rings rings(std::max(grid.dx, grid.dy), reach);
    for (int j = 0; j < grid.ny; ++j) {
        const double y = signedMode(j, grid.ny) * grid.dy;
        for (int i = 0; i < grid.nx; ++i) {
            const double along = i * grid.dx + box.shear * y;
            const double x = along - box.width() * std::round(along / box.width());
            rings.add(std::sqrt(x * x + y * y), correlation(i, j), pairs(i, j));
        }
    }
    return pairs(0, 0) > 0 ? rings.whereItHalves(0.1 * pairs(0, 0)) : std::nullopt;
}

std::optional<double> orientationLength(const std::vector<Atom>& atoms,
                                        const std::vector<Shell>& shells, const Box& box)
{
    std::vector<std::size_t> ordered;
    for (std::size_t n = 0; n < atoms.size(); ++n)
        if (atoms[n].lattice)
            ordered.push_back(n);
    // Of more atoms, so many are picked evenly. Their pairs fix the length to a few per cent.
    constexpr std::size_t mostAtoms = 600;
    const std::size_t count = std::min(ordered.size(), mostAtoms);
    for (std::size_t n = 0; n < count; ++n)
        ordered[n] = ordered[n * ordered.size() / count];

    const double reach = std::min({box.width(), box.height(), box.depth()}) / 2;
    Rings rings(4, reach);
    for (std::size_t n = 0; n < count; ++n) {
        for (std::size_t other = 0; other < n; ++other) {
            const Point apart =
                box.nearestImage(atoms[ordered[n]].position - atoms[ordered[other]].position);
            if (dot(apart, apart) < reach * reach)
                rings.add(norm(apart),
                          likenessOf(shells[ordered[n]].axes, shells[ordered[other]].axes), 1);
        }
    }
    return rings.whereItHalves(10);
}

} // namespace pfc
