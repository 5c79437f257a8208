#include "core/model/model.h"

#include "core/model/model_kind.h"

namespace pfc {

double Model::operator[](const ParameterKind& parameter) const
{
    if (parameter.member)
        return this->*parameter.member;
    const auto found = own.find(std::string(parameter.name));
    return found != own.end() ? found->second : parameter.fallback;
}

void Model::set(const ParameterKind& parameter, double value)
{
    if (parameter.member)
        this->*parameter.member = value;
    else if (value == parameter.fallback)
        own.erase(std::string(parameter.name));
    else
        own[std::string(parameter.name)] = value;
}

Polynomial Model::w(int field) const
{
    return kind->fields[field].w(*this, Polynomial::k2());
}

LocalEnergy Model::f() const
{
    return kind->local(*this);
}

Model::Local Model::localAt(double psi) const
{
    const std::size_t fields = kind->fields.size();
    std::array<double, mostArguments> values{psi};
    Cells<double> cell{{values.data()}, 1};
    for (std::size_t k = 1; k < fields + kind->filters.size(); ++k) {
        const FilterKind* filter = k < fields ? nullptr : &kind->filters[k - fields];
        values.at(k) = filter ? filter->v(*this, Polynomial::k2())(0) * values.at(filter->field)
                              : kind->fields[k].start(*this);
        cell.arguments[k] = &values[k];
    }
    double force = 0;
    const LocalSums sums = f().apply(0, cell, &force);
    return {sums.energy, force, sums.curvature};
}

const Phases* phasesOf(const Model& model, const Box& box)
{
    return model.conserved && model.kind->phases ? model.kind->phases(box.dimensions()) : nullptr;
}

} // namespace pfc
