#include "core/model/model.h"

#include "core/model/model_kind.h"

#include <tuple>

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
    // A step asks a dozen times, which shows on a small grid.
    thread_local std::tuple<Model, int, Polynomial> last{Model{}, -1, Polynomial()};
    if (std::get<int>(last) != field || std::get<Model>(last) != *this)
        last = {*this, field, kind->fields[field].w(*this, Polynomial::k2())};
    return std::get<Polynomial>(last);
}

Model::Local Model::localAt(double psi) const
{
    std::array<double, mostFields> values{psi};
    Cells<double> cell{.count = 1};
    for (std::size_t field = 0; field < kind->fields.size(); ++field) {
        values[field] = field == 0 ? psi : kind->fields[field].start(*this);
        cell.fields[field] = &values[field];
    }
    double force = 0;
    const LocalSums sums = kind->local.apply(*this, 0, cell, &force);
    return {sums.energy, force, sums.curvature};
}

const Phases* phasesOf(const Model& model, const Box& box)
{
    return model.conserved && model.kind->phases ? model.kind->phases(box.dimensions()) : nullptr;
}

} // namespace pfc
