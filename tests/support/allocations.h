#pragma once

#include <atomic>
#include <cstdlib>
#include <new>

// Replaces operator new for the program that includes it. The sanitizers bring their own, and
// on Windows each library keeps its own.
#if !defined(PFC_SANITIZED) && !defined(_WIN32)
#define WATCHES_ALLOCATIONS

namespace pfc::testing {

inline std::atomic<long> allocations = 0;
/// Counts down with each allocation of a kilobyte or more, and the one that takes it to 0 fails.
inline std::atomic<long> untilOutOfMemory = -1;

inline void* allocate(std::size_t bytes, std::size_t alignment)
{
    ++allocations;
    if (bytes < 1024 || --untilOutOfMemory != 0)
        if (void* memory = std::aligned_alloc(alignment, (bytes / alignment + 1) * alignment))
            return memory;
    throw std::bad_alloc();
}

} // namespace pfc::testing

// NOLINTBEGIN(misc-definitions-in-headers): each test is a program of one source
void* operator new(std::size_t bytes)
{
    return pfc::testing::allocate(bytes, alignof(std::max_align_t));
}

void* operator new(std::size_t bytes, std::align_val_t alignment)
{
    return pfc::testing::allocate(bytes, static_cast<std::size_t>(alignment));
}

void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept
{
    std::free(memory);
}

void operator delete(void* memory) noexcept
{
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*bytes*/) noexcept
{
    std::free(memory);
}
// NOLINTEND(misc-definitions-in-headers)
#endif
