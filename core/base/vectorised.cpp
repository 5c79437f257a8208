#include "core/base/vectorised.h"

#include <hwy/targets.h>

namespace pfc {

#if defined(__x86_64__) && defined(__GNUC__)
int detail::vectorBits()
{
    static const std::int64_t targets = hwy::SupportedTargets();
    return (targets & HWY_AVX3) != 0 ? 512 : (targets & HWY_AVX2) != 0 ? 256 : 128;
}
#endif

} // namespace pfc
