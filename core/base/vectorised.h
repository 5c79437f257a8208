#pragma once

#include <cstddef>
#include <utility>

namespace pfc {

#ifdef __GNUC__
#define PFC_INLINE inline __attribute__((always_inline))
#else
#define PFC_INLINE inline
#endif

#if defined(__x86_64__) && defined(__GNUC__)
namespace detail {

/// The widest vectors that Highway finds in this processor, in bits.
int vectorBits();

template <auto Loop, class... Arguments>
[[gnu::flatten, gnu::target("avx2,fma,bmi2")]] auto with256Bits(Arguments&&... arguments)
{
    return Loop(std::forward<Arguments>(arguments)...);
}

template <auto Loop, class... Arguments>
[[gnu::flatten, gnu::target("avx2,fma,bmi2,avx512f,avx512vl,avx512dq,avx512bw")]] auto
with512Bits(Arguments&&... arguments)
{
    return Loop(std::forward<Arguments>(arguments)...);
}

} // namespace detail
#endif

/// Calls a function of plain loops, which the compiler vectorises for the processor at hand. The
/// solver's own loops need more than compilers find, and are written with Highway.
template <auto Loop, class... Arguments>
auto vectorised(Arguments&&... arguments)
{
#if defined(__x86_64__) && defined(__GNUC__)
    if (const int bits = detail::vectorBits(); bits >= 512)
        return detail::with512Bits<Loop>(std::forward<Arguments>(arguments)...);
    else if (bits >= 256)
        return detail::with256Bits<Loop>(std::forward<Arguments>(arguments)...);
#endif
    return Loop(std::forward<Arguments>(arguments)...);
}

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
