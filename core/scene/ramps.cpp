#include "core/scene/ramps.h"

#include <algorithm>
#include <limits>

namespace pfc {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

std::string key(std::size_t index, const char* part)
{
    return "ramp" + std::to_string(index) + "." + part;
}

} // namespace

double& valueOf(Parameter parameter, Model& model, Loading& loading)
{
    switch (parameter) {
    case Parameter::R:
        return model.r;
    case Parameter::Psi0:
        return model.psi0;
    case Parameter::Noise:
        return model.noise;
    case Parameter::R1:
        return model.r1;
    case Parameter::StrainRate:
        break;
    }
    return loading.strainRate;
}

void Ramps::start(Parameter parameter, double slope, double end, double duration)
{
    ramps_[static_cast<std::size_t>(parameter)] = {slope, end, duration, duration};
}

double Ramps::timeLeft() const
{
    double left = never;
    for (const Ramp& ramp : ramps_)
        if (ramp.left > 0)
            left = std::min(left, ramp.left);
    return left;
}

double Ramps::longestStep() const
{
    double longest = never;
    for (const Ramp& ramp : ramps_)
        if (ramp.left > 0)
            longest = std::min(longest, ramp.duration / 100);
    return longest;
}

void Ramps::apply(double dt, Model& model, Loading& loading) const
{
    for (std::size_t index = 0; index < ramps_.size(); ++index) {
        const Ramp& ramp = ramps_[index];
        if (ramp.left <= 0)
            continue;
        const auto parameter = static_cast<Parameter>(index);
        double& value = valueOf(parameter, model, loading);
        // Painting or a reservoir may have moved ψ₀ meanwhile, and it must not jump.
        const bool jumps =
            parameter == Parameter::Psi0 && std::abs(value + ramp.slope * dt - ramp.end) > 1e-6;
        value = ramp.endsWithin(dt) && !jumps ? ramp.end : value + ramp.slope * dt;
    }
}

void Ramps::elapse(double dt)
{
    for (Ramp& ramp : ramps_)
        ramp.left = ramp.left <= 0 || ramp.endsWithin(dt) ? 0 : ramp.left - dt;
}

void Ramps::save(StateBag& bag) const
{
    for (std::size_t index = 0; index < ramps_.size(); ++index) {
        const Ramp& ramp = ramps_[index];
        if (ramp.left <= 0)
            continue;
        bag.numbers[key(index, "slope")] = ramp.slope;
        bag.numbers[key(index, "end")] = ramp.end;
        bag.numbers[key(index, "duration")] = ramp.duration;
        bag.numbers[key(index, "left")] = ramp.left;
    }
}

Ramps Ramps::restore(const StateBag& bag)
{
    Ramps ramps;
    for (std::size_t index = 0; index < ramps.ramps_.size(); ++index) {
        if (!bag.numbers.contains(key(index, "left")))
            continue;
        const double duration = bag.number(key(index, "duration"), 1e-9, 1e18);
        ramps.ramps_[index] = {bag.number(key(index, "slope")), bag.number(key(index, "end")),
                               duration, bag.number(key(index, "left"), 0, duration)};
    }
    return ramps;
}

} // namespace pfc
