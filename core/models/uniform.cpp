// No lattice: the equations of Cahn and Hilliard, and of Allen and Cahn.
#include "core/free_energy/model_kind.h"

namespace pfc {
namespace {

const Registration<ModelKind> uniform({
    .name = "uniform",
    .rank = 2,
    .title = words("Uniform"),
    .fields = {{"psi", [](const Model& model, const Polynomial& k2) { return model.r + k2; }}},
    .local = quarticWell(),
    .hasAtoms = false,
    .spelling = {.w = "r + k^2"},
});

} // namespace
} // namespace pfc
