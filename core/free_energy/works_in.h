#pragma once

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/grid/box.h"

#include <optional>
#include <string>
#include <string_view>

namespace pfc {

struct Model;

/// Where something works. Each view, plot, fill, tool, method and study has one of these. A scene
/// is checked against them before it runs, and the window disables what does not apply.
struct WorksIn {
    Range dimensions{1, 3};
    std::string_view model;        ///< the only model that it is for, or empty for all
    bool needsAtoms = false;       ///< a model that makes a lattice
    bool needsComposition = false; ///< a model whose second field is a composition
    bool needsPlainField = false;  ///< a model of one field, with no filter and a mobility of 1
    bool needsUsualKernel = false; ///< no formula, unless its w is a constant plus (1 − k²)²

    bool holds(const Model& given, const Box& box) const
    {
        return !obstacle(given, box).has_value();
    }
    /// A sentence about `subject` that says why it does not work there. Empty if it does.
    std::string whyNot(const std::string& subject, const Model& given, const Box& box) const;
    /// Throws that sentence as an InputError.
    void require(const std::string& subject, const Model& given, const Box& box) const;

private:
    std::optional<Words> obstacle(const Model& given, const Box& box) const;
};

inline constexpr WorksIn inAPlane{.dimensions = {2, 2}};
inline constexpr WorksIn inSpace{.dimensions = {3, 3}};
inline constexpr WorksIn notInSpace{.dimensions = {1, 2}};
inline constexpr WorksIn inPlanarCrystals{.dimensions = {2, 2}, .needsAtoms = true};
inline constexpr WorksIn inAlloys{.needsComposition = true};

} // namespace pfc
