#pragma once

#include "core/loading/wetness.h"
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

    bool wasQuasiStatic = false; ///< in any step so far

    Wetness wetness = Wetness::Dry; ///< as it was last found
    int stepsToWetness = 0;         ///< until it is looked for again

    /// Whether it has a strain rate or a stress to hold, and a mode in which that counts.
    bool drives() const;
    /// Whether it stretches or squeezes the box, or holds it so. A liquid's pressure then matters.
    bool pullsOnSides(const Box& box) const;
    /// False for a mode that needs more than the one row of cells that the box has.
    bool canDeform(const Box& box) const;
    /// Whether the box changes in the next step.
    bool moves(const Box& box) const;
    /// Whether the next step is a small strain, after which the sample settles.
    bool stepsQuasiStatically() const;
    double longestStep() const;
    /// The box dt later, before any limit. It steers each stress plus `pressure`.
    Box advanced(const Box& box, const Observables& now, double pressure, double dt) const;
    static bool withinLimits(const Box& box, const Box& grid);

    double strain(const Box& box) const;
    /// Fills in the strains, stresses and loads. `pressure` is the pressureTerm().
    void read(const Box& box, const Observables& now, double pressure, Sample& sample) const;

    void save(StateBag& bag) const;
    static LoadFrame restore(const StateBag& bag, const Box& grid);

private:
    double strainInStep(const Observables& now, double pressure, double dt) const;
};

void saveBox(StateBag& bag, const std::string& name, const Box& box);
Box restoreBox(const StateBag& bag, const std::string& name, const Box& grid);

} // namespace pfc
