#include "core/grid/fourier.h"

#include "core/grid/pencils.h"

#include <bit>

namespace pfc {
namespace {

/// Powers of two, and 3, 5 and 25 times those, cost FFTW the least.
bool isFastLength(int n)
{
    const auto length = static_cast<unsigned>(n);
    const unsigned odd = length >> std::countr_zero(length);
    return odd <= 5 || (odd == 25 && length >= 200);
}

/// Fills a line of `to` modes with those that a line of `from` shares with it.
template <class Complex>
void resampleLine(const Complex* in, int from, Complex* out, int to)
{
    const SharedModes shared(from, to);
    std::copy_n(in, shared.positive, out);
    std::fill(out + shared.positive, out + to - shared.negative, Complex());
    std::copy_n(in + from - shared.negative, shared.negative, out + to - shared.negative);
}

} // namespace

template <class Real>
HalfSpectrum<Real> toSpectrum(const GridArray<Real>& field, std::optional<GridSize> keptOn)
{
    const GridSize size = field.grid();
    HalfSpectrum<Real> spectrum(size, keptOn);
    Pencils<Real> pencils(size);
    pencils.reshape(size, spectrum.rows());
    pencils.readRows(field.row(0));
    pencils.forColumns([&](int m, int slot) {
        const std::complex<Real>* modes = pencils.columnToModes(m, slot);
        for (int layer = 0; layer < size.nz; ++layer)
            std::copy_n(modes + layer * pencils.lineStride(), size.ny,
                        spectrum.row(m) + layer * size.ny);
    });
    return spectrum;
}

template <class Real>
GridArray<Real> toField(const HalfSpectrum<Real>& spectrum, std::optional<GridSize> grid)
{
    const GridSize from = spectrum.fieldGrid;
    const GridSize to = grid.value_or(from);
    Pencils<Real> pencils(to);
    pencils.reshape(to, std::min(spectrum.rows(), SharedModes(from.nx, to.nx).positive));
    const SharedModes alongZ(from.nz, to.nz);
    pencils.forColumns([&](int m, int slot) {
        for (int layer = 0; layer < to.nz; ++layer) {
            std::complex<Real>* line = pencils.line(slot) + layer * pencils.lineStride();
            if (const int p = signedMode(layer, to.nz);
                p >= -alongZ.negative && p < alongZ.positive)
                resampleLine(spectrum.row(m) + wrap(p, from.nz) * from.ny, from.ny, line, to.ny);
            else
                std::fill_n(line, to.ny, std::complex<Real>());
        }
        pencils.modesToColumn(m, slot);
    });
    auto field = GridArray<Real>::unfilled(to);
    pencils.writeRows(field.row(0));
    return field;
}

template HalfSpectrum<float> toSpectrum(const Field&, std::optional<GridSize>);
template HalfSpectrum<double> toSpectrum(const ExactField&, std::optional<GridSize>);
template Field toField(const HalfSpectrum<float>&, std::optional<GridSize>);
template ExactField toField(const HalfSpectrum<double>&, std::optional<GridSize>);

int fastLengthFrom(int n)
{
    n = std::max(n, 1);
    while (!isFastLength(n))
        ++n;
    return n;
}

int fastLengthNear(int n)
{
    const int above = fastLengthFrom(n);
    int below = std::max(n, 1);
    while (!isFastLength(below))
        --below;
    return n - below < above - n ? below : above;
}

bool isSlowLength(int n)
{
    for (const int prime : {2, 3, 5, 7, 11, 13})
        while (n > 1 && n % prime == 0)
            n /= prime;
    return n > 1;
}

} // namespace pfc
