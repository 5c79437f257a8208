#pragma once

#include "core/base/buffer.h"

#include <array>
#include <cstddef>
#include <memory>
#include <numeric>
#include <span>
#include <vector>

namespace pfc {

/// The index in [0, n) that i stands for on a periodic axis.
constexpr int wrap(int i, int n)
{
    const int rest = i % n;
    return rest < 0 ? rest + n : rest;
}

/// Lagrange's weights of the cells −1, 0, 1 and 2, for the value at t between 0 and 1.
inline std::array<float, 4> cubicWeights(double t)
{
    return {static_cast<float>(-t * (t - 1) * (t - 2) / 6),
            static_cast<float>((t + 1) * (t - 1) * (t - 2) / 2),
            static_cast<float>(-(t + 1) * t * (t - 2) / 2),
            static_cast<float>((t + 1) * t * (t - 1) / 6)};
}

/// Aligns a vector like a Buffer, and lets it grow without writing to its new elements.
template <class T>
struct UnfilledAllocator {
    using value_type = T;

    UnfilledAllocator() = default;
    template <class U>
    UnfilledAllocator(const UnfilledAllocator<U>& /*other*/)
    {
    }
    bool operator==(const UnfilledAllocator&) const = default;

    T* allocate(std::size_t count)
    {
        return static_cast<T*>(detail::allocateAligned(count * sizeof(T)));
    }
    void deallocate(T* memory, std::size_t count)
    {
        detail::FreeAligned{count * sizeof(T)}(memory);
    }
    template <class U>
    void construct(U* at)
    {
        ::new (static_cast<void*>(at)) U;
    }
};

/// The number of cells along each axis of a grid. An axis that the grid lacks has one.
struct GridSize {
    int nx = 1;
    int ny = 1;
    int nz = 1;

    /// The lines of cells along x. Row j + ny k lies at (j, k).
    int rows() const { return ny * nz; }
    std::size_t cells() const { return static_cast<std::size_t>(nx) * rows(); }

    bool operator==(const GridSize&) const = default;
};

/// A value for each cell of a grid of one, two or three dimensions, stored row by row.
template <class T>
class GridArray {
public:
    GridArray() = default;
    explicit GridArray(GridSize grid, T value = {}) : grid_(grid), values_(grid.cells(), value) {}
    GridArray(int nx, int ny, T value = {}) : GridArray(GridSize{nx, ny}, value) {}
    template <class U>
    explicit GridArray(const GridArray<U>& other)
        : grid_(other.grid()), values_(other.values().begin(), other.values().end())
    {
    }

    /// For a caller that writes every value, on all cores: filling it first would take one core as
    /// long.
    static GridArray unfilled(GridSize grid)
    {
        GridArray array;
        array.grid_ = grid;
        array.values_.resize(grid.cells());
        return array;
    }
    /// The same values in the same order, on a grid that has as many cells.
    GridArray reshaped(GridSize grid) &&
    {
        grid_ = grid;
        return std::move(*this);
    }

    GridSize grid() const { return grid_; }
    int nx() const { return grid_.nx; }
    int ny() const { return grid_.ny; }
    int rows() const { return grid_.rows(); }
    std::size_t size() const { return values_.size(); }
    bool empty() const { return values_.empty(); }

    T* row(int j) { return values_.data() + static_cast<std::size_t>(j) * nx(); }
    const T* row(int j) const { return values_.data() + static_cast<std::size_t>(j) * nx(); }
    /// Cell i of row j.
    T& operator()(int i, int j) { return row(j)[i]; }
    const T& operator()(int i, int j) const { return row(j)[i]; }
    const T& periodic(int i, int j) const { return (*this)(wrap(i, nx()), wrap(j, rows())); }

    std::span<T> values() { return values_; }
    std::span<const T> values() const { return values_; }

    bool operator==(const GridArray&) const = default;

private:
    GridSize grid_{0, 0};
    std::vector<T, UnfilledAllocator<T>> values_;
};

/// A field to look at or analyse.
using Field = GridArray<float>;
/// A field that goes into the solver or into a file.
using ExactField = GridArray<double>;
/// A field that never changes, so that copies can share it. It may be null.
using SharedField = std::shared_ptr<const Field>;

template <class T>
double mean(const GridArray<T>& field)
{
    const std::span<const T> values = field.values();
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

} // namespace pfc
