#pragma once

#include <span>
#include <string>
#include <string_view>

namespace pfc {

using Names = std::span<const std::string_view>;

/// What the values of an enum, or the alternatives of a variant, are called in files, in their
/// order.
template <class T>
inline constexpr std::string_view namesIn[] = {""};

/// The name that `text` most likely stands for, or nothing if none is like it.
std::string_view nearestName(std::string_view text, Names names);

/// Where `text` stands in `names`; `_` counts as `-`. Throws InputError if it is not there, with a
/// message that begins with `key` and offers the nearest name.
int indexOfName(std::string_view text, Names names, std::string_view key);

/// Throws that InputError.
[[noreturn]] void refuseName(std::string_view text, Names names, std::string_view key);

/// "a, b, c"
std::string listed(Names names);
/// In quotes, and cut short if it is long: a user's text inside a message.
std::string inQuotes(std::string_view text);

} // namespace pfc
