#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/formula/typed_energy.h"
#include "tests/fuzz/fuzz.h"

// A line for w and one for f. Whatever is accepted must have finite values, and a crystal to paint.
void readInput(std::string_view bytes, QIODevice& /*file*/)
{
    const std::size_t end = std::min(bytes.find('\n'), bytes.size());
    const pfc::Model model{.kind =
                               pfc::formulaKind({.w = std::string(bytes.substr(0, end)),
                                                 .f = std::string(bytes.substr(end)),
                                                 .parameters = {"q"},
                                                 .structureFactor = {{1, 0.5}, {2, 3}, {3, 1}}}),
                           .own = {{"q", 1.5}}};
    model.kind->check(model);
    const pfc::Equivalent like = model.equivalent();
    const pfc::Crystal crystal = crystalOf(model, latticeOf(model, pfc::Box{64, 1}), model.psi0);
    if (!std::isfinite(model.w()(1) + like.r + like.centre + like.unit + like.q + like.stiffening +
                       crystal.spacing + crystal.amplitude))
        throw std::logic_error("A formula was accepted that has no finite values.");
}
