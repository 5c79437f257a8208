#include "core/free_energy/model.h"

#include "core/free_energy/formula/typed_energy.h"
#include "core/free_energy/model_kind.h"

namespace pfc {
namespace {

const ParameterKind* findAmong(std::span<const ParameterKind> parameters, std::string_view name)
{
    const auto found = std::ranges::find(parameters, name, &ParameterKind::name);
    return found == parameters.end() ? nullptr : &*found;
}

} // namespace

std::span<const ParameterKind> commonParameters()
{
    static const std::array common{ParameterKind{.name = "r",
                                                 .help = words("The undercooling: lower is colder"),
                                                 .range = {-10, 10},
                                                 .member = &Model::r},
                                   ParameterKind{.name = "psi0",
                                                 .help = words("The mean of ψ"),
                                                 .range = {-5, 5},
                                                 .member = &Model::psi0},
                                   ParameterKind{.name = "noise",
                                                 .help = words("The strength of thermal noise"),
                                                 .range = {0, 10},
                                                 .member = &Model::noise}};
    return common;
}

std::vector<const ParameterKind*> Model::parameters() const
{
    std::vector<const ParameterKind*> all;
    const auto add = [&](std::span<const ParameterKind> some) {
        for (const ParameterKind& parameter : some)
            if (find(parameter.name) == &parameter && std::ranges::count(all, &parameter) == 0)
                all.push_back(&parameter);
    };
    add(commonParameters());
    add(kind->parameters);
    for (const ModelKind* other : Registry<ModelKind>::all())
        add(other->parameters);
    return all;
}

const ParameterKind* Model::find(std::string_view name) const
{
    const ParameterKind* found = findAmong(commonParameters(), name);
    found = found ? found : findAmong(kind->parameters, name);
    if (kind->typed)
        return found;
    for (const ModelKind* other : Registry<ModelKind>::all())
        found = found ? found : findAmong(other->parameters, name);
    return found;
}

bool Model::uses(std::string_view name) const
{
    return findAmong(commonParameters(), name) || findAmong(kind->parameters, name);
}

const ModelKind* Model::builtIn() const
{
    const ModelKind& mine = *kind;
    return mine.typed ? mine.typed->at(*this)->spells : &mine;
}

Equivalent Model::equivalent() const
{
    const ModelKind* known = builtIn();
    if (!known)
        return kind->typed->at(*this)->material.equivalent;
    const double q = known->waveNumber ? known->waveNumber(*this) : 1;
    return {.r = r, .q = q, .lastQ = q};
}

bool Model::hasAtoms() const
{
    const ModelKind* known = builtIn();
    return known ? known->hasAtoms : !kind->typed->at(*this)->material.valleys.empty();
}

double Model::operator[](const ParameterKind& parameter) const
{
    if (parameter.member)
        return this->*parameter.member;
    const auto found = own.find(parameter.name);
    return found != own.end() ? found->second : parameter.fallback;
}

void Model::set(const ParameterKind& parameter, double value)
{
    if (parameter.member)
        this->*parameter.member = value;
    else if (value == parameter.fallback)
        own.erase(parameter.name);
    else
        own[parameter.name] = value;
}

Kernel Model::w(int field) const
{
    const ModelKind& mine = *kind;
    return mine.typed ? mine.typed->at(*this)->material.w
                      : Kernel(mine.fields[field].w(*this, Polynomial::k2()));
}

LocalEnergy Model::f() const
{
    const ModelKind& mine = *kind;
    return mine.typed ? LocalEnergy(mine.typed->at(*this)->material.f) : mine.local(*this);
}

std::optional<Material> Model::material() const
{
    if (kind->typed)
        return kind->typed->at(*this)->material;
    const std::optional<Well> well = kind->fields.size() == 1 ? f().well() : std::nullopt;
    return well ? std::optional(Material(w(), *well)) : std::nullopt;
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

} // namespace pfc
