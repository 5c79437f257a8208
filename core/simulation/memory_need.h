#pragma once

#include "core/scene/scene.h"

namespace pfc {

/// The bytes that a run of the scene takes at its peak, with its analysis and its saving.
double memoryNeed(const Scene& scene);

/// "340 MB" or "2.7 GB".
std::string memoryText(double bytes);

/// Throws InputError if the run cannot fit into the memory that this process may use.
void checkMemory(const Scene& scene);

} // namespace pfc
