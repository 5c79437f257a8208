#pragma once

#include "core/base/grid_array.h"
#include "core/free_energy/model.h"
#include "core/grid/box.h"

// Whether a sample holds liquid. The liquid's pressure is then a part of its stress that no load
// cell would feel.
namespace pfc {

/// Tells the open part of a crack from a dislocation or a boundary. A crack is full of liquid that
/// does not freeze, so it is both without a lattice and dense.
class Opening {
public:
    /// Of the solid's envelope: the faces of a crack lie at this level.
    static constexpr double faceLevel = 0.7;
    static constexpr double leastArea = 60; ///< of a crack's open part: more than one atom

    /// The fields lie on one grid. `solid` is the solid's share of each cell.
    Opening(const Field& envelope, const Field& density, const Field& solid, const Model& model,
            const Box& box);

    double solidEnvelope() const { return solidEnvelope_; }
    bool isOpen(double envelope, double density) const;

private:
    double solidEnvelope_;
    double solidDensity_;
    double liquidDensity_;
    /// A cold crystal keeps a notch of one row open, whose envelope falls only to 0.6. In a warm
    /// one, the cores of dislocations are as faint.
    double openLevel_;
};

enum class Wetness {
    Dry,
    Wet, ///< a solid with a crack or a pool
    MostlyLiquid
};

/// In a sample that `wasCut`, even the smallest crack counts. In another, that would be a pocket of
/// melt at a boundary. What was wet `before` must dry further to count as dry. The box is
/// in units of 1/q.
Wetness wetnessOf(const Field& psi, const Box& box, const Model& model, bool wasCut,
                  Wetness before);

} // namespace pfc
