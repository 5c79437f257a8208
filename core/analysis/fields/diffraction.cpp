#include "core/analysis/fields/diffraction.h"

#include "core/grid/resampling.h"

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
    const double area = box.volume();
    for (int m = 0; m < spectrum.ny() && box.waveVector(m, 0).x <= highest; ++m) {
        const Point start = box.waveVector(m, 0);
        const int copies = m == 0 || 2 * m == box.nx ? 1 : 2;
        for (int n = m == 0 ? 1 : 0; n < spectrum.nx(); ++n) {
            const int layer = n < box.ny ? 0 : n / box.ny;
            const Point k{start.x, start.y + kyStep * signedMode(n - layer * box.ny, box.ny),
                          layer == 0 ? 0 : box.waveNumberZ(signedMode(layer, box.nz))};
            const std::complex<double> h = spectrum(n, m);
            if (dot(k, k) <= highest * highest)
                visit(k, (h.real() * h.real() + h.imag() * h.imag()) * area, copies);
        }
    }
}

/// S and the number of modes, on a grid with k = 0 in its middle cell.
class Tally {
public:
    Tally(int half, bool flat)
        : middle_{1.0 * half, flat ? 1.0 * half : 0}, cells_(2 * half + 2, flat ? 2 * half + 2 : 2)
    {
    }

    /// Shares a mode between the four cells round it.
    void add(Point offset, double s, double modes)
    {
        const Point cell = middle_ + offset;
        if (std::abs(offset.x) > middle_.x || std::abs(offset.y) > middle_.y)
            return;
        const int i = static_cast<int>(cell.x);
        const int j = static_cast<int>(cell.y);
        const Point past{cell.x - i, cell.y - j};
        const std::complex<double> both(modes * s, modes);
        cells_(i, j) += (1 - past.x) * (1 - past.y) * both;
        cells_(i + 1, j) += past.x * (1 - past.y) * both;
        cells_(i, j + 1) += (1 - past.x) * past.y * both;
        cells_(i + 1, j + 1) += past.x * past.y * both;
    }

    /// The sum of S and the number of modes in a cell, with those at −k.
    std::complex<double> at(int i, int j) const
    {
        return cells_(i, j) + cells_(cells_.nx() - 2 - i, cells_.ny() - 2 - j);
    }

private:
    Point middle_;
    GridArray<std::complex<double>> cells_;
};

} // namespace

std::vector<Point> radialStructureFactor(const HalfSpectrum<float>& spectrum, const Box& box,
                                         double width, double highest)
{
    if (width <= 0) {
        const double side = box.dimensions() == 1 ? box.width() : box.sideOf(box.volume());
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
    const bool flat = box.dimensions() > 1;
    const double side = flat ? std::min(box.width(), box.height()) : box.width();
    const int half =
        static_cast<int>(std::clamp(diffractionReach * side / (2 * std::numbers::pi), 2.0, 160.0));
    const double perK = half / diffractionReach;

    Tally tally(half, flat);
    forEachMode(spectrum, box, diffractionReach * std::numbers::sqrt2,
                [&](Point k, double s, int copies) {
                    tally.add({perK * k.x, flat ? perK * k.y : 0}, s, copies / 2.0);
                });
    Field sum(2 * half, flat ? 2 * half : 1);
    Field modes = sum;
    for (int j = 0; j < sum.ny(); ++j)
        for (int i = 0; i < sum.nx(); ++i) {
            sum(i, j) = static_cast<float>(tally.at(i, j).real());
            modes(i, j) = static_cast<float>(tally.at(i, j).imag());
        }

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
