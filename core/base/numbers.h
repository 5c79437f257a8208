#pragma once

#include <string>

namespace pfc {

/// Both ends are allowed.
struct Range {
    double lowest = 0;
    double highest = 0;
    bool contains(double value) const { return value >= lowest && value <= highest; }
};

/// The shortest text that reads back as the same number, with a point in every locale.
std::string toText(double value);
/// Rounded to significant digits, for messages.
std::string toText(double value, int digits);

} // namespace pfc
