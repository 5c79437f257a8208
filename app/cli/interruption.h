#pragma once

namespace pfc::cli {

/// From now on SIGINT and SIGTERM only set interrupted(), so that the work can be saved first.
void catchInterruptions();
bool interrupted();

} // namespace pfc::cli
