#include "core/scene/validation.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/overloaded.h"
#include "core/base/phrase.h"
#include "core/free_energy/model_kind.h"
#include "core/scene/names.h"

namespace pfc {
namespace {

std::string between(Range range)
{
    return phrase("between %1 and %2", {toText(range.lowest, 10), toText(range.highest, 10)});
}

class RangeCheck : public PropertyVisitor {
public:
    explicit RangeCheck(std::string path = {}) : path_(std::move(path)) {}

    void number(const Property& p, double& value) override
    {
        checkRange(pathOf(p), value, p.range);
    }
    void optionalNumber(const Property& p, std::optional<double>& value) override
    {
        if (value)
            number(p, *value);
    }
    void integer(const Property& p, int& value) override { checkRange(pathOf(p), value, p.range); }
    void text(const Property& p, std::string& value) override
    {
        if (value.size() > limits::text)
            throw InputError(phrase("%1: the text is longer than the limit of %2 bytes.",
                                    {pathOf(p), std::to_string(limits::text)}));
    }
    void texts(const Property& p, std::vector<std::string>& values) override
    {
        checkLength(pathOf(p), values.size(), p.range);
        for (std::string& value : values)
            text(p, value);
    }
    void point(const Property& p, Point& value) override
    {
        checkRange(pathOf(p), value.x, coordinateRange);
        checkRange(pathOf(p), value.y, coordinateRange);
        checkRange(pathOf(p), value.z, coordinateRange);
    }
    void optionalPoint(const Property& p, std::optional<Point>& value) override
    {
        if (value)
            point(p, *value);
    }
    void points(const Property& p, std::vector<Point>& values) override
    {
        checkLength(pathOf(p), values.size(), p.range);
        for (Point& value : values)
            point(p, value);
    }
    void raster(const Property& p, Raster& raster) override
    {
        if (!raster.values)
            return;
        for (const float value : raster.values->values())
            if (!p.range.contains(value))
                checkRange(pathOf(p), value, p.range);
    }
    void object(const Property& p, const Members& members) override
    {
        RangeCheck inner(pathOf(p) + ".");
        members(inner);
    }
    void list(const Property& p, const Items& items) override
    {
        checkLength(pathOf(p), items.count, p.range);
        for (std::size_t i = 0; i < items.count; ++i) {
            RangeCheck inner(pathOf(p) + "[" + std::to_string(i) + "].");
            items.members(inner, i);
        }
    }

private:
    std::string pathOf(const Property& p) const { return path_ + std::string(p.key); }

