#include "core/scene/validation.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/scene/properties.h"

namespace pfc {
namespace {

std::string boundText(double bound)
{
    return toText(bound, 10);
}

class RangeCheck : public PropertyVisitor {
public:
    explicit RangeCheck(std::string path = {}) : path_(std::move(path)) {}

    void number(const Property& p, double& value) override { check(p, value, p.range); }
    void optionalNumber(const Property& p, std::optional<double>& value) override
    {
        if (value)
            number(p, *value);
    }
    void integer(const Property& p, int& value) override { check(p, value, p.range); }
    void text(const Property& p, std::string& value) override
    {
        if (value.size() > limits::text)
            fail(p,
                 "the text is longer than the limit of " + std::to_string(limits::text) + " bytes");
    }
    void texts(const Property& p, std::vector<std::string>& values) override
    {
        checkLength(p, values.size());
        for (std::string& value : values)
            text(p, value);
    }
    void point(const Property& p, Point& value) override
    {
        check(p, value.x, coordinateRange);
        check(p, value.y, coordinateRange);
    }
    void optionalPoint(const Property& p, std::optional<Point>& value) override
    {
        if (value)
            point(p, *value);
    }
    void points(const Property& p, std::vector<Point>& values) override
    {
        checkLength(p, values.size());
        for (Point& value : values)
            point(p, value);
    }
    void object(const Property& p, const Members& members) override
    {
        RangeCheck inner(pathOf(p) + ".");
        members(inner);
    }
    void list(const Property& p, const Items& items) override
    {
        checkLength(p, items.count);
        for (std::size_t i = 0; i < items.count; ++i) {
            RangeCheck inner(pathOf(p) + "[" + std::to_string(i) + "].");
            items.members(inner, i);
        }
    }

private:
    std::string pathOf(const Property& p) const { return path_ + std::string(p.key); }

    [[noreturn]] void fail(const Property& p, const std::string& cause) const
    {
        throw InputError(pathOf(p) + ": " + cause + ".");
    }

    void check(const Property& p, double value, Range range) const
    {
        if (!range.contains(value))
            fail(p, toText(value) + " is out of range: it must lie between " +
                        boundText(range.lowest) + " and " + boundText(range.highest));
    }

    void checkLength(const Property& p, std::size_t count) const
    {
        if (!p.range.contains(static_cast<double>(count)))
            fail(p, "the list has " + std::to_string(count) + " items, but must have between " +
                        boundText(p.range.lowest) + " and " + boundText(p.range.highest));
    }

    std::string path_;
};

void checkGrid(const Box& grid, const Model& model)
{
    if (grid.cells() > limits::cells)
        throw InputError("grid.nx × grid.ny: " + std::to_string(grid.cells()) +
                         " cells are more than the limit of " + std::to_string(limits::cells) +
                         ".");
    // The shortest wave on a grid has k = π/dx, and the crystal is made of k = 1.
    const auto checkSpacing = [&](const std::string& key, int cells, double spacing) {
        if (model.kind != ModelKind::Uniform && cells > 1 && spacing >= std::numbers::pi)
            throw InputError(key + ": " + toText(spacing) +
                             " is too coarse to hold a crystal, whose wavelength is 2π. It must be "
                             "below π, and 0.785 is usual.");
    };
    checkSpacing("grid.dx", grid.nx, grid.dx);
    checkSpacing("grid.dy", grid.ny, grid.dy);
}

void checkOrder(const std::vector<Event>& events)
{
    for (std::size_t i = 1; i < events.size(); ++i)
        if (events[i].time < events[i - 1].time)
            throw InputError("events[" + std::to_string(i) + "].time: " + toText(events[i].time) +
                             " comes after an event at " + toText(events[i - 1].time) +
                             ", but events must be in order of time.");
}

void checkLesson(const std::vector<LessonStep>& lesson)
{
    for (std::size_t i = 0; i < lesson.size(); ++i) {
        const std::string path = "lesson[" + std::to_string(i) + "].";
        const std::optional<Prediction>& prediction = lesson[i].prediction;
        if (prediction && prediction->answer >= std::ssize(prediction->choices))
            throw InputError(path + "prediction.answer: there is no choice " +
                             std::to_string(prediction->answer) + "; they are counted from 0.");
        for (const Condition& condition : lesson[i].doneWhen)
            if (condition.above && condition.below && *condition.above >= *condition.below)
                throw InputError(path + "done_when: " + inQuotes(condition.quantity) +
                                 " cannot be above " + toText(*condition.above) + " and below " +
                                 toText(*condition.below) + ".");
    }
}

} // namespace

void validate(Scene scene)
{
    RangeCheck check;
    describe(check, scene);
    checkGrid(scene.grid, scene.model);
    checkOrder(scene.events);
    checkLesson(scene.lesson);
}

void validate(Command command)
{
    RangeCheck check;
    describe(check, command);
}

} // namespace pfc
