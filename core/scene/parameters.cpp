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

Names Parameter::names()
{
    static const std::vector<std::string_view> names = [] {
        std::vector<std::string_view> all;
        for (const Parameter& parameter : allIn({}))
            all.emplace_back(parameter.kindIn().name);
        return all;
    }();
    return names;
}

const ParameterKind& Parameter::kindIn(const Model& model) const
{
    static const ParameterKind rate{
        .name = strainRate, .help = words("Engineering strain a unit of time"), .range = {-1, 1}};
    const ParameterKind* kind = name == strainRate ? &rate : model.find(name);
    if (!kind)
        refuseName(name, names(), "parameter");
    return *kind;
}

std::optional<Range> Parameter::widestRange() const
{
    if (std::ranges::count(names(), name) == 0)
        return std::nullopt;
    Range widest = kindIn().range;
    for (const ModelKind* model : Registry<ModelKind>::all())
        for (const ParameterKind& own : model->parameters)
            if (own.name == name)
                widest = {std::min(widest.lowest, own.range.lowest),
                          std::max(widest.highest, own.range.highest)};
    return widest;
}

std::string Parameter::key() const
{
    return name == strainRate ? "loading.strain_rate" : "model." + name;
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
