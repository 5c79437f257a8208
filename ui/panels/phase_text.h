#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/measures.h"
#include "core/free_energy/model.h"
#include "core/grid/box.h"
#include "core/simulation/snapshot.h"

#include <QString>

namespace pfc {

/// Where the model is on the phase diagram, in plain words.
QString phaseSentence(const Model& model, const Box& grid);

/// In a comparison, this says in brackets which run a number is of. Else it is empty.
QString runLabel(const Snapshot& snapshot);
/// The measured solid fraction, and `withTheory` the lever rule's where two phases coexist.
QString solidSentence(const Model& model, const Box& grid, const Analysis& analysis,
                      bool withTheory);

} // namespace pfc
