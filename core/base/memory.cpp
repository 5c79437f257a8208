#include "core/base/memory.h"

#include <algorithm>
#include <fstream>
#include <string>

#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace pfc {

namespace {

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

/// The lowest limit on this process's control group or one above it. Only Linux has these files.
double groupLimit()
{
    double lowest = 1e30;
    std::ifstream groups("/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        const bool unified = line.starts_with("0::");
        if (!unified && line.find(":memory:") == std::string::npos)
            continue;
        std::string path =
            line.substr(line.find('/', 2) == std::string::npos ? line.size() : line.find('/', 2)) +
            '/';
        while (path.find('/') != std::string::npos) {
            path.erase(path.rfind('/'));
            std::ifstream file(unified ? "/sys/fs/cgroup" + path + "/memory.max"
                                       : "/sys/fs/cgroup/memory" + path + "/memory.limit_in_bytes");
            if (double limit = 0; file >> limit)
                lowest = std::min(lowest, limit);
        }
    }
    return lowest;
}

} // namespace

std::optional<double> usableMemory()
{
    const std::optional<double> installed = installedMemory();
    return installed ? std::optional(std::min(*installed, groupLimit())) : std::nullopt;
}

} // namespace pfc
