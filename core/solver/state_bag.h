#pragma once

#include "core/base/grid_array.h"

#include <map>
#include <memory>
#include <string>
#include <variant>

namespace pfc {

/// Named numbers and arrays: the form in which each part of a simulation hands over its state, for
/// the timeline and for project files alike. Names are made of [a-z0-9_.]. Arrays are shared and
/// never change, so a bag is cheap to copy.
struct StateBag {
    using Array = std::variant<SharedField, std::shared_ptr<const ExactField>>;

    std::map<std::string, double> numbers; ///< all finite
    std::map<std::string, Array> arrays;

    // A bag may come from a damaged file. These throw InputError if an entry is missing or wrong.
    double number(const std::string& name) const;
    double number(const std::string& name, double lowest, double highest) const;
    int integer(const std::string& name, int lowest, int highest) const;
    /// Real is float or double.
    template <class Real>
    std::shared_ptr<const GridArray<Real>> array(const std::string& name, GridSize grid) const;

    std::size_t bytes() const;
};

} // namespace pfc
