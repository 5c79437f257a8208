#pragma once

#include "core/base/grid_array.h"

#include <algorithm>
#include <string>
#include <vector>

namespace pfc {

/// The fields of a simulation, in the order in which its model lists them. ψ is the first.
template <class Real>
class FieldList {
public:
    struct Entry {
        std::string name; ///< as the model gives it. Files are named after it
        GridArray<Real> values;
    };

    FieldList() = default;
    FieldList(std::string_view name, GridArray<Real> values) { add(name, std::move(values)); }

    void add(std::string_view name, GridArray<Real> values)
    {
        entries_.push_back({std::string(name), std::move(values)});
    }

    int size() const { return static_cast<int>(entries_.size()); }
    GridArray<Real>& operator[](int index) { return entries_.at(index).values; }
    const GridArray<Real>& operator[](int index) const { return entries_.at(index).values; }
    /// Null if the list has no field of that name.
    const GridArray<Real>* find(std::string_view name) const
    {
        const auto found = std::ranges::find(entries_, name, &Entry::name);
        return found == entries_.end() ? nullptr : &found->values;
    }

    auto begin() { return entries_.begin(); }
    auto end() { return entries_.end(); }
    auto begin() const { return entries_.begin(); }
    auto end() const { return entries_.end(); }

private:
    std::vector<Entry> entries_;
};

} // namespace pfc
