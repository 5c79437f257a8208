#include "core/grid/pencils.h"

#include "core/base/vectorised.h"

namespace pfc {

namespace {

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
      slotLength_(lineLength_ + std::size_t{tileRows / 2} * paddedLength(size.nx + 1)),
      columns_(static_cast<std::size_t>(size.nx / 2 + 1) * columnStride(size.rows())),
      scratch_(slotLength_ * slotCount()), alongX_(size.nx), across_(size.ny, size.nz)
{
    std::fill_n(scratch_.data(), slotLength_ * slotCount(), Complex());
    reshape(size, size.nx / 2 + 1);
}

template <class Real>
void Pencils<Real>::reshape(GridSize size, int columns)
{
    const Plan<Real> alongX(size.nx);
    across_ = Plan<Real>(size.ny, size.nz);
    alongX_ = alongX;
    size_ = size;
    columnCount_ = columns;
    stride_ = columnStride(size.rows());
    pairStride_ = paddedLength(size.nx + 1);
}

template <class Real>
std::complex<Real>* Pencils<Real>::columnToModes(int m, int slot) const
{
    // Other cores wrote much of the next column, and FFTW's strides hide it from the processor.
    if (m + 1 < columns() && size_.nz == 1)
        prefetchToWrite(column(m + 1), size_.ny * sizeof(Complex));
    across_.forward(column(m), line(slot));
    return line(slot);
}

template <class Real>
void Pencils<Real>::modesToColumn(int m, int slot) const
{
    across_.backward(line(slot), column(m));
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
