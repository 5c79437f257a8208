#pragma once

#include <optional>

namespace pfc {

/// The bytes of memory that this machine has, if it says.
std::optional<double> installedMemory();

} // namespace pfc
