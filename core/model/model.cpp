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

Model::Uniform Model::means() const
{
    const std::vector<FieldKind>& fields = kind->fields;
    Uniform values{psi0};
    for (std::size_t k = 1; k < fields.size(); ++k)
        values.at(k) = fields[k].mean ? (*this)[*fields[k].mean] : fields[k].start(*this);
    return values;
}

Model::Local Model::localAt(double psi) const
{
    Uniform fields = means();
    fields[0] = psi;
    return localAt(fields, 0);
}

Model::Local Model::localAt(const Uniform& uniform, int by) const
{
    const std::size_t fields = kind->fields.size();
    std::array<double, mostArguments> values{uniform[0]};
    Cells<double> cell{{values.data()}, 1};
    for (std::size_t k = 1; k < fields + kind->filters.size(); ++k) {
        const FilterKind* filter = k < fields ? nullptr : &kind->filters[k - fields];
        values.at(k) = filter ? filter->v(*this, Polynomial::k2())(0) * values.at(filter->field)
                              : uniform.at(k);
        cell.arguments[k] = &values[k];
    }
    double force = 0;
    const LocalSums sums = f().apply(by, cell, &force);
    return {sums.energy, force, sums.curvature};
}

const Phases* phasesOf(const Model& model, const Box& box)
{
    return model.conserved && model.kind->phases ? model.kind->phases(box.dimensions()) : nullptr;
}

} // namespace pfc
