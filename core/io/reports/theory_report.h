#pragma once

#include "core/free_energy/model.h"
#include "core/grid/box.h"
#include "core/io/json.h"

// What `pfc-cli theory` prints.
namespace pfc {

/// For the usual model, in two or three dimensions: one-mode theory beside the converged one.
Json usualTheoryReport(double r, double psi0, int dimensions);
/// For any model of one field, in as many dimensions as the grid has. Throws InputError.
Json materialTheoryReport(const Model& model, const Box& grid);

} // namespace pfc
