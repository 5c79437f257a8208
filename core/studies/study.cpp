#include "core/studies/study.h"

#include "core/scene/names.h"

#include <algorithm>
#include <stdexcept>

namespace pfc {

const std::vector<double>& Design::list(std::string_view name) const
{
    const auto knob = std::ranges::find(knobs, name, &Knob::name);
    if (knob == knobs.end())
        throw std::logic_error("the study has no knob " + std::string(name));
    return knob->values;
}

Scene Design::sample(int index) const
{
    Scene seeded = scene;
    seeded.seed += index;
    return seeded;
}

Knob samplesKnob(int samples)
{
    return {"samples", Knob::Count, 1, 100, {static_cast<double>(samples)}};
}

Knob untilKnob(double until)
{
    return {"until", Knob::Number, 50, 1e7, {until}};
}

} // namespace pfc
