#pragma once

#include "core/scene/scene.h"

namespace pfc {

/// The scene with the other sign of ψ. Its run is the negative of this one's, except that noise is
/// drawn anew. Throws InputError if the model tells the two signs apart.
Scene mirrored(Scene scene);

/// Whether its atoms are minima of ψ, and its liquid is the denser phase, as in Elder and Grant's
/// paper.
bool hasPapersSign(const Model& model);

} // namespace pfc
