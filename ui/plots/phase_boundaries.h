#pragma once

#include "core/solver/model.h"
#include "core/theory/phases.h"

// The phase diagram as the window uses it: at once, for any r.
namespace pfc {

/// Works out converged theory at a few r. It takes some tenths of a second, so call it off the GUI
/// thread. Until it has returned, the functions below know one-mode theory only.
void prepareConvergedBoundaries();

/// Converged theory's liquid/crystal tie line, interpolated. None where it is not known.
std::optional<TieLine> convergedTie(double r);

/// Whether the model is the one that the phase diagram is for.
bool hasPhaseDiagram(const Model& model);

/// By the best theory at hand.
PhaseState phaseOf(const Model& model, bool oneDimensional);

} // namespace pfc
