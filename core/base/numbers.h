#pragma once

#include <string>

namespace pfc {

/// The shortest text that reads back as the same number, with a point in every locale.
std::string toText(double value);
/// Rounded to significant digits, for messages.
std::string toText(double value, int digits);

} // namespace pfc
