#pragma once

#include "core/free_energy/formula/expression.h"
#include "core/theory/material.h"

namespace pfc {

/// Samples w and f along their first variables, which are k and ψ. A w that is a polynomial in k²
/// is kept as one, which is exact and fast. Throws InputError if w is not finite, if f is no
/// polynomial, or if F has no lowest value.
Material materialOf(Expression& w, Expression& f);

} // namespace pfc
