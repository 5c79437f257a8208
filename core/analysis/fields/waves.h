#pragma once

#include "core/base/parallel.h"
#include "core/grid/box.h"
#include "core/grid/fourier.h"

// Fields that are made from the spectrum of ψ.
namespace pfc {

/// The spectrum with each mode multiplied by phase · factor(k), for a real factor.
template <class Factor>
HalfSpectrum<float> multiplied(const HalfSpectrum<float>& spectrum, const Box& box,
                               const Factor& factor, std::complex<float> phase = 1)
{
    HalfSpectrum<float> result(spectrum.fieldGrid);
    const double kyStep = box.waveVector(0, 1).y;
    const auto column = [&](int m) {
        const Point start = box.waveVector(m, 0);
        const int ny = box.ny;
        std::vector<float> factors(spectrum.nx());
        for (int layer = 0; layer < box.nz; ++layer) {
            const double kz = box.waveNumberZ(signedMode(layer, box.nz));
            for (int n = 0; n < ny; ++n)
                factors[layer * ny + n] = static_cast<float>(
                    factor(Point{start.x, start.y + kyStep * signedMode(n, ny), kz}));
        }
        // As pairs of floats, which vectorise where std::complex does not.
        const auto* in = reinterpret_cast<const float*>(spectrum.row(m));
        auto* out = reinterpret_cast<float*>(result.row(m));
        const float cosine = phase.real();
        const float sine = phase.imag();
        for (int n = 0; n < spectrum.nx(); ++n, in += 2, out += 2) {
            out[0] = factors[n] * (cosine * in[0] - sine * in[1]);
            out[1] = factors[n] * (cosine * in[1] + sine * in[0]);
        }
    };
    parallelFor(spectrum.ny(), column, 16);
    return result;
}

/// ψ − G∗ψ without the short waves that noise and sharp edges add: the lattice alone. It lies on a
/// grid of six to ten cells a wavelength, which is the box's own if that is such a grid.
Field latticeWave(const HalfSpectrum<float>& spectrum, const Box& box);

/// √(G∗wave²).
Field envelopeOf(Field wave, const Box& box);

} // namespace pfc
