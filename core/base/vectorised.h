#pragma once

// PFC_VECTORISED compiles a function for several instruction sets, and the loader picks the best
// that the processor has. What its loops call must be PFC_INLINE. ThreadSanitizer cannot start a
// program that chooses functions at load time.
#if defined(__x86_64__) && defined(__linux__) && defined(__GNUC__) && !defined(__clang__) &&       \
    !defined(__SANITIZE_THREAD__)
#define PFC_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define PFC_VECTORISED
#endif

#ifdef __GNUC__
#define PFC_INLINE inline __attribute__((always_inline))
#else
#define PFC_INLINE inline
#endif
