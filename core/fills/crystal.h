#pragma once

#include "core/free_energy/model_kind.h"
#include "core/scene/fill.h"

namespace pfc {

/// At angle 0, close-packed rows run along x (stripes run along y), with an atom at the origin.
struct CrystalFill {
    static constexpr std::string_view name = "crystal";

    /// If absent, it is that of a formula or of `model.lattice`, and else triangular.
    std::optional<Named<Lattice>> lattice;
    double angle = 0;
    std::optional<Point> origin; ///< the shape's centre or first point if absent
    std::optional<double> density;
    std::optional<double> amplitude; ///< of one-mode theory if absent
    std::optional<double> spacing;   ///< the relaxed lattice constant if absent
    double strainX = 0;              ///< stretches the lattice along the box's x
    double strainY = 0;
    std::optional<double> composition; ///< of an alloy; it stays as it is if absent
    std::optional<Point> axis;         ///< of the angle, in three dimensions; z if absent
    bool operator==(const CrystalFill&) const = default;

    /// The model's own lattice. Where that may change with the model, it is left absent.
    static CrystalFill ownOf(const Model& model)
    {
        const ModelKind* known = model.builtIn();
        if (model.lattice || !known || known->lattice == "triangular")
            return {};
        return {known->lattice};
    }
};

} // namespace pfc
