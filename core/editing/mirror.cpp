#include "core/editing/mirror.h"

#include "core/base/errors.h"
#include "core/base/names.h"
#include "core/free_energy/model_kind.h"
#include "core/scene/properties.h"

namespace pfc {
namespace {

/// It leaves no negative zero, which a file would show.
void flip(double& value)
{
    value = 0 - value;
}

void flipRange(std::optional<double>& low, std::optional<double>& high)
{
    std::swap(low, high);
    for (std::optional<double>* end : {&low, &high})
        if (*end)
            flip(**end);
}

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names)
{
    return std::ranges::find(names, name) != names.end();
}

/// Flips the values of ψ that a fill holds.
struct FillMirror : PropertyVisitor {
    void optionalNumber(const Property& property, std::optional<double>& value) override
    {
        if (value && property.key == "density")
            flip(*value);
    }
    void raster(const Property& property, Raster& raster) override
    {
        if (!raster.values || property.key != "psi")
            return;
        Field field = *raster.values;
        for (float& value : field.values())
            value = 0 - value;
        raster = Raster(std::move(field));
    }
};

void mirror(Command& command)
{
    if (auto* paint = std::get_if<Paint>(&command)) {
        FillMirror visitor;
        describe(visitor, paint->fill);
    } else if (auto* set = std::get_if<SetParameter>(&command);
               set && set->parameter == Parameter::psi0) {
        flip(set->value);
    }
}

void mirror(ViewSettings& view)
{
    for (ViewColours& colours : view.colours)
        if (isOneOf(colours.view.name, {"psi", "density", "chemical-potential"}))
            flipRange(colours.low, colours.high);
    if (view.table && view.table->plot == "phase-diagram")
        flip(view.table->scale.x);
}

} // namespace

Scene mirrored(Scene scene)
{
    if (const double force = scene.model.localAt(0.5).force;
        std::abs(force + scene.model.localAt(-0.5).force) > 1e-9)
        throw InputError(phrase(
            "the model %1 is not the same for both signs of ψ, so its scenes cannot be mirrored.",
            {inQuotes(scene.model.kind.name)}));
    flip(scene.model.psi0);
    for (Command& command : scene.initial)
        mirror(command);
    for (Event& event : scene.events)
        mirror(event.command);
    mirror(scene.view);
    for (LessonStep& step : scene.lesson) {
        for (std::vector<Command>* commands : {&step.setup, &step.commands, &step.solution})
            for (Command& command : *commands)
                mirror(command);
        if (step.view)
            mirror(*step.view);
        for (Condition& condition : step.doneWhen)
            if (isOneOf(condition.quantity,
                        {"psi0", "solid_density", "liquid_density", "chemical_potential"}))
                flipRange(condition.above, condition.below);
    }
    return scene;
}

bool hasPapersSign(const Model& model)
{
    return model.builtIn() && model.hasAtoms() && model.psi0 > 0;
}

} // namespace pfc
