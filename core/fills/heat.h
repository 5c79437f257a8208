#pragma once

#include "core/scene/fill.h"

namespace pfc {

enum class HeatMode {
    Add,
    Replace, ///< so that the dabs of a brush do not pile up
    Torch,   ///< it adds, and puts out the last torch
};
template <>
inline constexpr std::string_view namesIn<HeatMode>[] = {"add", "replace", "torch"};

/// Makes r into r + (deltaR + gradient · offset from the shape's centre) under the shape, which
/// then moves at `velocity`. It leaves ψ alone.
struct HeatFill {
    static constexpr std::string_view name = "heat";
    double deltaR = 0.2;
    Point velocity;
    Point gradient;
    HeatMode mode = HeatMode::Add;

    bool operator==(const HeatFill&) const = default;
};

} // namespace pfc
