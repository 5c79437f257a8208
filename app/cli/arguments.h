#pragma once

#include "app/cli/subcommand.h"

namespace pfc::cli {

/// Fills in the options of the subcommand that the arguments name, and returns it. It returns null
/// if they only asked for the help or the version, which it prints. Throws InputError.
Subcommand* parseArguments(int argc, char** argv, std::optional<int>& threads);

} // namespace pfc::cli
