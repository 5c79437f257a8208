#pragma once

#include "core/solver/settings.h"
#include "core/solver/state_bag.h"

namespace pfc {

/// What a step says about its own quality. Sizes are rms over the box.
struct StepReport {
    double dt = 0;
    int order = 2;
    double change = 0;    ///< of the field
    double lastTerm = 0;  ///< of the step's term of highest order
    double amplitude = 0; ///< of ψ − ψ₀
    /// The last term's share of the change at the tip of a front, which is too faint for the rms.
    double tipShare = 0;
    /// From 0 to 1: how surely the change is that of a crystal which grows into its liquid.
    double freezing = 0;
    double energy = 0;
    double energyScale = 0;   ///< the size of the terms that add up to the energy
    bool dissipative = false; ///< nothing drove the field, so its energy must fall
    bool noisy = false;
    bool bounded = false; ///< the field is finite, and its extremes did not jump
};

/// Chooses dt, and says which steps to take back.
///
/// The error is measured against the step's own change, not against the field. A crack tip or one
/// vacancy is then followed as closely in a large box as in a small one.
class StepControl {
public:
    explicit StepControl(const SolverSettings& settings) : settings_(settings) {}

    /// After an edit, which leaves a field of this energy and makes the past useless.
    void restart(double energy);
    /// After a dab of a brush that is being dragged, which leaves the past as it was elsewhere.
    void disturb() { sinceDab_ = 0; }
    /// Whether no step has been taken since then.
    bool justEdited() const { return sinceDab_ == 0; }
    /// After a change of the free energy's own parameters.
    void resetEnergy(double energy) { lowestEnergy_ = energy; }

    double proposal() const { return settings_.dt.value_or(dt_); }
    /// The two last steps, newest first, or 0 where the history does not reach.
    double last() const { return last_; }
    double before() const { return before_; }

    /// The last step's change in unit time, over the amplitude.
    double speed() const { return speed_; }

    /// The factor on the next step's term of third order. While a crystal grows into its liquid,
    /// the terms of a step fall off like a geometric series, and all have the same sign. The term
    /// of fourth order is then a known share of the third, which takes out most of the error in the
    /// speed of the front. The factor tends to 1 with the step, so the order stays.
    double extrapolation() const;

    /// Whether to keep the step. Throws nothing: with a fixed dt, false means that it diverges.
    bool judge(const StepReport& report);

    /// The error of the last step that was judged, over what an automatic step may make.
    double error() const { return error_; }

    void save(StateBag& bag) const;
    void restore(const StateBag& bag);

private:
    static constexpr int longAgo = 1000;

    bool judgeAutomatic(const StepReport& report);
    bool judgeFixed(const StepReport& report) const;

    SolverSettings settings_;
    double dt_ = 0;
    double last_ = 0;
    double before_ = 0;
    double error_ = 0;
    double speed_ = 0;
    double freezing_ = 0; ///< of the last step
    double share_ = 0;    ///< of the last step's term of third order in its change
    double lastError_ = 1;
    double lowestEnergy_ = 0;
    int sinceRestart_ = 0;
    int sinceDab_ = longAgo;
    double steady_ = 0; ///< the last step that no edit had a hand in
};

} // namespace pfc
