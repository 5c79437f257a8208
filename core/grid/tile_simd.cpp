#include "core/grid/tile.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/grid/tile_simd.cpp"
#include <hwy/foreach_target.h>

#include <hwy/cache_control.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pfc::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

template <class Real>
HWY_INLINE void gatherOne(const Tile<Real>& tile, int m)
{
    const int mirror = m == 0 ? 0 : tile.nx - m;
    for (int pair = 0; pair < tile.pairCount; ++pair) {
        const std::complex<Real>* ab = tile.columns + m * tile.columnStride + 2 * pair;
        // A and B are real where a mode is its own mirror image.
        const std::complex<Real> a = mirror == m ? ab[0].real() : ab[0];
        const std::complex<Real> b = mirror == m ? ab[1].real() : ab[1];
        std::complex<Real>* z = tile.pairs + pair * tile.pairStride;
        z[m] = {a.real() - b.imag(), a.imag() + b.real()};
        z[mirror] = {a.real() + b.imag(), b.real() - a.imag()};
    }
}

template <class Real>
HWY_INLINE void scatterOne(const Tile<Real>& tile, int m, Real half)
{
    for (int pair = 0; pair < tile.pairCount; ++pair) {
        const std::complex<Real>* z = tile.pairs + pair * tile.pairStride;
        const std::complex<Real> low = z[m];
        const std::complex<Real> high = z[m == 0 ? 0 : tile.nx - m];
        std::complex<Real>* ab = tile.columns + m * tile.columnStride + 2 * pair;
        ab[0] = {half * (low.real() + high.real()), half * (low.imag() - high.imag())};
        ab[1] = {half * (low.imag() + high.imag()), half * (high.real() - low.real())};
    }
}

#if HWY_TARGET == HWY_SCALAR
int gatherBlocks(const Tile<float>& /*tile*/)
{
    return 0;
}
int scatterBlocks(const Tile<float>& /*tile*/, float /*half*/)
{
    return 0;
}
int turnBlocks(const LineBlock<float>& /*lines*/)
{
    return 1 << 30;
}
#else
// A block is a square of as many complex numbers a side as a vector holds. Each fills a wide lane.
constexpr hn::ScalableTag<float> floats;
constexpr hn::ScalableTag<double> wide;
constexpr int side = hn::MaxLanes(wide);
using Vector = hn::Vec<decltype(floats)>;
using Wide = hn::Vec<decltype(wide)>;

template <int Rounds = side>
HWY_INLINE void transpose(Wide* block)
{
    if constexpr (Rounds > 1) {
        Wide next[side];
        for (int k = 0; k < side / 2; ++k) {
            next[k] = hn::ConcatEven(wide, block[2 * k + 1], block[2 * k]);
            next[k + side / 2] = hn::ConcatOdd(wide, block[2 * k + 1], block[2 * k]);
        }
        transpose<Rounds / 2>(next);
        for (int k = 0; k < side; ++k)
            block[k] = next[k];
    }
}

HWY_INLINE Wide load(const std::complex<float>* from)
{
    return hn::BitCast(wide, hn::LoadU(floats, reinterpret_cast<const float*>(from)));
}

HWY_INLINE void store(Wide values, std::complex<float>* to)
{
    hn::StoreU(hn::BitCast(floats, values), floats, reinterpret_cast<float*>(to));
}

/// The columns that whole blocks cover, short of any that is its own mirror image but the first.
int inBlocks(const Tile<float>& tile)
{
    return 2 * tile.pairCount < Tile<float>::rows
               ? 0
               : std::min(tile.columnCount, (tile.nx + 1) / 2) / side * side;
}

int gatherBlocks(const Tile<float>& given)
{
    const Tile<float> tile = given;
    const Vector conjugate = hn::OddEven(hn::Set(floats, -1), hn::Set(floats, 1));
    const int end = inBlocks(tile);
    for (int m = 0; m < end; m += side) {
        const std::complex<float>* columns = tile.columns + m * tile.columnStride;
        // The processor does not foresee so long a stride.
        constexpr int ahead = 16;
        for (int k = ahead; k < ahead + side && m + k < tile.columnCount; ++k)
            for (int row = 0; row < Tile<float>::rows; row += 8)
                hwy::Prefetch(columns + k * tile.columnStride + row);
        for (int row = 0; row < Tile<float>::rows; row += side) {
            Wide block[side];
            for (int k = 0; k < side; ++k)
                block[k] = load(columns + k * tile.columnStride + row);
            transpose(block);
            for (int k = 0; k < side; k += 2) {
                const Vector a = hn::BitCast(floats, block[k]);
                const Vector b = hn::Reverse2(floats, hn::BitCast(floats, block[k + 1]));
                std::complex<float>* z = tile.pairs + (row + k) / 2 * tile.pairStride;
                store(hn::BitCast(wide, hn::NegMulAdd(conjugate, b, a)), z + m);
                store(hn::Reverse(wide, hn::BitCast(wide, hn::MulAdd(conjugate, a, b))),
                      z + tile.nx - m - side + 1);
            }
        }
    }
    if (end > 0)
        gatherOne(tile, 0);
    return end;
}

