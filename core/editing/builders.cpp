#include "core/editing/builders.h"

#include "core/base/overloaded.h"
#include "core/fills/bicrystal.h"
#include "core/fills/crystal.h"
#include "core/fills/notch.h"
#include "core/fills/polycrystal.h"
#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/model_kind.h"
#include "core/painting/remapping.h"
#include "core/scene/properties.h"

#include <algorithm>

namespace pfc {
namespace {

/// Applies a Remapping to commands.
struct Mapping : Remapping, PropertyVisitor {
    void operator()(Everywhere&) const {}
    void operator()(Disc& disc) const
    {
        place(disc.centre);
        resize(disc.radius);
    }
    void operator()(Rectangle& rectangle) const
    {
        place(rectangle.centre);
        // A band stays a band.
        rectangle.width *= scalesSizes || rectangle.width >= 0.9999 * from.width() ? factor.x : 1;
        rectangle.height *=
            scalesSizes || rectangle.height >= 0.9999 * from.height() ? factor.y : 1;
        if (rectangle.depth && (scalesSizes || *rectangle.depth >= 0.9999 * from.depth()))
            *rectangle.depth *= factor.z;
    }
    void operator()(Picture& picture) const
    {
        place(picture.centre);
        picture.width *= scalesSizes ? factor.x : 1;
        picture.height *= scalesSizes ? factor.y : 1;
    }
    void operator()(Stroke& stroke) const
    {
        for (Point& p : stroke.points)
            place(p);
        resize(stroke.radius);
    }
    void operator()(Polygon& polygon) const
    {
        for (Point& p : polygon.points)
            place(p);
    }

    /// The origin of a fill.
    void optionalPoint(const Property& property, std::optional<Point>& point) override
    {
        if (point && property.key == "origin")
            place(*point);
    }

    void apply(Command& command)
    {
        std::visit(Overloaded{[&](Paint& paint) {
                                  std::visit(*this, paint.shape);
                                  describe(*this, paint.fill);
                                  fillsBox = std::holds_alternative<Everywhere>(paint.shape);
                                  paint.fill.kind().remap(paint.fill.values, *this);
                              },
                              [&](ScatterSeeds& scatter) {
                                  resize(scatter.radius);
                                  multiply(scatter.count);
                              },
                              [&](RemoveAtom& removal) { place(removal.at); },
                              [&](InsertDislocations& pair) {
                                  place(pair.from);
                                  place(pair.to);
                              },
                              [](auto&) {}},
                   command);
    }

    void applyToAll(Scene& scene)
    {
        for (Command& command : scene.initial)
            apply(command);
        for (Event& event : scene.events)
            apply(event.command);
        for (LessonStep& step : scene.lesson)
            for (std::vector<Command>* commands : {&step.setup, &step.commands, &step.solution})
                for (Command& command : *commands)
                    apply(command);
    }
};

/// Turns a fill that has an origin, and so is a lattice with an angle.
struct Turning : PropertyVisitor {
    std::function<Point(Point)> turn;
    double degrees = 0;
    bool isLattice = false;
    bool turnsAngle = false;

