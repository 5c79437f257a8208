#include "core/solver/spectral/stored_spectrum.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"

namespace pfc {

namespace {

/// Calls body(m, p) for each line of a layout, in parallel.
template <class Body>
void forLines(const ModeLayout& layout, const Body& body)
{
    const int nz = layout.size().nz;
    parallelFor(
        layout.columns() * nz, [&](int line) { body(line / nz, signedMode(line % nz, nz)); },
        1 + 16'000 / layout.size().ny);
}

template <class Real>
PFC_INLINE void addParted(const Real* __restrict joined, Real factor, int count,
                          Real* __restrict re, Real* __restrict im)
{
    for (std::ptrdiff_t n = 0; n < count; ++n) {
        re[n] += factor * joined[2 * n];
        im[n] += factor * joined[2 * n + 1];
    }
}

template <class Real>
PFC_INLINE void addJoined(const Real* re, const Real* im, Real factor, int count,
                          Real* __restrict joined)
{
    for (std::ptrdiff_t n = 0; n < count; ++n) {
        joined[2 * n] += factor * re[n];
        joined[2 * n + 1] += factor * im[n];
    }
}

} // namespace

template <class Real>
StoredSpectrum<Real>::StoredSpectrum(const ModeLayout& layout) : values_(layout.numbers())
{
    clear(layout);
}

template <class Real>
StoredSpectrum<Real>::StoredSpectrum(const ModeLayout& layout, const GridArray<Real>& packed)
    : StoredSpectrum(layout)
{
    const auto [nx, ny, nz] = layout.size();
    forLines(layout, [&](int m, int p) {
        const ModeLine& line = layout.line(m, p);
        const Real* row = packed.row(m * nz + wrap(p, nz));
        line.forRuns([&](int n, int count) {
            for (const int part : {0, 1})
                std::copy_n(row + part * ny + wrap(n, ny), count,
                            data() + line.at(n) + part * line.length());
        });
    });
}

template <class Real>
GridArray<Real> StoredSpectrum<Real>::packed(const ModeLayout& layout) const
{
    const GridSize size = layout.size();
    auto packed = GridArray<Real>::unfilled({2 * size.ny, (size.nx / 2 + 1) * size.nz});
    const auto pack = [&](int index) {
        Real* row = packed.row(index);
        std::fill_n(row, packed.nx(), Real{});
        const ModeLine& line = layout.line(index / size.nz, signedMode(index % size.nz, size.nz));
        if (data())
            line.forRuns([&](int n, int count) {
                for (const int part : {0, 1})
                    std::copy_n(data() + line.at(n) + part * line.length(), count,
                                row + part * size.ny + wrap(n, size.ny));
            });
    };
    parallelFor(packed.ny(), pack, 1 + 16'000 / size.ny);
    return packed;
}

template <class Real>
void StoredSpectrum<Real>::clear(const ModeLayout& layout) const
{
    forLines(layout, [&](int m, int p) {
        const ModeLine& line = layout.line(m, p);
        std::fill_n(data() + line.offset, 2 * line.length(), Real{});
    });
}

template <class Real>
void StoredSpectrum<Real>::copyTo(const ModeLayout& from, const StoredSpectrum& result,
                                  const ModeLayout& to) const
{
    forLines(to, [&](int m, int p) {
        const ModeLine& in = from.line(m, p);
        const ModeLine& out = to.line(m, p);
        std::fill_n(result.data() + out.offset, 2 * out.length(), Real{});
        const auto copy = [&](int n, int count) {
            for (const int part : {0, 1})
                std::copy_n(data() + in.at(n) + part * in.length(), count,
                            result.data() + out.at(n) + part * out.length());
        };
        out.forRuns(copy, in.lowest, in.highest);
    });
}

template <class Real>
void StoredSpectrum<Real>::add(const ModeLine& line, Real factor, const Complex* modes,
                               int ny) const
{
    line.forRuns([&](int n, int count) {
        Real* re = data() + line.at(n);
        vectorised<addParted<Real>>(reinterpret_cast<const Real*>(modes + wrap(n, ny)), factor,
                                    count, re, re + line.length());
    });
}

template <class Real>
void StoredSpectrum<Real>::addTo(const ModeLine& line, Real factor, Complex* modes, int ny) const
{
    line.forRuns([&](int n, int count) {
        const Real* re = data() + line.at(n);
        vectorised<addJoined<Real>>(re, re + line.length(), factor, count,
                                    reinterpret_cast<Real*>(modes + wrap(n, ny)));
    });
}

template <class Real>
void StoredSpectrum<Real>::makeHermitian(const ModeLayout& layout, int m) const
{
    const GridSize size = layout.size();
    const auto mirrored = [](int periods, int length) {
        return 2 * periods == length ? periods : -periods;
    };
    for (int layer = 0; layer < size.nz; ++layer) {
        const int p = signedMode(layer, size.nz);
        const ModeLine& line = layout.line(m, p);
        const ModeLine& mirror = layout.line(m, mirrored(p, size.nz));
        for (int n = line.lowest; n <= line.highest; ++n) {
            Real* own = data() + line.at(n);
            const int opposite = mirrored(n, size.ny);
            if (opposite < mirror.lowest || opposite > mirror.highest) {
                own[0] = own[line.length()] = 0;
                continue;
            }
            Real* other = data() + mirror.at(opposite);
            own[0] = other[0] = (own[0] + other[0]) / 2;
            own[line.length()] = (own[line.length()] - other[mirror.length()]) / 2;
            other[mirror.length()] = -own[line.length()];
        }
    }
}

template class StoredSpectrum<float>;
template class StoredSpectrum<double>;

} // namespace pfc
