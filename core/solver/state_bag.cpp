#include "core/solver/state_bag.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

[[noreturn]] void refuse(const std::string& name, const std::string& cause)
{
    throw InputError(phrase("the saved state is damaged: \"%1\" %2", {name, cause}));
}

} // namespace

double StateBag::number(const std::string& name) const
{
    const auto found = numbers.find(name);
    if (found == numbers.end())
        refuse(name, phrase("is missing"));
    if (!std::isfinite(found->second))
        refuse(name, phrase("is not finite"));
    return found->second;
}

double StateBag::number(const std::string& name, double lowest, double highest) const
{
    const double value = number(name);
    if (value < lowest || value > highest)
        refuse(name,
               phrase("is %1, outside %2 to %3", {toText(value), toText(lowest), toText(highest)}));
    return value;
}

int StateBag::integer(const std::string& name, int lowest, int highest) const
{
    return static_cast<int>(number(name, lowest, highest));
}

template <class Real>
std::shared_ptr<const GridArray<Real>> StateBag::array(const std::string& name, GridSize grid) const
{
    const auto found = arrays.find(name);
    if (found == arrays.end())
        refuse(name, phrase("is missing"));
    const auto* array = std::get_if<std::shared_ptr<const GridArray<Real>>>(&found->second);
    if (!array || !*array)
        refuse(name, phrase("has another precision than the scene"));
    if ((*array)->grid() != grid)
        refuse(name, phrase("has another size than the scene's grid"));
    if (!std::ranges::all_of((*array)->values(), [](Real value) { return std::isfinite(value); }))
        refuse(name, phrase("holds a value that is not finite"));
    return *array;
}

template SharedField StateBag::array(const std::string&, GridSize) const;
template std::shared_ptr<const ExactField> StateBag::array(const std::string&, GridSize) const;

std::size_t StateBag::bytes() const
{
    std::size_t total = 0;
    for (const auto& [name, array] : arrays)
        total += std::visit([](const auto& held) { return held->values().size_bytes(); }, array);
    return total;
}

} // namespace pfc
