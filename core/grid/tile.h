#pragma once

#include <complex>
#include <cstddef>

namespace pfc {

/// Some rows of a field that is transformed along x, as they lie in the columns of kx and as pairs.
///
/// The transforms A and B of two real rows, and that of the pair Z = A + iB, are related by
///     Z[m] = A[m] + i B[m]        Z[nx − m] = conj A[m] + i conj B[m].
/// A column holds A and B side by side. A pair has room for nx + 1 values.
template <class Real>
struct Tile {
    static constexpr int rows = 16;

    std::complex<Real>* columns;
    std::ptrdiff_t columnStride;
    std::complex<Real>* pairs;
    std::ptrdiff_t pairStride;
    int nx;
    int columnCount; ///< the others are zero
    int pairCount;
};

/// So many lines of numbers, which are to be written with their rows and columns exchanged.
template <class Real>
struct LineBlock {
    const std::complex<Real>* in;
    std::ptrdiff_t inStride;
    int count;
    int length;
    std::complex<Real>* out;
    std::ptrdiff_t outStride;
};

void exchangeAxes(const LineBlock<float>& lines);
void exchangeAxes(const LineBlock<double>& lines);

void columnsToPairs(const Tile<float>& tile);
void columnsToPairs(const Tile<double>& tile);
void pairsToColumns(const Tile<float>& tile, double factor);
void pairsToColumns(const Tile<double>& tile, double factor);

} // namespace pfc
