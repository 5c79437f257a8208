// A free energy that the scene spells out. This entry stands for all of them in the lists of
// models.
#include "core/free_energy/formula/typed_energy.h"

namespace pfc {
namespace {

const Registration<ModelKind> anyFormula(*formulaKind({}));

} // namespace
} // namespace pfc
