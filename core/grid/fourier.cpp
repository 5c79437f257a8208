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
HalfSpectrum<Real> toSpectrum(const Array2<Real>& field)
{
    const Pencils<Real> pencils({field.nx(), field.ny()});
    pencils.readRows(field.row(0));
    HalfSpectrum<Real> spectrum(field.ny(), pencils.columns());
    pencils.forColumns([&](int m, int slot) {
        std::copy_n(pencils.columnToModes(m, slot), field.ny(), spectrum.row(m));
    });
    return spectrum;
}

template <class Real>
Array2<Real> toField(const HalfSpectrum<Real>& spectrum, int fromNx, int nx, int ny)
{
    Pencils<Real> pencils({nx, ny});
    pencils.reshape({nx, ny}, SharedModes(fromNx, nx).positive);
    pencils.forColumns([&](int m, int slot) {
        resampleLine(spectrum.row(m), spectrum.nx(), pencils.line(slot), ny);
        pencils.modesToColumn(m, slot);
    });
    auto field = Array2<Real>::unfilled(nx, ny);
    pencils.writeRows(field.row(0));
    return field;
}

HalfSpectrum<float> toSpectrum(const Field& field, GridSize size)
{
    const Pencils<float> pencils(size);
    pencils.readRows(field.row(0));
    HalfSpectrum<float> spectrum(size.rows(), pencils.columns());
    pencils.forColumns([&](int m, int slot) {
        const std::complex<float>* modes = pencils.columnToModes(m, slot);
        for (int layer = 0; layer < size.nz; ++layer)
            std::copy_n(modes + layer * pencils.lineStride(), size.ny,
                        spectrum.row(m) + layer * size.ny);
    });
    return spectrum;
}

Field toField(const HalfSpectrum<float>& spectrum, GridSize size)
{
    const Pencils<float> pencils(size);
    pencils.forColumns([&](int m, int slot) {
        for (int layer = 0; layer < size.nz; ++layer)
            std::copy_n(spectrum.row(m) + layer * size.ny, size.ny,
                        pencils.line(slot) + layer * pencils.lineStride());
        pencils.modesToColumn(m, slot);
    });
    Field field = Field::unfilled(size.nx, size.rows());
    field.setLayers(size.nz);
    pencils.writeRows(field.row(0));
    return field;
}

Field resampled(const Field& field, GridSize from, GridSize to)
{
    Pencils<float> in(from);
    Pencils<float> out(to);
    in.reshape(from, SharedModes(from.nx, to.nx).positive);
    out.reshape(to, in.columns());
    in.readRows(field.row(0));
    const SharedModes layers(from.nz, to.nz);
    in.forColumns([&](int m, int slot) {
        const std::complex<float>* modes = in.columnToModes(m, slot);
        std::fill_n(out.line(slot), to.nz * out.lineStride(), std::complex<float>());
        for (int p = -layers.negative; p < layers.positive; ++p)
            resampleLine(modes + wrap(p, from.nz) * in.lineStride(), from.ny,
                         out.line(slot) + wrap(p, to.nz) * out.lineStride(), to.ny);
        out.modesToColumn(m, slot);
    });
    Field result = Field::unfilled(to.nx, to.rows());
    out.writeRows(result.row(0));
    return result;
}

template HalfSpectrum<float> toSpectrum(const Field&);
template HalfSpectrum<double> toSpectrum(const ExactField&);
template Field toField(const HalfSpectrum<float>&, int, int, int);
template ExactField toField(const HalfSpectrum<double>&, int, int, int);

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
