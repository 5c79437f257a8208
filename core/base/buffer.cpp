#include "core/base/buffer.h"

#include <algorithm>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace pfc::detail {

namespace {

// On small pages, a field's first touch costs as much as a step, and the row pass overflows the
// TLB.
constexpr std::size_t hugePage = std::size_t{2} << 20;

std::size_t alignmentFor(std::size_t bytes)
{
    return bytes >= hugePage / 2 ? hugePage : 64;
}

} // namespace

void FreeAligned::operator()(void* memory) const
{
    ::operator delete(memory, std::align_val_t{alignmentFor(bytes)});
}

void* allocateAligned(std::size_t bytes)
{
    const std::size_t alignment = alignmentFor(bytes);
    // A little more than whole pages is not worth another.
    const std::size_t paged = (bytes + alignment / 2) / alignment * alignment;
    void* memory = ::operator new(std::max(bytes, paged), std::align_val_t{alignment});
#ifdef __linux__
    if (alignment == hugePage)
        madvise(memory, paged, MADV_HUGEPAGE);
#endif
    return memory;
}

} // namespace pfc::detail