    std::string path_;
};

void checkGrid(const Box& grid, const Model& model)
{
    if (1.0 * grid.nx * grid.ny * grid.nz > limits::cells)
        throw InputError(
            std::string(grid.nz > 1 ? "grid.nx × grid.ny × grid.nz: " : "grid.nx × grid.ny: ") +
            phrase("%1 cells are more than the limit of %2.",
                   {toText(1.0 * grid.nx * grid.ny * grid.nz, 15), std::to_string(limits::cells)}));
    if (grid.nz > 1 && grid.ny == 1)
        throw InputError(phrase("grid.ny: three dimensions need more than one row."));
    if (model.lattice)
        worksIn(**model.lattice)
            .require("model.lattice " + inQuotes(model.lattice->name), model, grid);
    else
        worksIn(*model.kind->lattice)
            .require("model.kind " + inQuotes(model.kind.name), model, grid);
}

/// The name and the value of each parameter that a command sets.
void checkSettings(const Scene& scene)
{
    const auto check = [&](const std::string& list, const auto& items, auto commandOf) {
        for (std::size_t n = 0; n < items.size(); ++n) {
            const auto* set = std::get_if<SetParameter>(&std::invoke(commandOf, items[n]));
            if (!set)
                continue;
            const std::string path = list + "[" + std::to_string(n) + "].";
            checkRange(path + "value", set->value,
                       set->parameter.kindIn(scene.model, path + "parameter").range);
        }
    };
    check("initial", scene.initial, std::identity());
    check("events", scene.events, &Event::command);
    for (std::size_t n = 0; n < scene.lesson.size(); ++n) {
        const std::string path = "lesson[" + std::to_string(n) + "].";
        check(path + "setup", scene.lesson[n].setup, std::identity());
        check(path + "commands", scene.lesson[n].commands, std::identity());
        check(path + "solution", scene.lesson[n].solution, std::identity());
    }
}

void checkSpacings(const Box& grid, const Model& model)
{
    // The shortest wave on a grid has k = π/dx, and the crystal is made of k = q.
    const double coarsest = std::numbers::pi / model.equivalent().lastQ;
    const auto checkSpacing = [&](const std::string& key, int cells, double spacing) {
        if (model.hasAtoms() && cells > 1 && spacing >= coarsest)
            throw InputError(phrase("%1: %2 is too coarse to hold a crystal, whose wavelength is "
                                    "%3. It must be below %4, and %5 is usual.",
                                    {key, toText(spacing), toText(2 * coarsest, 3),
                                     toText(coarsest, 3), toText(coarsest / 4, 3)}));
    };
    checkSpacing("grid.dx", grid.nx, grid.dx);
    checkSpacing("grid.dy", grid.ny, grid.dy);
    checkSpacing("grid.dz", grid.nz, grid.dz);
}

void checkOrder(const std::vector<Event>& events)
{
    for (std::size_t i = 1; i < events.size(); ++i)
        if (events[i].time < events[i - 1].time)
            throw InputError(
                phrase("events[%1].time: %2 comes after an event at %3, but events must be in "
                       "order of time.",
                       {std::to_string(i), toText(events[i].time), toText(events[i - 1].time)}));
}

void checkLesson(const std::vector<LessonStep>& lesson)
{
    for (std::size_t i = 0; i < lesson.size(); ++i) {
        const std::string path = "lesson[" + std::to_string(i) + "].";
        const std::optional<Prediction>& prediction = lesson[i].prediction;
        if (prediction && prediction->answer >= std::ssize(prediction->choices))
            throw InputError(
                path + phrase("prediction.answer: there is no choice %1; they are counted from 0.",
                              {std::to_string(prediction->answer)}));
        if (prediction && prediction->answer < 0 && prediction->points == 0)
            throw InputError(path + phrase("prediction.answer is missing. Only a marked question "
                                           "of a handout may lack it."));
        for (const Condition& condition : lesson[i].doneWhen)
            if (condition.above && condition.below && *condition.above >= *condition.below)
                throw InputError(path +
                                 phrase("done_when: %1 cannot be above %2 and below %3.",
                                        {inQuotes(condition.quantity), toText(*condition.above),
                                         toText(*condition.below)}));
    }
}

} // namespace

void checkRange(const std::string& key, double value, Range range)
{
    if (!range.contains(value))
        throw InputError(phrase("%1: %2 is out of range: it must lie %3.",
                                {key, toText(value, 15), between(range)}));
}

void checkLength(const std::string& key, std::size_t items, Range range)
{
    if (!range.contains(static_cast<double>(items)))
        throw InputError(phrase("%1: the list has %2 items, but must have %3.",
                                {key, std::to_string(items), between(range)}));
}

void checkShape(const ExactField& field, const Box& grid)
{
    if (field.grid() != grid.size())
        throw InputError(phrase("the field has the shape %1, but the grid needs %2 = %3.",
                                {shapeText(field.grid()),
                                 grid.nz > 1 ? "(grid.nz, grid.ny, grid.nx)" : "(grid.ny, grid.nx)",
                                 shapeText(grid.size())}));
}

void checkField(const ExactField& field, const Box& grid)
{
    checkShape(field, grid);
    const std::string key = phrase("a value of the field");
    for (const double value : field.values())
        checkRange(key, value, {-1e4, 1e4});
    checkRange(phrase("the mean of the field, model.psi0"), mean(field),
               Parameter(Parameter::psi0).kindIn().range);
}

void checkModel(const Model& model, const Box& grid)
{
    if (const auto& checkBounded = model.kind->check)
        checkBounded(model);
    checkSpacings(grid, model);
}

void checkWorks(const Command& command, const Model& model, const Box& grid)
{
    const auto require = [&](const WorksIn& where, const std::string& key, std::string_view value) {
        where.require(key + inQuotes(value), model, grid);
    };
    std::visit(
        Overloaded{[&](const SetLoadingMode& set) {
                       require(worksIn(set.mode), "loading.mode ", nameOf(set.mode));
                   },
                   [&](const SetSolver& set) {
                       require(worksIn(set.settings.method), "solver.method ",
                               nameOf(set.settings.method));
                   },
                   [&](const InsertDislocations&) { require(notInSpace, "", nameOf(command)); },
                   [&](const Paint& paint) {
                       const FillTraits traits = paint.fill.traits(grid);
                       traits.worksIn.require(traits.limitedBy.empty()
                                                  ? "fill " + inQuotes(paint.fill.name)
                                                  : traits.limitedBy,
                                              model, grid);
                   },
                   [](const auto&) {}},
        command);
}

bool appliesTo(std::string_view key, const Scene& scene)
{
    for (const std::string_view deep : {"nz", "dz", "depth", "through", "axis", "boundary"})
        if (key == deep)
            return inSpace.holds(scene.model, scene.grid);
    if (scene.model.find(key))
        return scene.model.uses(key);
    return key != "composition" || scene.model.kind->composition();
}

void validate(Scene scene)
{
    RangeCheck check;
    describe(check, scene);
    checkGrid(scene.grid, scene.model);
    checkModel(scene.model, scene.grid);
    checkWorks(SetSolver{scene.solver}, scene.model, scene.grid);
    checkWorks(SetLoadingMode{scene.loading.mode}, scene.model, scene.grid);
    // Commands are held against the grid alone. A project that has stopped at an event which its
    // model cannot carry out must still open, so that is for the Rehearsal to refuse.
    const auto fitsGrid = [&](const Command& command) { checkWorks(command, {}, scene.grid); };
    std::ranges::for_each(scene.initial, fitsGrid);
    std::ranges::for_each(scene.events, fitsGrid, &Event::command);
    checkOrder(scene.events);
    if (std::ranges::any_of(scene.initial, [](const Command& command) {
            return std::holds_alternative<Compare>(command);
        }))
        throw InputError(
            phrase("initial: a comparison must be among the events. Give it the time 0."));
    checkSettings(scene);
    checkLesson(scene.lesson);
}

void validate(Command command)
{
    RangeCheck check;
    describe(check, command);
}

} // namespace pfc
