#include "core/scene/parameters.h"

#include "core/free_energy/model_kind.h"

namespace pfc {

std::vector<Parameter> Parameter::allIn(const Model& model)
{
    std::vector<Parameter> all;
    for (const ParameterKind* parameter : model.parameters())
        all.emplace_back(parameter->name);
    all.insert(all.begin() + std::ssize(commonParameters()), strainRate);
    return all;
}

bool Parameter::isCommon() const
{
    return name == strainRate ||
           std::ranges::count(commonParameters(), name, &ParameterKind::name) > 0;
}

const ParameterKind& Parameter::kindIn(const Model& model, std::string_view key) const
{
    static const ParameterKind rate{
        .name = strainRate, .help = words("Engineering strain a unit of time"), .range = {-1, 1}};
    if (const ParameterKind* kind = name == strainRate ? &rate : model.find(name))
        return *kind;
    std::vector<std::string_view> names;
    for (const Parameter& parameter : allIn(model))
        names.emplace_back(parameter.kindIn(model).name);
    refuseName(name, names, key);
}

std::string Parameter::key(const Model& model) const
{
    if (name == strainRate)
        return "loading.strain_rate";
    return (model.kind->typed && !isCommon() ? "model.parameters." : "model.") + name;
}

double Parameter::in(const Model& model, const Loading& loading) const
{
    return name == strainRate ? loading.strainRate : model[kindIn(model)];
}

void Parameter::set(double value, Model& model, Loading& loading) const
{
    if (name == strainRate)
        loading.strainRate = value;
    else
        model.set(kindIn(model), value);
}

} // namespace pfc
