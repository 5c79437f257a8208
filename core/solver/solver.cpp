#include "core/solver/solver.h"

#include "core/base/errors.h"
#include "core/model/model_kind.h"
#include "core/solver/euler_solver.h"
#include "core/solver/spectral/spectral_solver.h"

namespace pfc {

void checkMethod(Method method, const Model& model)
{
    const std::vector<FieldKind>& fields = model.kind->fields;
    if (isEuler(method) &&
        (fields.size() > 1 || !model.kind->filters.empty() || fields[0].mobility(model) != 1))
        throw InputError(
            phrase("solver.method: the paper's methods run one unfiltered field of unit mobility, "
                   "and so not the model %1.",
                   {inQuotes(model.kind.name)}));
}

std::unique_ptr<Solver> makeSolver(const SolverSettings& settings, const Medium& medium,
                                   std::uint64_t seed)
{
    checkMethod(settings.method, medium.model);
    const bool single = settings.precision == Precision::Single;
    if (isEuler(settings.method))
        return single ? makeEulerSolver<float>(settings, medium, seed)
                      : makeEulerSolver<double>(settings, medium, seed);
    return single ? makeSpectralSolver<float>(settings, medium, seed)
                  : makeSpectralSolver<double>(settings, medium, seed);
}

} // namespace pfc
