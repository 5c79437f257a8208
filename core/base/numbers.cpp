#include "core/base/numbers.h"

#include <array>
#include <charconv>

namespace pfc {
namespace {

template <class... Format>
std::string print(double value, Format... format)
{
    std::array<char, 40> text{};
    return {text.data(),
            std::to_chars(text.data(), text.data() + text.size(), value, format...).ptr};
}

} // namespace

std::string toText(double value)
{
    return print(value);
}

std::string toText(double value, int digits)
{
    return print(value, std::chars_format::general, digits);
}

} // namespace pfc
