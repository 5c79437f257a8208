#include "core/scene/parameters.h"

namespace pfc {
namespace {

// Projects tell these apart by rank.
const Registration<ParameterKind> common[] = {
    Registration<ParameterKind>({.name = Parameter::r,
                                 .rank = 0,
                                 .help = words("The undercooling: lower is colder"),
                                 .range = {-10, 10},
                                 .member = &Model::r}),
    Registration<ParameterKind>({.name = Parameter::psi0,
                                 .rank = 1,
                                 .help = words("The mean of ψ"),
                                 .range = {-5, 5},
                                 .member = &Model::psi0}),
    Registration<ParameterKind>({.name = Parameter::noise,
                                 .rank = 2,
                                 .help = words("The strength of thermal noise"),
                                 .range = {0, 10},
                                 .member = &Model::noise}),
    Registration<ParameterKind>({.name = Parameter::strainRate,
                                 .rank = 4,
                                 .help = words("Engineering strain a unit of time"),
                                 .range = {-1, 1}})};

} // namespace

std::string Parameter::key() const
{
    return name == strainRate ? "loading.strain_rate" : "model." + name;
}

double Parameter::in(const Model& model, const Loading& loading) const
{
    return name == strainRate ? loading.strainRate : model[**this];
}

void Parameter::set(double value, Model& model, Loading& loading) const
{
    if (name == strainRate)
        loading.strainRate = value;
    else
        model.set(**this, value);
}

} // namespace pfc
