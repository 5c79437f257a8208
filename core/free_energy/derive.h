#pragma once

#include "core/free_energy/model.h"

#include <functional>
#include <utility>

namespace pfc {

using LocalEnergyOf = std::function<LocalEnergy(const Model&)>;

/// A model's local energy. `Make` is a lambda that takes a Model, and returns f as a lambda with
/// one `auto` for each field, and then one for each filter.
template <int Count, class Make>
LocalEnergyOf derive(Make /*make*/)
{
    static_assert(Count <= mostArguments);
    return [](const Model& model) {
        return [&]<int... Index>(std::integer_sequence<int, Index...>) -> LocalEnergy {
            return Make()(model)(LocalEnergy::argument(Index)...);
        }(std::make_integer_sequence<int, Count>());
    };
}

/// f = ψ⁴/4
inline LocalEnergyOf quarticWell()
{
    return derive<1>(
        [](const Model&) { return [](const auto& psi) { return 0.25 * square(square(psi)); }; });
}

} // namespace pfc
