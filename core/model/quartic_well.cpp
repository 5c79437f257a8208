#include "core/model/derive.h"

namespace pfc {

LocalEnergy quarticWell()
{
    return derive<1>(
        [](const Model&) { return [](auto psi) { return 0.25 * square(square(psi)); }; });
}

} // namespace pfc
