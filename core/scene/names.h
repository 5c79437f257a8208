#pragma once

#include "core/scene/scene.h"

#include <span>
#include <string>
#include <string_view>

// What enums and the alternatives of variants are called in files and on the command line.
namespace pfc {

/// In the order of the enum's values, or of the variant's alternatives.
using Names = std::span<const std::string_view>;

// Only the type of the argument matters: namesOf(View{}).
Names namesOf(ModelKind);
Names namesOf(Method);
Names namesOf(Precision);
Names namesOf(LoadingMode);
Names namesOf(Lattice);
Names namesOf(SubstrateKind);
Names namesOf(SeedKind);
Names namesOf(Parameter);
Names namesOf(View);
Names namesOf(Plot);
Names namesOf(Control);
Names namesOf(const Shape&);
Names namesOf(const Fill&);
Names namesOf(const Command&);

/// Each alternative at its defaults, in the order of its names.
std::vector<Shape> allShapes();
std::vector<Fill> allFills();
std::vector<Command> allCommands();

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

/// The name of an enum's value, or of the alternative that a variant holds.
template <class T>
std::string_view nameOf(const T& value)
{
    if constexpr (std::is_enum_v<T>)
        return namesOf(value)[static_cast<std::size_t>(value)];
    else
        return namesOf(value)[value.index()];
}

/// fromName<View>("energy", "--view")
template <class Enum>
Enum fromName(std::string_view text, std::string_view key)
{
    return static_cast<Enum>(indexOfName(text, namesOf(Enum{}), key));
}

} // namespace pfc
