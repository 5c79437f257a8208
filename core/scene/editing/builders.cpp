#include "core/scene/editing/builders.h"

#include "core/base/overloaded.h"
#include "core/model/bicrystal_fit.h"
#include "core/model/lattice.h"
#include "core/model/model_kind.h"
#include "core/scene/properties.h"

#include <algorithm>

namespace pfc {
namespace {

/// Changes the spacing so that a whole number of periods fits.
void fit(double& spacing, int cells, double period)
{
    spacing = std::max(1.0, std::round(cells * spacing / period)) * period / cells;
}

struct Mapping : PropertyVisitor {
    Point factor{1, 1, 1};
    bool sizes = false;
    Box from;
    Point offset;
    double more = 1; ///< the factor on the number of grains that fill the box

    void place(Point& p) const
    {
        p = Point{p.x * factor.x, p.y * factor.y, p.z * factor.z} + offset;
    }
    void size(double& length) const
    {
        length *= !sizes        ? 1
                  : from.nz > 1 ? std::cbrt(factor.x * factor.y * factor.z)
                                : std::sqrt(factor.x * factor.y);
    }

    void operator()(Everywhere&) const {}
    void operator()(Disc& disc) const
    {
        place(disc.centre);
        size(disc.radius);
    }
    void operator()(Rectangle& rectangle) const
    {
        place(rectangle.centre);
        // A band stays a band.
        rectangle.width *= sizes || rectangle.width >= 0.9999 * from.width() ? factor.x : 1;
        rectangle.height *= sizes || rectangle.height >= 0.9999 * from.height() ? factor.y : 1;
        if (rectangle.depth && (sizes || *rectangle.depth >= 0.9999 * from.depth()))
            *rectangle.depth *= factor.z;
    }
    void operator()(Picture& picture) const
    {
        place(picture.centre);
        picture.width *= sizes ? factor.x : 1;
        picture.height *= sizes ? factor.y : 1;
    }
    void operator()(Stroke& stroke) const
    {
        for (Point& p : stroke.points)
            place(p);
        size(stroke.radius);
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

    void multiply(int& count) const
    {
        count = static_cast<int>(
            std::clamp<double>(std::round(count * more), std::min(count, 1), limits::shapes));
    }

    void keepGrainSize(Paint& paint) const
    {
        // A gradient spans the same range of r.
        if (auto* heat = std::any_cast<HeatFill>(&paint.fill.values);
            heat && (sizes || std::holds_alternative<Everywhere>(paint.shape)) && factor.y > 0)
            heat->gradient = {heat->gradient.x / factor.x, heat->gradient.y / factor.y,
                              heat->gradient.z / factor.z};
        if (auto* grains = std::any_cast<PolycrystalFill>(&paint.fill.values);
            grains && std::holds_alternative<Everywhere>(paint.shape))
            multiply(grains->grains);
        if (auto* map = std::any_cast<GrainMapFill>(&paint.fill.values); map && more != 1) {
            map->width = map->width.value_or(from.width());
            map->height = map->height.value_or(from.height());
        } else if (map && sizes && map->width && map->height) {
            *map->width *= factor.x;
            *map->height *= factor.y;
        }
    }

    /// The atoms of a fill keep their distances.
    void points(const Property& /*property*/, std::vector<Point>& atoms) override
    {
        for (Point& atom : atoms)
            atom = atom + offset;
    }

    void apply(Command& command)
    {
        std::visit(Overloaded{[&](Paint& paint) {
                                  std::visit(*this, paint.shape);
                                  describe(*this, paint.fill);
                                  keepGrainSize(paint);
                              },
                              [&](ScatterSeeds& scatter) {
                                  size(scatter.radius);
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
};

/// Fits the box to the scene's first fill, if that is a lattice that fills it.
void refit(Scene& scene)
{
    Paint* paint = scene.initial.empty() ? nullptr : std::get_if<Paint>(&scene.initial.front());
    if (!paint || !std::holds_alternative<Everywhere>(paint->shape))
        return;
    Box& grid = scene.grid;
    if (const auto* crystal = paint->fill.as<CrystalFill>(); crystal && crystal->angle == 0) {
        const Lattice lattice = latticeIn(grid, crystal->lattice);
        const double a = crystal->spacing.value_or(latticeSpacing(scene.model, lattice));
        fit(grid.dx, grid.nx, a * (1 + crystal->strainX));
        if (lattice != Lattice::Stripes)
            fit(grid.dy, grid.ny,
                a * (lattice == Lattice::Triangular ? std::numbers::sqrt3 : 1) *
                    (1 + crystal->strainY));
        if (lattice == Lattice::Bcc)
            fit(grid.dz, grid.nz, a);
    } else if (auto* grains = std::any_cast<BicrystalFill>(&paint->fill.values);
               grains && grid.dimensions() > 1) {
        const Lattice lattice = latticeIn(grid, scene.model.kind->lattice);
        const double a = latticeSpacing(scene.model, lattice);
        const BicrystalFit fitted = nearestBicrystal(scene.model, grid, grains->angle);
        grains->angle = std::copysign(fitted.angle, grains->angle);
        grid.dy = fitted.height / grid.ny;
        // A twisted cube repeats along z as it does along y.
        if (lattice == Lattice::Bcc && grains->boundary == BoundaryKind::Twist) {
            fit(grid.dx, grid.nx, 2 * a);
            fit(grid.dz, grid.nz, grid.height());
        } else if (lattice == Lattice::Bcc) {
            fit(grid.dz, grid.nz, a);
        }
    }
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
    const Lattice lattice = base.model.kind->lattice;
    return filledWith(std::move(base),
                      CrystalFill{.lattice = lattice, .strainX = strainX, .strainY = strainY});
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
    const double row =
        latticeSpacing(crystal.model) * std::numbers::sqrt3 / 2 * (1 + fill->strainY);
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

Scene resized(Scene scene, int nx, int ny, bool scaleSizes, std::optional<int> nz)
{
    const Box from = scene.grid;
    scene.grid.nx = nx;
    scene.grid.ny = ny;
    scene.grid.nz = ny > 1 ? nz.value_or(from.nz) : 1;
    scene.grid.dz = scene.grid.nz == 1 ? Box().dz : from.nz == 1 ? from.dx : from.dz;
    refit(scene);
    Mapping scaling;
    const bool planar = scene.grid.dimensions() > 1;
    scaling.factor = {scene.grid.width() / from.width(),
                      planar ? scene.grid.height() / from.height() : 0,
                      from.nz > 1 ? scene.grid.depth() / from.depth() : 1};
    scaling.sizes = scaleSizes && planar;
    scaling.from = from;
    if (!scaleSizes)
        scaling.more = static_cast<double>(scene.grid.cells()) / static_cast<double>(from.cells());
    for (Command& command : scene.initial)
        scaling.apply(command);
    for (Event& event : scene.events)
        scaling.apply(event.command);
    for (LessonStep& step : scene.lesson)
        for (std::vector<Command>* commands : {&step.setup, &step.commands, &step.solution})
            for (Command& command : *commands)
                scaling.apply(command);
    return scene;
}

} // namespace pfc
