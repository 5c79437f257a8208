#include "core/solver/spectral/stored_spectrum.h"

#include "core/base/parallel.h"
#include "core/grid/band.h"

#include <cstring>

namespace pfc {

template <class Real>
StoredSpectrum<Real>::StoredSpectrum(int nx, int ny)
    : imag_(ny < 16 ? ny : paddedLength(ny)),
      values_(static_cast<std::size_t>(nx / 2 + 1) * 2 * imag_)
{
}

template <class Real>
void StoredSpectrum<Real>::clear(int nx, int ny) const
{
    parallelFor(
        nx / 2 + 1,
        [&](int m) {
            std::fill_n(column(m), ny, Real{});
            std::fill_n(column(m) + imag_, ny, Real{});
        },
        32);
}

template <class Real>
void StoredSpectrum<Real>::regrid(int fromNx, int fromNy, int nx, int ny) const
{
    const int sharedColumns = SharedModes(fromNx, nx).positive;
    const SharedModes shared(fromNy, ny);
    parallelFor(
        nx / 2 + 1,
        [&](int m) {
            for (Real* part : {column(m), column(m) + imag_}) {
                if (m >= sharedColumns) {
                    std::fill_n(part, ny, Real{});
                    continue;
                }
                std::memmove(part + ny - shared.negative, part + fromNy - shared.negative,
                             shared.negative * sizeof(Real));
                std::fill(part + shared.positive, part + ny - shared.negative, Real{});
            }
        },
        32);
}

template <class Real>
void StoredSpectrum<Real>::makeHermitian(int m, int ny) const
{
    Real* re = column(m);
    Real* im = re + imag_;
    for (int n = 0; 2 * n <= ny; ++n) {
        const int mirror = (ny - n) % ny;
        re[n] = re[mirror] = (re[n] + re[mirror]) / 2;
        im[n] = (im[n] - im[mirror]) / 2;
        im[mirror] = -im[n];
    }
}

template <class Real>
Array2<Real> StoredSpectrum<Real>::packed(int nx, int ny) const
{
    auto packed = Array2<Real>::unfilled(2 * ny, nx / 2 + 1);
    for (int m = 0; m < packed.ny(); ++m) {
        std::copy_n(column(m), ny, packed.row(m));
        std::copy_n(column(m) + imag_, ny, packed.row(m) + ny);
    }
    return packed;
}

template <class Real>
void StoredSpectrum<Real>::unpack(const Array2<Real>& packed) const
{
    const int ny = packed.nx() / 2;
    for (int m = 0; m < packed.ny(); ++m) {
        std::copy_n(packed.row(m), ny, column(m));
        std::copy_n(packed.row(m) + ny, ny, column(m) + imag_);
    }
}

template class StoredSpectrum<float>;
template class StoredSpectrum<double>;

} // namespace pfc
