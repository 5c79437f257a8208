// A second ring of waves, at k² = 2, makes square crystals.
#include "core/free_energy/model_kind.h"

namespace pfc {
namespace {

const ParameterKind r1{
    .name = "r1",
    .symbol = "r₁",
    .help =
        words("The cost of the second mode: low values favour squares, and high ones triangles"),
    .range = {-1, 10},
    .usual = {0, 1},
};

Polynomial twoRings(const Model& model, const Polynomial& k2)
{
    return model.r + (1 - k2) * (1 - k2) * (model[r1] + (2 - k2) * (2 - k2));
}

const Registration<ModelKind> twoMode({
    .name = "two-mode",
    .rank = 1,
    .title = words("Two-mode"),
    .parameters = {r1},
    .fields = {{"psi", twoRings}},
    .local = quarticWell(),
    .lattice = "square",
    .spelling = {.w = "r + (1 - k^2)^2 * (r1 + (2 - k^2)^2)", .parameters = {"r1"}},
});

} // namespace
} // namespace pfc
