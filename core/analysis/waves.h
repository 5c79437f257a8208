#pragma once

#include "core/base/parallel.h"
#include "core/solver/box.h"
#include "core/solver/fourier.h"

// Fields that are made from the spectrum of ψ.
namespace pfc {

/// The spectrum with each mode multiplied by factor(k), a real or complex number.
template <class Factor>
HalfSpectrum<float> multiplied(const HalfSpectrum<float>& spectrum, const Box& box,
                               const Factor& factor)
{
    HalfSpectrum<float> result(spectrum.nx(), spectrum.ny());
    const double kyStep = box.waveVector(0, 1).y;
    const int ny = box.ny;
    const auto column = [&](int m) {
        const Point start = box.waveVector(m, 0);
        for (int n = 0; n < ny; ++n) {
            const std::complex<float> h = spectrum(n, m);
            const std::complex<float> f(
                factor(Point{start.x, start.y + kyStep * signedMode(n, ny)}));
            result(n, m) = {h.real() * f.real() - h.imag() * f.imag(),
                            h.real() * f.imag() + h.imag() * f.real()};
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
