#pragma once

#include "core/free_energy/model.h"
#include "core/scene/command.h"
#include "core/solver/state_bag.h"

#include <map>

namespace pfc {

/// The parameters that are on their way to a value.
class Ramps {
public:
    /// Moves the parameter at `slope` for a time, and then sets it to `end`. A duration of 0 only
    /// ends its ramp.
    void start(const Parameter& parameter, double slope, double end, double duration);
    /// Carries out the command: it starts a ramp, or sets the parameter at once.
    void set(const SetParameter& change, Model& model, Loading& loading);

    /// The time until the next ramp ends.
    double timeLeft() const;
    /// The longest step that still follows the ramps closely.
    double longestStep() const;

    /// Changes the parameters to what they are dt later.
    void apply(double dt, Model& model, Loading& loading) const;
    void elapse(double dt);

    void save(StateBag& bag) const;
    static Ramps restore(const StateBag& bag, const Model& model);

private:
    struct Ramp {
        double slope = 0;
        double end = 0;
        double duration = 0;
        double left = 0;

        bool endsWithin(double dt) const { return left - dt < 1e-9 * duration; }
    };

    std::map<Parameter, Ramp> ramps_;
};

} // namespace pfc