int scatterBlocks(const Tile<float>& given, float half)
{
    const Tile<float> tile = given;
    const Vector conjugate = hn::OddEven(hn::Set(floats, -1), hn::Set(floats, 1));
    const Vector factor = hn::Set(floats, half);
    const int end = inBlocks(tile);
    for (int pair = 0; pair < tile.pairCount; ++pair)
        tile.pairs[pair * tile.pairStride + tile.nx] = tile.pairs[pair * tile.pairStride];
    for (int m = 0; m < end; m += side) {
        for (int row = 0; row < Tile<float>::rows; row += side) {
            Wide block[side];
            for (int k = 0; k < side; k += 2) {
                const std::complex<float>* z = tile.pairs + (row + k) / 2 * tile.pairStride;
                const Vector low = hn::BitCast(floats, load(z + m));
                const Vector high =
                    hn::BitCast(floats, hn::Reverse(wide, load(z + tile.nx - m - side + 1)));
                block[k] = hn::BitCast(wide, factor * hn::MulAdd(conjugate, high, low));
                block[k + 1] = hn::BitCast(
                    wide, hn::Reverse2(floats, factor * hn::NegMulAdd(conjugate, low, high)));
            }
            transpose(block);
            for (int k = 0; k < side; ++k)
                store(block[k], tile.columns + (m + k) * tile.columnStride + row);
        }
    }
    return end;
}

/// Turns the whole blocks, and returns their side.
int turnBlocks(const LineBlock<float>& given)
{
    const LineBlock<float> lines = given;
    for (int first = 0; first + side <= lines.count; first += side) {
        for (int n = 0; n + side <= lines.length; n += side) {
            Wide block[side];
            for (int k = 0; k < side; ++k)
                block[k] = load(lines.in + (first + k) * lines.inStride + n);
            transpose(block);
            for (int k = 0; k < side; ++k)
                store(block[k], lines.out + (n + k) * lines.outStride + first);
        }
    }
    return side;
}
#endif

/// Turns what lies outside the first so many lines, or beyond that length of them.
template <class Real>
void turnRest(const LineBlock<Real> lines, int count, int length)
{
    for (int k = length == lines.length ? count : 0; k < lines.count; ++k)
        for (int n = k < count ? length : 0; n < lines.length; ++n)
            lines.out[n * lines.outStride + k] = lines.in[k * lines.inStride + n];
}

template <class Real>
void gatherFrom(const Tile<Real> tile, int first)
{
    for (int m = first; m < tile.columnCount; ++m)
        gatherOne(tile, m);
    for (int pair = 0; pair < tile.pairCount; ++pair)
        std::fill_n(tile.pairs + pair * tile.pairStride + tile.columnCount,
                    std::max(0, tile.nx + 1 - 2 * tile.columnCount), std::complex<Real>());
}

template <class Real>
void scatterFrom(const Tile<Real> tile, int first, Real half)
{
    for (int m = first; m < tile.columnCount; ++m)
        scatterOne(tile, m, half);
}

} // namespace

void turnSingle(const LineBlock<float>& lines)
{
    const int block = turnBlocks(lines);
    turnRest(lines, lines.count / block * block, lines.length / block * block);
}

void turnDouble(const LineBlock<double>& lines)
{
    turnRest(lines, 0, 0);
}

void gatherSingle(const Tile<float>& tile)
{
    gatherFrom(tile, gatherBlocks(tile));
}

void gatherDouble(const Tile<double>& tile)
{
    gatherFrom(tile, 0);
}

void scatterSingle(const Tile<float>& tile, float half)
{
    scatterFrom(tile, scatterBlocks(tile, half), half);
}

void scatterDouble(const Tile<double>& tile, double half)
{
    scatterFrom(tile, 0, half);
}

} // namespace pfc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pfc {

HWY_EXPORT(gatherSingle);
HWY_EXPORT(gatherDouble);
HWY_EXPORT(scatterSingle);
HWY_EXPORT(scatterDouble);
HWY_EXPORT(turnSingle);
HWY_EXPORT(turnDouble);

void exchangeAxes(const LineBlock<float>& lines)
{
    HWY_DYNAMIC_DISPATCH(turnSingle)(lines);
}

void exchangeAxes(const LineBlock<double>& lines)
{
    HWY_DYNAMIC_DISPATCH(turnDouble)(lines);
}

void columnsToPairs(const Tile<float>& tile)
{
    HWY_DYNAMIC_DISPATCH(gatherSingle)(tile);
}

void columnsToPairs(const Tile<double>& tile)
{
    HWY_DYNAMIC_DISPATCH(gatherDouble)(tile);
}

void pairsToColumns(const Tile<float>& tile, double factor)
{
    HWY_DYNAMIC_DISPATCH(scatterSingle)(tile, static_cast<float>(factor / 2));
}

void pairsToColumns(const Tile<double>& tile, double factor)
{
    HWY_DYNAMIC_DISPATCH(scatterDouble)(tile, factor / 2);
}

} // namespace pfc
#endif
