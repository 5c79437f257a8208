#pragma once

#include "core/free_energy/works_in.h"

#include <optional>

namespace pfc {

enum class LoadingMode {
    X,       ///< uniaxial stress along x: the height follows, to keep σ_yy at zero
    Y,       ///< uniaxial stress along y
    Shear,   ///< simple shear
    Biaxial, ///< the same strain along x and y
    Free,    ///< both sides follow, to zero stress: for annealing. The rate has no effect
    Grips,   ///< the box stays, and painted grips move apart along x
    Z,       ///< uniaxial stress along z
};

constexpr WorksIn worksIn(LoadingMode mode)
{
    return mode == LoadingMode::Z ? inSpace : mode == LoadingMode::Grips ? notInSpace : WorksIn{};
}

inline constexpr Range heldStressRange{-1, 1};

struct Loading {
    LoadingMode mode = LoadingMode::X;
    double strainRate = 0; ///< engineering strain a unit of time
    /// If there is one, the box is strained as fast as it takes to hold this stress, or load.
    std::optional<double> stress;
    /// While the box is driven, each step strains it a little and then settles. Time then only
    /// counts the strain.
    bool quasiStatic = false;
    bool operator==(const Loading&) const = default;
};

} // namespace pfc
