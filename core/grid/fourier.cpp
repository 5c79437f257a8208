#include "core/grid/fourier.h"

#include "core/grid/band.h"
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

} // namespace

template <class Real>
HalfSpectrum<Real> toSpectrum(const Array2<Real>& field)
{
    const Pencils<Real> pencils(field.nx(), field.ny());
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
    const Pencils<Real> pencils(nx, ny);
    const int shared = SharedModes(fromNx, nx).positive;
    pencils.forColumns([&](int m, int slot) {
        if (m >= shared) {
            pencils.clearColumn(m);
            return;
        }
        resampleColumn(spectrum.nx(), ny, pencils.line(slot),
                       [&](int n) { return spectrum(n, m); });
        pencils.modesToColumn(m, slot);
    });
    Array2<Real> field(nx, ny);
    pencils.writeRows(field.row(0));
    return field;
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
