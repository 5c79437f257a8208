#pragma once

#include <cstddef>

// PFC_VECTORISED compiles a function for several instruction sets, and the loader picks the best
// that the processor has. What its loops call must be PFC_INLINE, or the function PFC_FLATTENED.
// ThreadSanitizer cannot start a program that chooses functions at load time.
#if defined(__x86_64__) && defined(__linux__) && defined(__GNUC__) && !defined(__clang__) &&       \
    !defined(__SANITIZE_THREAD__)
#define PFC_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define PFC_VECTORISED
#endif

#ifdef __GNUC__
#define PFC_INLINE inline __attribute__((always_inline))
#define PFC_FLATTENED __attribute__((flatten))
#else
#define PFC_INLINE inline
#define PFC_FLATTENED
#endif

namespace pfc {

/// Starts to fetch memory that is about to be read and then written.
PFC_INLINE void prefetchToWrite(const void* begin, std::size_t bytes)
{
    for (std::size_t at = 0; at < bytes; at += 64) {
        [[maybe_unused]] const char* line = static_cast<const char*>(begin) + at;
#if defined(__x86_64__) && defined(__GNUC__)
        // Compilers keep this for newer processors, though older ones just skip it.
        asm("prefetchw %0" : : "m"(*line));
#elif defined(__GNUC__)
        __builtin_prefetch(line, 1);
#endif
    }
}

} // namespace pfc
