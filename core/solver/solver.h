#pragma once

#include "core/base/field_list.h"
#include "core/free_energy/local_terms.h"
#include "core/free_energy/model.h"
#include "core/grid/box.h"
#include "core/solver/settings.h"
#include "core/solver/state_bag.h"

#include <cstdint>
#include <functional>
#include <memory>

namespace pfc {

/// What may change from one step to the next at no cost.
struct Medium {
    Box box;
    Model model;
    double clock = 0; ///< it runs only while heat moves, and says where that is

    bool operator==(const Medium&) const = default;
};

/// Averages over the box. Stress is ∂f/∂(log strain) at fixed ψ₀.
struct Observables {
    double energy = 0;
    double stressXX = 0;
    double stressYY = 0;
    double stressXY = 0;
    double stiffnessX = 0; ///< 4 Σ kx⁴ |h|², which for a crystal is close to C11
    double stiffnessY = 0;
    Model::Uniform potentials{}; ///< the mean of each field's μ
    double stressZZ = 0;
};

/// Some rows of each field, on the scene's grid.
struct Patch {
    std::vector<int> rows;    ///< at least one, in rising order
    FieldList<double> fields; ///< with a row for each of them
};

/// How far the fields have got on their way to a minimum of F.
struct Settled {
    enum class State {
        Falling,
        Reached,
        Bottomless, ///< F falls without end, so there is no minimum to reach
        OutOfMemory
    };

    int moves = 0;
    int evaluations = 0; ///< of F
    State state = State::Falling;

    bool reached() const { return state == State::Reached; }
    /// Tells the user why it could not go on. It is empty if nothing went wrong.
    std::string failure() const;
};

/// Advances the fields of any model in time. A call that runs out of memory leaves it as it was.
class Solver {
public:
    virtual ~Solver() = default;

    /// Replaces the model's fields and the local terms. The medium's ψ₀ must be the mean of ψ.
    virtual void start(const FieldList<double>& fields, const Medium& medium,
                       const LocalTerms& terms) = 0;
    virtual Patch patch(std::vector<int> rows) const = 0;
    /// Adds to the fields, and goes on with these means and terms. `stroke` says that it goes on
    /// with the last edit, as a brush that is dragged does.
    virtual void add(const Patch& change, const Model& model, const LocalTerms& terms,
                     bool stroke) = 0;
    /// Changes the medium between steps. A new ψ₀ is added evenly to the field.
    virtual void setMedium(const Medium& medium) = 0;
    /// Replaces the reservoirs alone, and keeps the step history.
    virtual void setSource(const LocalTerm& source) = 0;

    /// The step that the solver wants to take next.
    virtual double proposedStep() const = 0;
    /// Advances by dt, no more than proposed, into `medium`. If the step is bad it is taken back,
    /// and then an automatic dt returns false and proposes less, and a fixed dt throws RunError.
    virtual bool tryStep(double dt, const Medium& medium) = 0;

    /// Moves the fields towards the nearest minimum of F, and keeps what the dynamics conserve.
    /// After each move but the last it calls `goOn`, which may look at the fields, and stops if
    /// that returns false. The paper's methods make no move.
    virtual Settled settle(int mostMoves, const std::function<bool(const Settled&)>& goOn);

    /// The error of the last step over what an automatic one may make, or 0 if that is not known.
    virtual double stepError() const { return 0; }

    /// With the true mean as ψ₀, which a source or a model that does not conserve mass changes.
    virtual const Medium& medium() const = 0;
    virtual Observables observe() const = 0;
    virtual Box workingBox() const { return medium().box; }

    virtual ExactField field(int index) const = 0;
    /// How far back picture() can look: the last step, or 0.
    virtual double reach() const { return 0; }
    /// The field as it was `ago` before now. Under noise it is the newest.
    virtual Field picture(int index, double ago) const = 0;

    /// Gives back the memory that field() and picture() keep for their next call.
    virtual void freeScratch() const {}

    /// All fields, by field() and by picture().
    FieldList<double> fields() const;
    FieldList<float> pictures(double ago) const;

    virtual void save(StateBag& bag) const = 0;
    virtual void restore(const StateBag& bag, const Medium& medium, const LocalTerms& terms) = 0;
};

/// A solver for the grid and the model's kind. Call start() or restore() first. `seed` is that of
/// the noise.
std::unique_ptr<Solver> makeSolver(const SolverSettings& settings, const Medium& medium,
                                   std::uint64_t seed);

/// The largest stable step of Method I or II, for a field whose ∂²f/∂ψ² is at most `curvature`.
double eulerStabilityLimit(Method method, const Medium& medium, double curvature);

} // namespace pfc
