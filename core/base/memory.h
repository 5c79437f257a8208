#pragma once

#include <optional>

namespace pfc {

/// The bytes of memory that this machine has, or fewer if a container or a batch system allows this
/// process fewer. Nothing if that is not known.
std::optional<double> usableMemory();

} // namespace pfc
