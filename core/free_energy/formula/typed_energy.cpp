#include "core/free_energy/formula/typed_energy.h"

#include "core/base/errors.h"
#include "core/free_energy/formula/evaluation.h"

namespace pfc {
namespace {

void checkParameters(const Formula& formula)
{
    const std::vector<std::string>& names = formula.parameters;
    if (names.size() > Formula::mostParameters)
        throw InputError(phrase("model.parameters: there may be at most %1.",
                                {std::to_string(Formula::mostParameters)}));
    constexpr std::string_view signs =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    for (const std::string& name : names) {
        if (name.empty() || name.size() > 24 ||
            name.find_first_not_of(signs) != std::string::npos ||
            signs.find(name[0]) >= signs.find('0'))
            throw InputError(
                phrase("model.parameters: %1 cannot be a name. Begin with a letter from A "
                       "to Z, and use up to 24 such letters, digits and _.",
                       {inQuotes(name)}));
        if (Expression::reserves(name) || name == "k" || name == "psi" ||
            std::ranges::count(commonParameters(), name, &ParameterKind::name) > 0 ||
            std::ranges::count(names, name) > 1)
            throw InputError(
                phrase("model.parameters: the name %1 is in use already.", {inQuotes(name)}));
    }
    for (const auto& [name, range] : formula.ranges) {
        if (std::ranges::count(names, name) == 0)
            throw InputError(phrase("model.ranges: there is no parameter %1.", {inQuotes(name)}));
        if (!(range.x < range.y) || !Formula::parameterRange.contains(range.x) ||
            !Formula::parameterRange.contains(range.y))
            throw InputError(phrase("model.ranges.%1: give a lower and then a higher number, each "
                                    "between -10000 and 10000.",
                                    {name}));
    }
}

void checkTable(const std::vector<Point>& table)
{
    for (std::size_t n = 0; n < table.size(); ++n)
        if (!(table[n].y > 0) || (n > 0 && !(table[n].x > table[n - 1].x + 1e-9)))
            throw InputError(
                phrase("model.structure_factor[%1]: q must rise from point to point, and "
                       "S must be above 0.",
                       {std::to_string(n)}));
}

/// Its variables are its own one, r, and then the parameters.
std::unique_ptr<Expression> parsed(const std::string& key, const std::string& text,
                                   std::string_view variable, const Formula& formula)
{
    std::vector<std::string_view> variables{variable, "r"};
    variables.insert(variables.end(), formula.parameters.begin(), formula.parameters.end());
    try {
        return std::make_unique<Expression>(text, variables, formula.structureFactor);
    } catch (const InputError& error) {
        throw InputError(key + ": " + error.what());
    }
}

const ModelKind* builtInLike(const Material& material, const Model& typed)
{
    const auto same = [](const auto& one, const auto& other) {
        return std::ranges::equal(one, other,
                                  [](double a, double b) { return std::abs(a - b) < 1e-10; });
    };
    for (const ModelKind* kind : Registry<ModelKind>::all()) {
        if (kind->typed || kind->fields.size() > 1 || !kind->filters.empty() || material.w.table())
            continue;
        Model model{.kind = Named<ModelKind>(kind->name), .r = typed.r};
        for (const ParameterKind& own : kind->parameters)
            if (typed.uses(own.name))
                model.set(own, typed[*typed.find(own.name)]);
        const std::optional<Well> f = model.f().well();
        if (f && same(f->c, material.f.c) &&
            same(model.w().polynomial().c, material.w.polynomial().c))
            return kind;
    }
    return nullptr;
}

ModelKind kindOf(const Formula& formula)
{
    ModelKind kind{.name = "formula",
                   .rank = 50,
                   .title = words("Your own formula"),
                   .fields = {{"psi"}},
                   .check =
                       [](const Model& model) {
                           if (const auto now = model.kind->typed->at(model); !now->fault.empty())
                               throw InputError(now->fault);
                       },
                   .typed = std::make_shared<const TypedEnergy>(formula)};
    for (const std::string& name : kind.typed->formula.parameters) {
        const auto range = formula.ranges.find(name);
        kind.parameters.push_back(
            {.name = name,
             .symbol = name.c_str(),
             .help = words("A parameter of the formula, which Edit → Material shows"),
             .range = Formula::parameterRange,
             .usual = range == formula.ranges.end() ? Range{}
                                                    : Range{range->second.x, range->second.y}});
    }
    return kind;
}

} // namespace

TypedEnergy::TypedEnergy(Formula typed) : formula(std::move(typed))
{
    checkParameters(formula);
    checkTable(formula.structureFactor);
    if (formula != Formula{}) // that one is made as every program starts, and seldom used
        parse();
}

void TypedEnergy::parse() const
{
    w_ = parsed("model.w", formula.w, "k", formula);
    f_ = parsed("model.f", formula.f, "psi", formula);
}

Material TypedEnergy::materialAt(const Values& values) const
{
    const std::scoped_lock lock(mutex_);
    if (!f_)
        parse();
    for (Expression* expression : {w_.get(), f_.get()})
        for (std::size_t n = 0; n <= formula.parameters.size(); ++n)
            expression->set(n + 1, values.at(n));
    return materialOf(*w_, *f_);
}

std::shared_ptr<const TypedEnergy::Evaluated> TypedEnergy::at(const Model& model) const
{
    Values values{model.r};
    for (std::size_t n = 0; n < formula.parameters.size(); ++n)
        values.at(n + 1) = model[model.kind->parameters[n]];
    return known_.get(values, [&] {
        try {
            const Material material = materialAt(values);
            return std::make_shared<const Evaluated>(
                Evaluated{material, builtInLike(material, model)});
        } catch (const InputError& error) {
            return std::make_shared<const Evaluated>(
                Evaluated{Material::usual(model.r), nullptr, error.what()});
        }
    });
}

Named<ModelKind> formulaKind(const Formula& formula)
{
    static std::mutex mutex;
    static std::vector<std::weak_ptr<const ModelKind>> inUse;
    const std::scoped_lock lock(mutex);
    std::erase_if(inUse, [](const auto& kind) { return kind.expired(); });
    for (const auto& weak : inUse)
        if (auto kind = weak.lock(); kind && kind->typed->formula == formula)
            return Named<ModelKind>(std::move(kind));
    auto kind = std::make_shared<const ModelKind>(kindOf(formula));
    inUse.emplace_back(kind);
    return Named<ModelKind>(std::move(kind));
}

Model asFormula(const Model& model)
{
    if (model.kind->typed)
        return model;
    Formula formula = model.kind->spelling;
    for (const std::string& name : formula.parameters) {
        const Range usual = model.find(name)->usual;
        formula.ranges[name] = {usual.lowest, usual.highest};
    }
    Model typed = model;
    typed.kind = formulaKind(formula);
    typed.own.clear();
    for (const ParameterKind& parameter : typed.kind->parameters)
        typed.set(parameter, model[*model.find(parameter.name)]);
    return typed;
}

} // namespace pfc
