#pragma once

#include "core/analysis/measures.h"
#include "core/solver/model.h"

#include <QString>

namespace pfc {

/// Where the model is on the phase diagram, in plain words.
QString phaseSentence(const Model& model, bool oneDimensional);

/// The measured solid fraction, beside the lever rule's where two phases coexist.
QString solidSentence(const Model& model, bool oneDimensional, const Measures& measures);

QString modelName(ModelKind kind);

} // namespace pfc
