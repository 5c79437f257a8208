#include "core/solver/solver.h"

#include "core/base/phrase.h"
#include "core/free_energy/model_kind.h"
#include "core/solver/euler_solver.h"
#include "core/solver/spectral/spectral_solver.h"

namespace pfc {

std::string Settled::failure() const
{
    if (state == State::Bottomless)
        return phrase("Settling found no minimum: with these parameters, the model's free energy "
                      "has no lowest value.");
    if (state == State::OutOfMemory)
        return phrase("Settling ran out of memory before it reached a minimum, so the sample is "
                      "not at equilibrium.");
    return {};
}

Settled Solver::settle(int /*mostMoves*/, const std::function<bool(const Settled&)>& /*goOn*/)
{
    return {};
}

FieldList<double> Solver::fields() const
{
    FieldList<double> all;
    for (const FieldKind& kind : medium().model.kind->fields)
        all.add(kind.name, field(all.size()));
    return all;
}

FieldList<float> Solver::pictures(double ago) const
{
    FieldList<float> all;
    for (const FieldKind& kind : medium().model.kind->fields)
        all.add(kind.name, picture(all.size(), ago));
    return all;
}

std::unique_ptr<Solver> makeSolver(const SolverSettings& settings, const Medium& medium,
                                   std::uint64_t seed)
{
    worksIn(settings.method).require("solver.method", medium.model, medium.box);
    const bool single = settings.precision == Precision::Single;
    if (isEuler(settings.method))
        return single ? makeEulerSolver<float>(settings, medium, seed)
                      : makeEulerSolver<double>(settings, medium, seed);
    return single ? makeSpectralSolver<float>(settings, medium, seed)
                  : makeSpectralSolver<double>(settings, medium, seed);
}

} // namespace pfc
