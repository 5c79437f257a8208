#pragma once

#include "core/base/names.h"
#include "core/scene/scene.h"

namespace pfc {

template <>
inline constexpr std::string_view namesIn<Method>[] = {"spectral", "euler-stencil",
                                                       "euler-filtered", "draft"};
template <>
inline constexpr std::string_view namesIn<Precision>[] = {"single", "double"};
template <>
inline constexpr std::string_view namesIn<LoadingMode>[] = {"x",    "y",     "shear", "biaxial",
                                                            "free", "grips", "z"};

template <>
inline constexpr std::string_view namesIn<Direction>[] = {"x", "y", "z"};

template <>
inline constexpr std::string_view namesIn<AtomColours>[] = {"grain", "structure"};

template <>
inline constexpr std::string_view namesIn<SeedKind>[] = {"crystal", "noise"};
template <>
inline constexpr std::string_view namesIn<Control>[] = {
    "r",    "psi0",  "strain-rate", "phase-diagram", "plot",
    "seed", "notch", "substrate",   "erase",         "play"};
template <>
inline constexpr std::string_view namesIn<Shape>[] = {"everywhere", "disc",    "rectangle",
                                                      "stroke",     "polygon", "picture"};
template <>
inline constexpr std::string_view namesIn<ColourMap>[] = {"glow",      "ember",  "tide",
                                                          "diverging", "cyclic", "grey"};

template <>
inline constexpr std::string_view namesIn<Command>[] = {
    "paint",       "scatter-seeds",    "remove-atom", "insert-dislocations", "set",
    "ramp-strain", "set-loading-mode", "zero-strain", "set-solver",          "pause",
    "hold-stress", "compare",          "settle",      "set-quasi-static"};
static_assert(std::size(namesIn<Shape>) == std::variant_size_v<Shape> &&
              std::size(namesIn<Command>) == std::variant_size_v<Command>);

template <class T>
std::string_view nameOf(const T& value)
{
    if constexpr (std::is_enum_v<T>)
        return namesIn<T>[static_cast<std::size_t>(value)];
    else
        return namesIn<T>[value.index()];
}

} // namespace pfc
