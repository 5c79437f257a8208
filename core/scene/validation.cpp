#include "core/scene/validation.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/model/model_kind.h"
#include "core/scene/names.h"
#include "core/solver/solver.h"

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

[[noreturn]] void refuseInSpace(const std::string& what)
{
    throw InputError(phrase("%1 does not work in three dimensions.", {what}));
}

void checkGrid(const Box& grid, const Model& model)
{
    if (1.0 * grid.nx * grid.ny * grid.nz > limits::cells)
        throw InputError(
            std::string(grid.nz > 1 ? "grid.nx × grid.ny × grid.nz: " : "grid.nx × grid.ny: ") +
            phrase("%1 cells are more than the limit of %2.",
                   {toText(1.0 * grid.nx * grid.ny * grid.nz, 15), std::to_string(limits::cells)}));
    if (grid.nz > 1 && grid.ny == 1)
        throw InputError(phrase("grid.ny: three dimensions need more than one row."));
    if (grid.nz > 1 && model.kind->lattice == Lattice::Square)
        refuseInSpace("model.kind " + inQuotes(model.kind.name));
    // The shortest wave on a grid has k = π/dx, and the crystal is made of k = 1.
    const auto checkSpacing = [&](const std::string& key, int cells, double spacing) {
        if (model.kind->hasAtoms && cells > 1 && spacing >= std::numbers::pi)
            throw InputError(phrase("%1: %2 is too coarse to hold a crystal, whose wavelength is "
                                    "2π. It must be below π, and 0.785 is usual.",
                                    {key, toText(spacing)}));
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

void checkField(const ExactField& field, const Box& grid)
{
    const auto shapeOf = [](int nx, int ny) {
        return "(" + std::to_string(ny) + ", " + std::to_string(nx) + ")";
    };
    if (grid.nz > 1 || field.layers() > 1) {
        const GridSize size{field.nx(), field.ny() / field.layers(), field.layers()};
        const auto inSpace = [&](GridSize of) {
            return "(" + std::to_string(of.nz) + ", " + shapeOf(of.nx, of.ny).substr(1);
        };
        if (size != grid.size())
            throw InputError(phrase(
                "the field has the shape %1, but the grid needs (grid.nz, grid.ny, grid.nx) = %2.",
                {inSpace(size), inSpace(grid.size())}));
    } else if (field.nx() != grid.nx || field.ny() != grid.ny)
        throw InputError(
            phrase("the field has the shape %1, but the grid needs (grid.ny, grid.nx) = %2.",
                   {shapeOf(field.nx(), field.ny()), shapeOf(grid.nx, grid.ny)}));
    const std::string key = phrase("a value of the field");
    for (const double value : field.values())
        checkRange(key, value, {-1e4, 1e4});
    checkRange(phrase("the mean of the field, model.psi0"), mean(field),
               Parameter(Parameter::psi0)->range);
}

void checkDimensions(const Command& command, const Box& grid)
{
    const auto* load = std::get_if<SetLoadingMode>(&command);
    if (grid.nz == 1) {
        if (load && load->mode == LoadingMode::Z)
            throw InputError(phrase("loading.mode: \"z\" needs three dimensions."));
        return;
    }
    if (load && load->mode == LoadingMode::Grips)
        refuseInSpace("loading.mode \"grips\"");
    if (const auto* solver = std::get_if<SetSolver>(&command);
        solver && isEuler(solver->settings.method))
        refuseInSpace("solver.method " + inQuotes(nameOf(solver->settings.method)));
    if (std::holds_alternative<InsertDislocations>(command))
        refuseInSpace(inQuotes(nameOf(command)));
    const auto* paint = std::get_if<Paint>(&command);
    if (!paint)
        return;
    if (paint->fill.as<GrainMapFill>() || paint->fill.as<AtomsFill>())
        refuseInSpace("fill " + inQuotes(paint->fill.name));
    if (const auto* crystal = paint->fill.as<CrystalFill>();
        crystal && crystal->lattice == Lattice::Square)
        refuseInSpace("lattice \"square\"");
    if (const auto* reservoir = paint->fill.as<ReservoirFill>(); reservoir && reservoir->follow)
        refuseInSpace("\"follow\"");
}

bool appliesTo(std::string_view key, const Scene& scene)
{
    for (const std::string_view deep : {"nz", "dz", "depth", "through", "axis", "boundary"})
        if (key == deep)
            return scene.grid.nz > 1;
    for (const ParameterKind* parameter : Registry<ParameterKind>::all())
        if (key == parameter->name)
            return scene.model.kind.isOrAny(parameter->model);
    return key != "composition" || scene.model.kind->composition();
}

void validate(Scene scene)
{
    RangeCheck check;
    describe(check, scene);
    checkGrid(scene.grid, scene.model);
    checkMethod(scene.solver.method, scene.model);
    const auto fits = [&](const Command& command) { checkDimensions(command, scene.grid); };
    fits(SetSolver{scene.solver});
    fits(SetLoadingMode{scene.loading.mode});
    std::ranges::for_each(scene.initial, fits);
    std::ranges::for_each(scene.events, fits, &Event::command);
    checkOrder(scene.events);
    if (const auto checkBounded = scene.model.kind->check)
        checkBounded(scene.model);
    checkLesson(scene.lesson);
}

void validate(Command command)
{
    RangeCheck check;
    describe(check, command);
}

} // namespace pfc
