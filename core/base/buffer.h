#pragma once

#include <cstddef>
#include <memory>

namespace pfc {

namespace detail {
void* allocateAligned(std::size_t bytes);
struct FreeAligned {
    std::size_t bytes = 0;
    void operator()(void* memory) const;
};
} // namespace detail

/// Numbers with no initial value, aligned for FFTW and for vector code.
template <class T>
class Buffer {
public:
    Buffer() = default;
    explicit Buffer(std::size_t count)
        : memory_(detail::allocateAligned(count * sizeof(T)), {count * sizeof(T)})
    {
    }
    T* data() const { return static_cast<T*>(memory_.get()); }

private:
    std::unique_ptr<void, detail::FreeAligned> memory_;
};

/// A length of at least n whose multiples stay aligned, and fall into different cache sets.
constexpr int paddedLength(int n)
{
    return ((n + 15) / 16 | 1) * 16;
}

} // namespace pfc
