#pragma once

#include <cstddef>
#include <memory>

namespace pfc {

namespace detail {
struct FreeAligned {
    std::size_t alignment = 0;
    void operator()(void* memory) const;
};
using AlignedMemory = std::unique_ptr<void, FreeAligned>;
AlignedMemory allocateAligned(std::size_t bytes);
} // namespace detail

/// Numbers with no initial value, aligned for FFTW and for vector code.
template <class T>
class Buffer {
public:
    Buffer() = default;
    explicit Buffer(std::size_t count) : memory_(detail::allocateAligned(count * sizeof(T))) {}
    T* data() const { return static_cast<T*>(memory_.get()); }

private:
    detail::AlignedMemory memory_;
};

/// A length of at least n whose multiples stay aligned, and fall into different cache sets.
constexpr int paddedLength(int n)
{
    return ((n + 15) / 16 | 1) * 16;
}

} // namespace pfc
