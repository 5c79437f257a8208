#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// The source rate · (density − ψ), which feeds a growing crystal.
struct ReservoirFill {
    static constexpr std::string_view name = "reservoir";

    std::optional<double> density;
    double rate = 0.3;
    /// If given, the reservoir moves along y to keep its middle this far above the solid below it.
    std::optional<double> follow;
    bool operator==(const ReservoirFill&) const = default;
};

} // namespace pfc
