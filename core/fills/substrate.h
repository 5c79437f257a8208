#pragma once

#include "core/scene/fill.h"

namespace pfc {

enum class SubstrateKind {
    Pinned,     ///< adds strength · (ψ − lattice)² to the free energy
    WaveNumber, ///< the paper's: the material there prefers the wave number q = 1 + misfit
};
template <>
inline constexpr std::string_view namesIn<SubstrateKind>[] = {"pinned", "wave-number"};

/// A crystal of lattice constant a / (1 + misfit). At angle 0 a whole number fits the box's width.
struct SubstrateFill {
    static constexpr std::string_view name = "substrate";

    SubstrateKind kind = SubstrateKind::Pinned;
    double misfit = 0.05;
    double angle = 0;
    std::optional<Point> origin;
    std::optional<double> density;
    double strength = 0.2;
    bool operator==(const SubstrateFill&) const = default;
};

} // namespace pfc
