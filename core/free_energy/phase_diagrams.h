#pragma once

#include "core/free_energy/model.h"
#include "core/grid/box.h"
#include "core/theory/cell.h"
#include "core/theory/phases.h"

namespace pfc {

/// One side of a phase diagram. All its lists run from the centre outwards to the liquid, and each
/// density in them is side · ψ₀.
struct Phases {
    struct Region {
        Words name;
        Words sentence; ///< it may have the name as %1
        int colour = 0;
        double labelDepth = 0.8; ///< where its name stands, from the top of the diagram
        /// Of a single phase. In a built-in model it is that of one-mode theory.
        std::function<std::optional<double>(double r, double density)> energy;
    };
    std::vector<Region> regions; ///< a phase, its band with the next, that phase, and so on
    std::function<std::vector<TieLine>(double r)> ties; ///< by the best theory at hand, at once
    std::vector<TieLine> (*oneModeTies)(double r) = nullptr; ///< if those are others

    /// The last phase before the liquid, with all its harmonics, if `ties` knows it so.
    std::optional<UnitCell> (*crystal)(double r, double density) = nullptr;

    /// Whether a band may begin at an earlier phase than the one that is listed before it.
    bool bandsOverlap = false;
    std::optional<double> usualDepth; ///< the least −r that the diagram shows
    void (*refine)() = nullptr;       ///< makes it exact, which may take a second

    /// Nearer to the centre than this, any ripple in a liquid grows.
    std::function<double(double r)> spinodal = [](double r) {
        return pfc::spinodal(r).value_or(0);
    };

    // The diagram of a formula has two sides that differ. One that has neither serves for both.
    double side = 0;
    const Phases* opposite = nullptr;
    double centre = 0;          ///< the ψ₀ at which the two sides meet
    std::optional<Range> known; ///< the values of r that it covers, if not all

    double sideOf(const Model& model) const { return opposite ? side : model.side(); }
    PhaseState at(const Model& model) const
    {
        const double sign = sideOf(model);
        return phaseOnSide(ties(model.r), sign, model.psi0, sign * model.psi0 < spinodal(model.r));
    }
};

using PhasesPtr = std::shared_ptr<const Phases>;

/// The side that the model lies on. It returns at once, with null if the model has no phase diagram
/// there, or if refinePhases() has yet to work it out.
PhasesPtr phasesOf(const Model& model, const Box& box);
/// The same for the model's r alone, and with the energy of each phase.
PhasesPtr isothermOf(const Model& model, const Box& box);
/// Whether refinePhases() has yet to work either of them out.
bool phasesAreComing(const Model& model, const Box& box);

/// Makes those two exact. That takes a second or more for a new formula, and may be cancelled.
void refinePhases(const Model& model, const Box& box);
/// Works out isothermOf() alone, which is many times faster, and returns it.
PhasesPtr refineIsotherm(const Model& model, const Box& box);

} // namespace pfc