    void optionalPoint(const Property& property, std::optional<Point>& point) override
    {
        isLattice = isLattice || property.key == "origin";
        if (point && property.key == "origin" && !turnsAngle)
            *point = turn(*point);
    }
    void number(const Property& property, double& value) override
    {
        if (turnsAngle && isLattice && property.key == "angle")
            value = std::remainder(value + degrees, 360);
    }
};

/// Fits the box to the scene's first fill, if that is a lattice that fills it.
void refit(Scene& scene)
{
    Paint* paint = scene.initial.empty() ? nullptr : std::get_if<Paint>(&scene.initial.front());
    if (paint && std::holds_alternative<Everywhere>(paint->shape))
        paint->fill.kind().fitBox(paint->fill.values, scene.model, scene.grid);
}

Scene filledWith(Scene scene, const Fill& fill)
{
    scene.initial = {Paint{Everywhere{}, fill}};
    refit(scene);
    return scene;
}

} // namespace

Scene singleCrystal(Scene base, double strainX, double strainY)
{
    CrystalFill crystal = CrystalFill::ownOf(base.model);
    crystal.strainX = strainX;
    crystal.strainY = strainY;
    return filledWith(std::move(base), crystal);
}

Scene bicrystal(Scene base, double angle, BoundaryKind boundary)
{
    return filledWith(std::move(base),
                      BicrystalFill{.angle = angle,
                                    .gap = boundary == BoundaryKind::Twist ? 0.0 : 6.0,
                                    .boundary = boundary});
}

Scene polycrystal(Scene base, int grains)
{
    return filledWith(std::move(base), PolycrystalFill{.grains = grains});
}

Scene annealedFirst(Scene scene)
{
    scene.loading = {LoadingMode::Free};
    scene.events = {{annealingTime, SetLoadingMode{LoadingMode::X}}, {annealingTime, ZeroStrain{}}};
    return scene;
}

Paint notchAcross(const Scene& crystal, double length)
{
    // The crystal has an atom in the middle of the box.
    const Box& grid = crystal.grid;
    const auto* fill = std::get<Paint>(crystal.initial.front()).fill.as<CrystalFill>();
    const double row = latticeSpacing(crystal.model, usualLattice(Box())) * std::numbers::sqrt3 /
                       2 * (1 + fill->strainY);
    return {Rectangle{{grid.width() / 2, grid.height() / 2 + row / 2}, length, 2 * row},
            NotchFill{}, 0.5};
}

Command moved(Command command, Point by)
{
    Mapping shift;
    shift.offset = by;
    shift.apply(command);
    return command;
}

Command stretched(Command command, Point about, Point factor, const Box& grid)
{
    Mapping stretch;
    stretch.factor = factor;
    stretch.offset = about - Point{about.x * factor.x, about.y * factor.y, about.z * factor.z};
    stretch.scalesSizes = true;
    stretch.from = grid;
    stretch.apply(command);
    return command;
}

Paint turned(Paint paint, Point about, double degrees, const Box& grid)
{
    Turning turning;
    turning.degrees = degrees;
    turning.turn = [=](Point p) {
        const Point arm = rotated({p.x - about.x, p.y - about.y}, degrees * degree);
        return Point{about.x + arm.x, about.y + arm.y, p.z};
    };
    if (const auto* box = std::get_if<Rectangle>(&paint.shape);
        box && !box->depth && box->width < 0.9999 * grid.width() &&
        box->height < 0.9999 * grid.height()) {
        Polygon corners;
        for (const Point corner : {Point{-1, -1}, Point{1, -1}, Point{1, 1}, Point{-1, 1}})
            corners.points.push_back(box->centre +
                                     0.5 * Point{corner.x * box->width, corner.y * box->height});
        paint.shape = std::move(corners);
    }
    mapPoints(paint.shape, turning.turn);
    // The first visit finds out whether the fill is a lattice.
    describe(turning, paint.fill);
    turning.turnsAngle = true;
    describe(turning, paint.fill);
    return paint;
}

Scene withModel(Scene scene, const Model& model, double widening)
{
    const auto isOutdated = [&](const Command& command, bool byHand) {
        const auto* set = std::get_if<SetParameter>(&command);
        if (!set || set->parameter == Parameter::strainRate)
            return false;
        return !model.uses(set->parameter.name) ||
               (byHand && set->parameter.in(model, {}) != set->parameter.in(scene.model, {}));
    };
    std::erase_if(scene.initial,
                  [&](const Command& command) { return isOutdated(command, false); });
    std::erase_if(scene.events,
                  [&](const Event& event) { return isOutdated(event.command, event.gesture > 0); });
    const auto followLattice = [&,
                                old = CrystalFill::ownOf(scene.model).lattice](Command& command) {
        auto* paint = std::get_if<Paint>(&command);
        if (const auto* crystal = paint ? paint->fill.as<CrystalFill>() : nullptr;
            crystal && crystal->lattice == old) {
            CrystalFill changed = *crystal;
            changed.lattice = CrystalFill::ownOf(model).lattice;
            paint->fill = changed;
        }
    };
    std::ranges::for_each(scene.initial, followLattice);
    std::ranges::for_each(scene.events, followLattice, &Event::command);
    scene.model = model;
    Mapping scaling;
    scaling.from = scene.grid;
    scene.grid = scene.grid.scaled(widening).withSize(scene.grid.size());
    refit(scene);
    scaling.factor = {scene.grid.dx / scaling.from.dx, scene.grid.dy / scaling.from.dy,
                      scene.grid.dz / scaling.from.dz};
    if (scene.grid != scaling.from)
        scaling.applyToAll(scene);
    return scene;
}

Scene resized(Scene scene, int nx, int ny, bool scaleSizes, std::optional<int> nz)
{
    const Box from = scene.grid;
    scene.grid = from.withSize({nx, ny, ny > 1 ? nz.value_or(from.nz) : 1});
    refit(scene);
    Mapping scaling;
    const bool planar = scene.grid.dimensions() > 1;
    scaling.factor = {scene.grid.width() / from.width(),
                      planar ? scene.grid.height() / from.height() : 0,
                      from.nz > 1 ? scene.grid.depth() / from.depth() : 1};
    scaling.scalesSizes = scaleSizes && planar;
    scaling.from = from;
    if (!scaleSizes)
        scaling.more = static_cast<double>(scene.grid.cells()) / static_cast<double>(from.cells());
    scaling.applyToAll(scene);
    return scene;
}

} // namespace pfc
