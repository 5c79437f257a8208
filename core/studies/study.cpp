#include "core/studies/study.h"

#include "core/scene/names.h"

#include <algorithm>
#include <stdexcept>

namespace pfc {

const std::vector<double>& Design::list(std::string_view name) const
{
    const auto parameter = std::ranges::find(parameters, name, &StudyParameter::name);
    if (parameter == parameters.end())
        throw std::logic_error("the study has no parameter " + std::string(name));
    return parameter->values;
}

Scene Design::sample(int index) const
{
    Scene seeded = scene;
    seeded.seed += index;
    return seeded;
}

StudyParameter samplesParameter(int samples)
{
    return {"samples", StudyParameter::Count, 1, 100, {static_cast<double>(samples)}};
}

StudyParameter untilParameter(double until)
{
    return {"until", StudyParameter::Number, 50, 1e7, {until}};
}

} // namespace pfc
