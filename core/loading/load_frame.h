#pragma once

#include "core/scene/loading.h"
#include "core/scene/sample.h"
#include "core/solver/solver.h"

namespace pfc {

/// The testing machine: it deforms the box, and reads off strain and stress.
struct LoadFrame {
    /// A side of the box stays between these multiples of its first length.
    /// Beyond them the grid no longer resolves the lattice.
    static constexpr double shortest = 0.5;
    static constexpr double longest = 1.6;

    Loading loading;
    Box reference; ///< the box of zero strain

    // Of the grips.
    double gripLength = 0;  ///< their distance at zero strain; 0 until they first move
    double gripStrain = 0;  ///< as far as they have moved
    double gripPending = 0; ///< strain that is due, but less than one move
    double gripStress = 0;

    /// Whether the box changes in the next step.
    bool moves(const Box& box) const;
    /// The box dt later, before any limit.
    Box advanced(const Box& box, const Observables& now, double dt) const;
    static bool withinLimits(const Box& box, const Box& grid);

    double strain(const Box& box) const;
    /// Fills in the strains, stresses and loads.
    void read(const Medium& medium, const Observables& now, Sample& sample) const;

    void save(StateBag& bag) const;
    static LoadFrame restore(const StateBag& bag, const Box& grid);
};

void saveBox(StateBag& bag, const std::string& name, const Box& box);
Box restoreBox(const StateBag& bag, const std::string& name, const Box& grid);

} // namespace pfc
