#pragma once

#include "core/base/array2.h"
#include "core/model/heat.h"

#include <memory>
#include <vector>

namespace pfc {

/// Draws ψ towards a target with the local force  rate · ψ − pull,  where pull = rate · target.
/// Both are null where there is no such term.
struct Restoring {
    std::shared_ptr<const Field> rate;
    std::shared_ptr<const Field> pull;

    explicit operator bool() const { return rate != nullptr; }
    bool operator==(const Restoring&) const = default;
};

/// The terms that differ from place to place, on the scene's grid.
struct LocalTerms {
    /// Adds ½ rate (ψ − target)² to the free energy: substrates, walls and grips.
    Restoring pinning;
    /// Adds rate (target − ψ) to ∂ψ/∂t: reservoirs.
    Restoring source;
    /// s = q² − 1 in ½ ((q² + ∇²)(ψ − liquid))², which replaces the term with q = 1. Measuring ψ
    /// from the liquid's density keeps q from shifting its chemical potential. May be null.
    std::shared_ptr<const Field> waveShift;
    double liquid = 0;

    std::vector<Heat> heat;

    bool operator==(const LocalTerms&) const = default;
};

} // namespace pfc
