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

/// nx × ny values, stored row by row. Row 0 is y = 0.
template <class T>
class Array2 {
public:
    Array2() = default;
    Array2(int nx, int ny, T value = {})
        : nx_(nx), ny_(ny), values_(static_cast<std::size_t>(nx) * ny, value)
    {
    }
    template <class U>
    explicit Array2(const Array2<U>& other)
        : nx_(other.nx()), ny_(other.ny()), layers_(other.layers()),
          values_(other.values().begin(), other.values().end())
    {
    }

    /// For a caller that writes every value, on all cores: filling it first would take one core as
    /// long.
    static Array2 unfilled(int nx, int ny)
    {
        Array2 array;
        array.nx_ = nx;
        array.ny_ = ny;
        array.values_.resize(static_cast<std::size_t>(nx) * ny);
        return array;
    }

    int nx() const { return nx_; }
    int ny() const { return ny_; }
    /// In three dimensions the rows are those of so many layers, one after another.
    int layers() const { return layers_; }
    void setLayers(int layers) { layers_ = layers; }
    std::size_t size() const { return values_.size(); }
    bool empty() const { return values_.empty(); }

    T* row(int j) { return values_.data() + static_cast<std::size_t>(j) * nx_; }
    const T* row(int j) const { return values_.data() + static_cast<std::size_t>(j) * nx_; }
    T& operator()(int i, int j) { return row(j)[i]; }
    const T& operator()(int i, int j) const { return row(j)[i]; }
    const T& periodic(int i, int j) const { return (*this)(wrap(i, nx_), wrap(j, ny_)); }
    std::span<T> values() { return values_; }
    std::span<const T> values() const { return values_; }

    bool operator==(const Array2&) const = default;

private:
    int nx_ = 0;
    int ny_ = 0;
    int layers_ = 1;
    std::vector<T, UnfilledAllocator<T>> values_;
};

/// A field to look at or analyse.
using Field = Array2<float>;
/// A field that goes into the solver or into a file.
using ExactField = Array2<double>;

template <class T>
double mean(const Array2<T>& field)
{
    const std::span<const T> values = field.values();
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

} // namespace pfc
