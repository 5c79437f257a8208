#pragma once

#include "core/scene/scene.h"
#include "core/theory/material_fit.h"

namespace pfc {

/// A liquid whose kernel is a whole measured S(q): w = r + 1/S(k q₀) − 1/S(q₀), which is Elder and
/// Grant's G(q) = kT/S(q). It starts at r = 1/S(q₀) and ψ₀ = 0, where it has that S(q) times the
/// strength of its noise, on a grid that holds all of the table's waves. `fit` is that of `table`.
/// It warns if it has to smooth the table.
Scene sceneOfLiquid(const std::vector<Point>& table, const MaterialFit& fit,
                    const std::string& name);

} // namespace pfc
