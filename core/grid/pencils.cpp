#include "core/grid/pencils.h"

#include "core/base/vectorised.h"

namespace pfc {

namespace {

/// Lines along z are turned this many at a time: a line of the cache, or two.
constexpr int turnedLines = 8;

/// One more than the rows leaves room for the partner of an odd last row.
int columnStride(int rows)
{
    return rows < 8 ? 8 : paddedLength(rows + 1);
}

/// Where row j is among the values, or null.
template <class Value>
Value* rowAmong(Value* values, std::span<const int> only, int j, GridSize size)
{
    const auto found = std::ranges::lower_bound(only, j);
    if (only.empty() ? j >= size.rows() : found == only.end() || *found != j)
        return nullptr;
    return values + static_cast<std::size_t>(only.empty() ? j : found - only.begin()) * size.nx;
}

bool hasRowsBetween(std::span<const int> only, int first, int end)
{
    return only.empty() ||
           std::ranges::lower_bound(only, first) != std::ranges::lower_bound(only, end);
}

template <class Value, class Real>
PFC_INLINE void joinRows(const Value* first, const Value* second, int nx, Real* pair)
{
    for (int i = 0; i < nx; ++i) {
        pair[2 * i] = first ? static_cast<Real>(first[i]) : 0;
        pair[2 * i + 1] = second ? static_cast<Real>(second[i]) : 0;
    }
}

template <class Value, class Real>
PFC_INLINE void takeEveryOther(const Real* __restrict pair, int nx, Value* __restrict row)
{
    for (std::ptrdiff_t i = 0; i < nx; ++i)
        row[i] = static_cast<Value>(pair[2 * i]);
}

} // namespace

template <class Real>
Pencils<Real>::Pencils(GridSize size)
    : lineLength_(std::max(paddedLength(size.nx), size.nz * paddedLength(size.ny))),
      slotLength_(lineLength_ + std::max({tileRows / 2 * paddedLength(size.nx + 1),
                                          2 * turnedLines * paddedLength(size.nz),
                                          size.nz > 1 ? paddedLength(size.ny) : 0})),
      columns_(static_cast<std::size_t>(size.nx / 2 + 1) * columnStride(size.rows())),
      scratch_(slotLength_ * slotCount()), alongX_(size.nx), alongY_(size.ny), alongZ_(size.nz)
{
    std::fill_n(scratch_.data(), slotLength_ * slotCount(), Complex());
    reshape(size, size.nx / 2 + 1);
}

template <class Real>
void Pencils<Real>::reshape(GridSize size, int columns)
{
    const Plan<Real> alongX(size.nx);
    const Plan<Real> alongY(size.ny);
    alongZ_ = Plan<Real>(size.nz);
    alongY_ = alongY;
    alongX_ = alongX;
    size_ = size;
    columnCount_ = columns;
    stride_ = columnStride(size.rows());
    pairStride_ = paddedLength(size.nx + 1);
}

// FFTW's own plans for a plane stride through memory, and take up to four times as long.
template <class Real>
void Pencils<Real>::acrossLayers(int slot, bool forward) const
{
    const int stride = paddedLength(size_.nz);
    Complex* in = pairAt(0, slot);
    Complex* out = in + turnedLines * stride;
    for (int j = 0; j < size_.ny; j += turnedLines) {
        exchangeAxes(
            LineBlock<Real>{line(slot) + j, lineStride(), size_.nz, turnedLines, in, stride});
        for (int k = 0; k < turnedLines; ++k)
            forward ? alongZ_.forward(in + k * stride, out + k * stride)
                    : alongZ_.backward(in + k * stride, out + k * stride);
        exchangeAxes(
            LineBlock<Real>{out, stride, turnedLines, size_.nz, line(slot) + j, lineStride()});
    }
}

template <class Real>
std::complex<Real>* Pencils<Real>::columnToModes(int m, int slot) const
{
    if (size_.nz > 1) {
        for (int k = 0; k < size_.nz; ++k) {
            const Complex* in = column(m) + k * size_.ny;
            prefetchToWrite(in + std::min(2, size_.nz - 1 - k) * size_.ny,
                            size_.ny * sizeof(Complex));
            if (size_.ny % 2 != 0) // FFTW needs it aligned
                in = std::copy_n(in, size_.ny, pairAt(0, slot)) - size_.ny;
            alongY_.forward(in, line(slot) + k * lineStride());
        }
        acrossLayers(slot, true);
        return line(slot);
    }
    // Other cores wrote much of the next column, and FFTW's strides hide it from the processor.
    if (m + 1 < columns())
        prefetchToWrite(column(m + 1), size_.ny * sizeof(Complex));
    alongY_.forward(column(m), line(slot));
    return line(slot);
}

template <class Real>
void Pencils<Real>::modesToColumn(int m, int slot) const
{
    if (size_.nz > 1)
        acrossLayers(slot, false);
    for (int k = 0; k < size_.nz; ++k) {
        Complex* out = column(m) + k * size_.ny;
        const bool aligned = k * size_.ny % 2 == 0;
        alongY_.backward(line(slot) + k * lineStride(), aligned ? out : pairAt(0, slot));
        if (!aligned)
            std::copy_n(pairAt(0, slot), size_.ny, out);
    }
    column(m)[size_.rows()] = 0;
}

template <class Real>
double Pencils<Real>::mean() const
{
    double sum = 0;
    for (int j = 0; j < size_.rows(); ++j)
        sum += column(0)[j].real();
    return sum;
}

template <class Real>
std::complex<Real>* Pencils<Real>::tileToPair(int pair, int slot) const
{
    alongX_.backward(pairAt(pair, slot), line(slot));
    return line(slot);
}

template <class Real>
void Pencils<Real>::pairToTile(int pair, int slot) const
{
    alongX_.forward(line(slot), pairAt(pair, slot));
}

template <class Real>
template <class Value>
void Pencils<Real>::readRows(const Value* values, std::span<const int> only) const
{
    if (!only.empty())
        forColumns([&](int m, int) { std::fill_n(column(m), size_.rows(), Complex()); });
    forTiles([&](int tile, int slot) {
        if (!hasRowsBetween(only, tile * tileRows, (tile + 1) * tileRows))
            return;
        for (int pair = 0; pair < pairsIn(tile); ++pair) {
            const int j = tile * tileRows + 2 * pair;
            vectorised<joinRows<Value, Real>>(rowAmong(values, only, j, size_),
                                              rowAmong(values, only, j + 1, size_), size_.nx,
                                              reinterpret_cast<Real*>(line(slot)));
            pairToTile(pair, slot);
        }
        scatter(tile, slot);
    });
}

template <class Real>
template <class Value>
void Pencils<Real>::writeRows(Value* values, std::span<const int> only) const
{
    forTiles([&](int tile, int slot) {
        if (!hasRowsBetween(only, tile * tileRows, (tile + 1) * tileRows))
            return;
        gather(tile, slot);
        for (int pair = 0; pair < pairsIn(tile); ++pair) {
            const Real* parts = reinterpret_cast<const Real*>(tileToPair(pair, slot));
            for (int part = 0; part < 2; ++part)
                if (Value* row = rowAmong(values, only, tile * tileRows + 2 * pair + part, size_))
                    vectorised<takeEveryOther<Value, Real>>(parts + part, size_.nx, row);
        }
    });
}

template class Pencils<float>;
template class Pencils<double>;
template void Pencils<float>::readRows(const float*, std::span<const int>) const;
template void Pencils<float>::readRows(const double*, std::span<const int>) const;
template void Pencils<double>::readRows(const double*, std::span<const int>) const;
template void Pencils<float>::writeRows(float*, std::span<const int>) const;
template void Pencils<float>::writeRows(double*, std::span<const int>) const;
template void Pencils<double>::writeRows(float*, std::span<const int>) const;
template void Pencils<double>::writeRows(double*, std::span<const int>) const;

} // namespace pfc
