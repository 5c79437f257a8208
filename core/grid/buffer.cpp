#include "core/grid/buffer.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace pfc::detail {

void FreeAligned::operator()(void* memory) const
{
    ::operator delete(memory, std::align_val_t{alignment});
}

AlignedMemory allocateAligned(std::size_t bytes)
{
    // The row pass strides through its whole array, which on small pages overflows the TLB.
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    const std::size_t alignment = bytes >= hugePage / 2 ? hugePage : 64;
    const std::size_t rounded = (bytes + alignment - 1) / alignment * alignment;
    AlignedMemory memory(::operator new(rounded, std::align_val_t{alignment}), {alignment});
#ifdef __linux__
    if (alignment == hugePage)
        madvise(memory.get(), rounded, MADV_HUGEPAGE);
#endif
    return memory;
}

} // namespace pfc::detail
