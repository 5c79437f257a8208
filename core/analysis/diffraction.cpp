#include "core/analysis/diffraction.h"

#include "core/analysis/resampling.h"

#include <algorithm>

namespace pfc {
namespace {

/// Calls visit(k, S, copies) for each mode with 0 < |k| ≤ highest and kx ≥ 0. `copies` is 2 where
/// the mode also stands for −k.
template <class Visit>
void forEachMode(const HalfSpectrum<float>& spectrum, const Box& box, double highest,
                 const Visit& visit)
{
    const double kyStep = box.waveVector(0, 1).y;
    const double area = box.area();
    for (int m = 0; m < spectrum.ny() && box.waveVector(m, 0).x <= highest; ++m) {
        const Point start = box.waveVector(m, 0);
        const int copies = m == 0 || 2 * m == box.nx ? 1 : 2;
        for (int n = m == 0 ? 1 : 0; n < box.ny; ++n) {
            const Point k{start.x, start.y + kyStep * signedMode(n, box.ny)};
            const std::complex<double> h = spectrum(n, m);
            if (dot(k, k) <= highest * highest)
                visit(k, (h.real() * h.real() + h.imag() * h.imag()) * area, copies);
        }
    }
}

/// Shares a value between the four cells round a position.
void deposit(Field& field, Point cell, double value)
{
    const int i = static_cast<int>(std::floor(cell.x));
    const int j = static_cast<int>(std::floor(cell.y));
    for (int b = 0; b < 2; ++b)
        for (int a = 0; a < 2; ++a)
            if (i + a >= 0 && i + a < field.nx() && j + b >= 0 && j + b < field.ny())
                field(i + a, j + b) += static_cast<float>(value * (1 - std::abs(cell.x - i - a)) *
                                                          (1 - std::abs(cell.y - j - b)));
}

} // namespace

std::vector<Point> radialStructureFactor(const HalfSpectrum<float>& spectrum, const Box& box,
                                         double width, double highest)
{
    if (width <= 0) {
        const double side = box.ny == 1 ? box.width() : std::sqrt(box.area());
        width = std::max(2 * std::numbers::pi / side, highest / 1000);
    }
    struct Ring {
        double k = 0;
        double s = 0;
        double modes = 0;
    };
    std::vector<Ring> rings(static_cast<std::size_t>(highest / width) + 2);
    forEachMode(spectrum, box, highest, [&](Point k, double s, int copies) {
        const double length = norm(k);
        Ring& ring = rings[static_cast<std::size_t>(std::floor(length / width + 0.5))];
        ring.k += copies * length;
        ring.s += copies * s;
        ring.modes += copies;
    });
    std::vector<Point> curve;
    for (const Ring& ring : rings)
        if (ring.modes > 0)
            curve.push_back({ring.k / ring.modes, ring.s / ring.modes});
    return curve;
}

Field diffractionPattern(const HalfSpectrum<float>& spectrum, const Box& box)
{
    // No cell is smaller than the spacing of the modes, so that none is left empty.
    const bool flat = box.ny > 1;
    const double side = flat ? std::min(box.width(), box.height()) : box.width();
    const int half =
        static_cast<int>(std::clamp(diffractionReach * side / (2 * std::numbers::pi), 2.0, 160.0));
    const double perK = half / diffractionReach;
    const Point middle{1.0 * half, flat ? 1.0 * half : 0.0};

    Field sum(2 * half, flat ? 2 * half : 1);
    Field modes = sum;
    const double corner = (diffractionReach + 1 / perK) * std::numbers::sqrt2;
    forEachMode(spectrum, box, corner, [&](Point k, double s, int copies) {
        const Point offset{perK * k.x, flat ? perK * k.y : 0};
        for (int copy = 0; copy < copies; ++copy) {
            const Point cell = copy == 0 ? middle + offset : middle - offset;
            deposit(sum, cell, s);
            deposit(modes, cell, 1);
        }
    });

    // On cells this wide, smoothing keeps the grid and has a σ of 0.7 cells.
    const double cell = smoothingLength / 0.7;
    const Box plane{sum.nx(), sum.ny(), cell, cell};
    Field pattern = smoothed(sum, plane);
    const Field weight = smoothed(modes, plane);
    std::ranges::transform(pattern.values(), weight.values(), pattern.values().begin(),
                           [](float s, float w) { return w > 1e-3F ? s / w : 0; });
    return pattern;
}

} // namespace pfc
