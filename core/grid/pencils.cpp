#include "core/grid/pencils.h"

#include "core/base/vectorised.h"

#include <cstring>

namespace pfc {
namespace {

// The transforms A and B of two real rows, and that of the pair Z = A + iB, are related by
//     Z[m] = A[m] + i B[m]        Z[nx − m] = conj A[m] + i conj B[m].
// A column holds A and B side by side. Strides here count real numbers.
template <class Real>
struct Tile {
    Real* columns;
    std::ptrdiff_t columnStride;
    Real* rows;
    std::ptrdiff_t rowStride;
    int nx;
    int pairs;
};

#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 12)
#define PFC_SHUFFLE __builtin_shufflevector

template <class Real>
struct Lanes {
    using Four [[gnu::vector_size(4 * sizeof(Real))]] = Real;
    using Eight [[gnu::vector_size(8 * sizeof(Real))]] = Real;
};

/// Does the four columns from m on. Compilers do not find this transposition by themselves.
template <class Real>
PFC_INLINE void gatherFour(const Tile<Real>& tile, int m)
{
    using Eight = typename Lanes<Real>::Eight;
    const Eight conjugate = {1, -1, 1, -1, 1, -1, 1, -1};
    const Real* from = tile.columns + m * tile.columnStride;
    for (int k = 12; k < 16; ++k)
        for (int line = 0; line < 4 * tile.pairs; line += 64 / sizeof(Real))
            __builtin_prefetch(from + k * tile.columnStride + line);
    for (int pair = 0; pair < tile.pairs; ++pair) {
        typename Lanes<Real>::Four ab[4];
        for (int k = 0; k < 4; ++k)
            std::memcpy(&ab[k], from + k * tile.columnStride + 4 * pair, sizeof ab[k]);
        const Eight even = PFC_SHUFFLE(ab[0], ab[2], 0, 1, 2, 3, 4, 5, 6, 7);
        const Eight odd = PFC_SHUFFLE(ab[1], ab[3], 0, 1, 2, 3, 4, 5, 6, 7);
        const Eight a = PFC_SHUFFLE(even, odd, 0, 1, 8, 9, 4, 5, 12, 13);
        const Eight swappedB = PFC_SHUFFLE(even, odd, 3, 2, 11, 10, 7, 6, 15, 14);
        const Eight low = a - conjugate * swappedB;
        const Eight mirror = swappedB + conjugate * a;
        const Eight high = PFC_SHUFFLE(mirror, mirror, 6, 7, 4, 5, 2, 3, 0, 1);
        Real* row = tile.rows + pair * tile.rowStride;
        std::memcpy(row + 2 * m, &low, sizeof low);
        std::memcpy(row + 2 * (tile.nx - m - 3), &high, sizeof high);
    }
}

template <class Real>
PFC_INLINE void scatterFour(const Tile<Real>& tile, int m, Real half)
{
    using Eight = typename Lanes<Real>::Eight;
    using Four = typename Lanes<Real>::Four;
    const Eight conjugate = {1, -1, 1, -1, 1, -1, 1, -1};
    Real* to = tile.columns + m * tile.columnStride;
    for (int pair = 0; pair < tile.pairs; ++pair) {
        const Real* row = tile.rows + pair * tile.rowStride;
        Eight low;
        Eight high;
        std::memcpy(&low, row + 2 * m, sizeof low);
        std::memcpy(&high, row + 2 * (tile.nx - m - 3), sizeof high);
        const Eight mirror = PFC_SHUFFLE(high, high, 6, 7, 4, 5, 2, 3, 0, 1);
        const Eight a = half * (low + conjugate * mirror);
        const Eight swappedB = half * (mirror - conjugate * low);
        const Eight even = PFC_SHUFFLE(a, swappedB, 0, 1, 9, 8, 4, 5, 13, 12);
        const Eight odd = PFC_SHUFFLE(a, swappedB, 2, 3, 11, 10, 6, 7, 15, 14);
        const Four ab[4] = {PFC_SHUFFLE(even, even, 0, 1, 2, 3), PFC_SHUFFLE(odd, odd, 0, 1, 2, 3),
                            PFC_SHUFFLE(even, even, 4, 5, 6, 7), PFC_SHUFFLE(odd, odd, 4, 5, 6, 7)};
        for (int k = 0; k < 4; ++k)
            std::memcpy(to + k * tile.columnStride + 4 * pair, &ab[k], sizeof ab[k]);
    }
}
#endif

template <class Real>
PFC_INLINE void gatherOne(const Tile<Real>& tile, int m)
{
    const int mirror = (tile.nx - m) % tile.nx;
    for (int pair = 0; pair < tile.pairs; ++pair) {
        const Real* ab = tile.columns + m * tile.columnStride + 4 * pair;
        Real* row = tile.rows + pair * tile.rowStride;
        // A and B are real where a mode is its own mirror image.
        const Real imagA = mirror == m ? 0 : ab[1];
        const Real imagB = mirror == m ? 0 : ab[3];
        row[2 * m] = ab[0] - imagB;
        row[2 * m + 1] = imagA + ab[2];
        row[2 * mirror] = ab[0] + imagB;
        row[2 * mirror + 1] = ab[2] - imagA;
    }
}

template <class Real>
PFC_INLINE void scatterOne(const Tile<Real>& tile, int m, Real half)
{
    const int mirror = (tile.nx - m) % tile.nx;
    for (int pair = 0; pair < tile.pairs; ++pair) {
        Real* ab = tile.columns + m * tile.columnStride + 4 * pair;
        const Real* low = tile.rows + pair * tile.rowStride + 2 * m;
        const Real* high = tile.rows + pair * tile.rowStride + 2 * mirror;
        ab[0] = half * (low[0] + high[0]);
        ab[1] = half * (low[1] - high[1]);
        ab[2] = half * (low[1] + high[1]);
        ab[3] = half * (high[0] - low[0]);
    }
}

template <class Real>
PFC_VECTORISED void gatherTile(const Tile<Real> tile)
{
    gatherOne(tile, 0);
    int m = 1;
#ifdef PFC_SHUFFLE
    for (; 2 * (m + 3) < tile.nx; m += 4)
        gatherFour(tile, m);
#endif
    for (; 2 * m <= tile.nx; ++m)
        gatherOne(tile, m);
}

template <class Real>
PFC_VECTORISED void scatterTile(const Tile<Real> tile, Real half)
{
    scatterOne(tile, 0, half);
    int m = 1;
#ifdef PFC_SHUFFLE
    for (; 2 * (m + 3) < tile.nx; m += 4)
        scatterFour(tile, m, half);
#endif
    for (; 2 * m <= tile.nx; ++m)
        scatterOne(tile, m, half);
}

template <class Real>
Tile<Real> tileOf(std::complex<Real>* columns, int columnStride, std::complex<Real>* rows,
                  int rowStride, int nx, int pairs)
{
    return {reinterpret_cast<Real*>(columns),
            2 * columnStride,
            reinterpret_cast<Real*>(rows),
            2 * rowStride,
            nx,
            pairs};
}

/// One more than the rows leaves room for the partner of an odd last row.
int columnStride(int ny)
{
    return ny < 8 ? 8 : paddedLength(ny + 1);
}

} // namespace

template <class Real>
Pencils<Real>::Pencils(int nx, int ny)
    : lineLength_(paddedLength(std::max(nx, ny))),
      slotLength_(lineLength_ + std::size_t{tileRows / 2} * paddedLength(nx)),
      columns_(static_cast<std::size_t>(nx / 2 + 1) * columnStride(ny)),
      scratch_(slotLength_ * slotCount()), alongX_(nx), alongY_(ny)
{
    reshape(nx, ny);
}

template <class Real>
void Pencils<Real>::reshape(int nx, int ny)
{
    const Plan<Real> alongX(nx);
    alongY_ = Plan<Real>(ny);
    alongX_ = alongX;
    nx_ = nx;
    ny_ = ny;
    stride_ = columnStride(ny);
    rowStride_ = paddedLength(nx);
}

template <class Real>
std::complex<Real>* Pencils<Real>::columnToModes(int m, int slot) const
{
    // Other cores wrote much of the next column, and FFTW's strides hide it from the processor.
    if (m + 1 < columns())
        prefetchToWrite(column(m + 1), ny_ * sizeof(Complex));
    alongY_.forward(column(m), line(slot));
    return line(slot);
}

template <class Real>
void Pencils<Real>::modesToColumn(int m, int slot) const
{
    alongY_.backward(line(slot), column(m));
    column(m)[ny_] = 0;
}

template <class Real>
void Pencils<Real>::clearColumn(int m) const
{
    std::fill_n(column(m), ny_ + 1, Complex{});
}

template <class Real>
double Pencils<Real>::mean() const
{
    double sum = 0;
    for (int j = 0; j < ny_; ++j)
        sum += column(0)[j].real();
    return sum;
}

template <class Real>
void Pencils<Real>::gather(int tile, int slot) const
{
    gatherTile(tileOf(column(0) + tile * tileRows, stride_, tileRow(0, slot), rowStride_, nx_,
                      pairsIn(tile)));
}

template <class Real>
std::complex<Real>* Pencils<Real>::tileToPair(int pair, int slot) const
{
    alongX_.backward(tileRow(pair, slot), line(slot));
    return line(slot);
}

template <class Real>
void Pencils<Real>::pairToTile(int pair, int slot) const
{
    alongX_.forward(line(slot), tileRow(pair, slot));
}

template <class Real>
void Pencils<Real>::scatter(int tile, int slot) const
{
    scatterTile(tileOf(column(0) + tile * tileRows, stride_, tileRow(0, slot), rowStride_, nx_,
                       pairsIn(tile)),
                static_cast<Real>(0.5 / nx_ / ny_));
}

template <class Real>
template <class Value>
void Pencils<Real>::readRows(const Value* rows) const
{
    forTiles([&](int tile, int slot) {
        for (int pair = 0; pair < pairsIn(tile); ++pair) {
            const int j = tile * tileRows + 2 * pair;
            const Value* row = rows + static_cast<std::size_t>(j) * nx_;
            Complex* values = line(slot);
            const bool both = j + 1 < ny_;
            for (int i = 0; i < nx_; ++i)
                values[i] = {static_cast<Real>(row[i]), static_cast<Real>(both ? row[nx_ + i] : 0)};
            pairToTile(pair, slot);
        }
        scatter(tile, slot);
    });
}

template <class Real>
template <class Value>
void Pencils<Real>::writeRows(Value* rows) const
{
    forTiles([&](int tile, int slot) {
        gather(tile, slot);
        for (int pair = 0; pair < pairsIn(tile); ++pair) {
            const int j = tile * tileRows + 2 * pair;
            const Real* values = reinterpret_cast<const Real*>(tileToPair(pair, slot));
            for (int part = 0; part < std::min(2, ny_ - j); ++part) {
                Value* row = rows + static_cast<std::size_t>(j + part) * nx_;
                for (int i = 0; i < nx_; ++i)
                    row[i] = static_cast<Value>(values[2 * i + part]);
            }
        }
    });
}

template class Pencils<float>;
template class Pencils<double>;
template void Pencils<float>::readRows(const float*) const;
template void Pencils<float>::readRows(const double*) const;
template void Pencils<double>::readRows(const double*) const;
template void Pencils<float>::writeRows(float*) const;
template void Pencils<float>::writeRows(double*) const;
template void Pencils<double>::writeRows(float*) const;
template void Pencils<double>::writeRows(double*) const;

} // namespace pfc
