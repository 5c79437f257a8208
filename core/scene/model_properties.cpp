#include "core/free_energy/formula/typed_energy.h"
#include "core/scene/property_table.h"

namespace pfc {
namespace {

/// The widest range that a parameter of this name has in any built-in model.
Range widestRange(const ParameterKind& parameter)
{
    Range widest = parameter.range;
    for (const ModelKind* model : Registry<ModelKind>::all())
        for (const ParameterKind& own : model->parameters)
            if (own.name == parameter.name)
                widest = {std::min(widest.lowest, own.range.lowest),
                          std::max(widest.highest, own.range.highest)};
    return widest;
}

void describeFormula(PropertyVisitor& visitor, Model& model)
{
    Formula formula = model.kind->typed->formula;
    std::map<std::string, double> values;
    for (const ParameterKind& parameter : model.kind->parameters)
        values[parameter.name] = model[parameter];

    visitor.text(
        {"w", "Of a formula: what a wave costs, as an expression in k, r and the parameters"},
        formula.w);
    visitor.text({"f", "Of a formula: the local free energy, as a polynomial in psi"}, formula.f);
    visitor.dictionary({"parameters",
                        "Of a formula: further names, and their values",
                        {},
                        false,
                        formula.parameters.empty()},
                       {[&](const std::vector<std::string>& keys) { formula.parameters = keys; },
                        [&](PropertyVisitor& inner) {
                            for (const std::string& name : formula.parameters)
                                inner.number(
                                    {name, "Its value at the start", Formula::parameterRange},
                                    values[name]);
                        }});
    visitor.dictionary({"ranges",
                        "Of a formula: the two ends of the sliders of its parameters",
                        {},
                        false,
                        formula.ranges.empty()},
                       {[&](const std::vector<std::string>& keys) {
                            formula.ranges.clear();
                            for (const std::string& name : keys)
                                formula.ranges[name] = {};
                        },
                        [&](PropertyVisitor& inner) {
                            for (auto& [name, range] : formula.ranges)
                                inner.point({name, "The lowest and the highest value"}, range);
                        }});
    PropertyTable(visitor, formula)
        .add(&Formula::structureFactor, "structure_factor",
             "Of a formula: points [q, S] of a measured liquid, which it may call as S(q)",
             upTo(Formula::mostPoints));

    model.kind = formulaKind(formula);
    model.own.clear();
    for (const ParameterKind& parameter : model.kind->parameters)
        model.set(parameter, values[parameter.name]);
}

void describeLattice(PropertyVisitor& visitor, std::optional<Named<Lattice>>& lattice)
{
    std::vector<std::string_view> names{"auto"};
    std::ranges::copy(Registry<Lattice>::names(), std::back_inserter(names));
    int index = lattice ? indexOfName(lattice->name, names, "model.lattice") : 0;
    visitor.choice({"lattice", "What is painted and counted", {}, false, !lattice}, index, names);
    lattice = index > 0 ? std::optional(Named<Lattice>(names[index])) : std::nullopt;
}

} // namespace

void describe(PropertyVisitor& visitor, Model& model)
{
    const PropertyTable table(visitor, model);
    table.add(&Model::kind, "kind", "The free energy");
    const bool isFormula = model.kind->typed != nullptr;
    if (isFormula)
        describeFormula(visitor, model);

    // A file may hold the parameters of any built-in model, and must give r and ψ₀.
    for (const ParameterKind* parameter : model.parameters()) {
        if (isFormula && !parameter->member)
            continue;
        const bool required = parameter->name == Parameter::r || parameter->name == Parameter::psi0;
        double value = model[*parameter];
        visitor.number({parameter->name, parameter->help.english,
                        model.uses(parameter->name) ? parameter->range : widestRange(*parameter),
                        required, !required && value == parameter->fallback},
                       value);
        model.set(*parameter, value);
    }
    table.add(&Model::conserved, "conserved", "Whether mass is conserved");
    table.add(&Model::noiseCutoff, "noise_cutoff", "Noise acts on wave numbers up to this",
              {0, 1e4});
    describeLattice(visitor, model.lattice);
}

} // namespace pfc
