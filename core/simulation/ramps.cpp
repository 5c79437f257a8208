#include "core/simulation/ramps.h"

#include <algorithm>
#include <limits>

namespace pfc {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

std::string keyOf(const Parameter& parameter, const char* part)
{
    return "ramp." + parameter.name + "." + part;
}

} // namespace

void Ramps::start(const Parameter& parameter, double slope, double end, double duration)
{
    if (duration > 0)
        ramps_[parameter] = {slope, end, duration, duration};
    else
        ramps_.erase(parameter);
}

void Ramps::set(const SetParameter& change, Model& model, Loading& loading)
{
    const bool gradual = change.duration > 1e-6;
    const double way = change.value - change.parameter.in(model, loading);
    start(change.parameter, gradual ? way / change.duration : 0, change.value,
          gradual ? change.duration : 0);
    if (!gradual)
        change.parameter.set(change.value, model, loading);
}

double Ramps::timeLeft() const
{
    double left = never;
    for (const auto& [parameter, ramp] : ramps_)
        left = std::min(left, ramp.left);
    return left;
}

double Ramps::longestStep() const
{
    double longest = never;
    for (const auto& [parameter, ramp] : ramps_)
        longest = std::min(longest, ramp.duration / 100);
    return longest;
}

void Ramps::apply(double dt, Model& model, Loading& loading) const
{
    for (const auto& [parameter, ramp] : ramps_) {
        const double value = parameter.in(model, loading) + ramp.slope * dt;
        // Painting or a reservoir may have moved ψ₀ meanwhile, and it must not jump.
        const bool jumps = parameter.name == Parameter::psi0 && std::abs(value - ramp.end) > 1e-6;
        parameter.set(ramp.endsWithin(dt) && !jumps ? ramp.end : value, model, loading);
    }
}

void Ramps::elapse(double dt)
{
    std::erase_if(ramps_, [=](const auto& entry) { return entry.second.endsWithin(dt); });
    for (auto& [parameter, ramp] : ramps_)
        ramp.left -= dt;
}

void Ramps::save(StateBag& bag) const
{
    for (const auto& [parameter, ramp] : ramps_) {
        bag.numbers[keyOf(parameter, "slope")] = ramp.slope;
        bag.numbers[keyOf(parameter, "end")] = ramp.end;
        bag.numbers[keyOf(parameter, "duration")] = ramp.duration;
        bag.numbers[keyOf(parameter, "left")] = ramp.left;
    }
}

Ramps Ramps::restore(const StateBag& bag, const Model& model)
{
    Ramps ramps;
    for (const Parameter& parameter : Parameter::allIn(model)) {
        if (!bag.numbers.contains(keyOf(parameter, "left")))
            continue;
        const double duration = bag.number(keyOf(parameter, "duration"), 1e-9, 1e18);
        ramps.ramps_[parameter] = {bag.number(keyOf(parameter, "slope")),
                                   bag.number(keyOf(parameter, "end")), duration,
                                   bag.number(keyOf(parameter, "left"), 0, duration)};
    }
    return ramps;
}

} // namespace pfc
