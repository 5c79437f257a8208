#include "core/base/memory.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace pfc {

std::optional<double> installedMemory()
{
#ifdef _WIN32
    MEMORYSTATUSEX status{.dwLength = sizeof status};
    return GlobalMemoryStatusEx(&status) ? std::optional(static_cast<double>(status.ullTotalPhys))
                                         : std::nullopt;
#else
    const double bytes =
        static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
    return bytes > 1 ? std::optional(bytes) : std::nullopt;
#endif
}

} // namespace pfc
