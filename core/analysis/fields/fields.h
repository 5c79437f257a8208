#pragma once

#include "core/grid/resampling.h"
#include "core/simulation/snapshot.h"

#include <vector>

// Fields derived from ψ. Those that are smoothed over the lattice come on a coarser grid.
namespace pfc {

/// The periodic field at a position in the box, by cubic interpolation.
double valueAt(const Field& field, const Box& box, Point position);

/// (distance from `from`, ψ) along a line, at about two points a cell.
std::vector<Point> lineProbe(const Snapshot& snapshot, Point from, Point to);

/// G∗f. Its mean is the free energy per area.
Field energyField(const Snapshot& snapshot);
/// μ − wψ, on the scene's grid: ψ³, and what substrates, walls and grips add.
Field localPotential(const Snapshot& snapshot);
/// ∂f/∂u for one argument of the model's f, on the scene's grid.
Field localForce(const Snapshot& snapshot, int argument);

/// G∗μ.
Field chemicalPotentialField(const Snapshot& snapshot);
/// G∗ψ.
Field densityField(const Snapshot& snapshot);

enum class StressComponent { XX, YY, XY, ZZ };
/// −G∗(∂ᵢψ ∂ⱼ w′ψ), made symmetric, with w′ = dw/dk², for each field, and the like terms of filters
/// and of a substrate's wave number. Its mean is the stress of the box.
Field stressField(const Snapshot& snapshot, StressComponent component);

} // namespace pfc
