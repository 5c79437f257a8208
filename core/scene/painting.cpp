#include "core/base/parallel.h"
#include "core/scene/canvas.h"
#include "core/scene/material.h"
#include "core/scene/random.h"
#include "core/scene/voronoi_grains.h"

#include <algorithm>

namespace pfc {
namespace {

/// Puts each kind of fill into the cells under one shape.
class Brush {
public:
    Brush(Canvas& canvas, const Paint& paint)
        : canvas_(canvas), cells_(cover(paint.shape, paint.edge, canvas.grid)),
          anchor_(anchor(paint.shape, canvas.grid))
    {
        double mass = 0;
        for (const CoveredCell& cell : cells_) {
            area_ += cell.weight;
            mass += cell.weight * canvas.psi(cell.i, cell.j);
        }
        covered_ = area_ > 0 ? mass / area_ : 0;
    }

    bool coversAnything() const { return area_ > 0; }

    void operator()(const CrystalFill& fill)
    {
        const Lattice lattice = inThisBox(fill.lattice);
        const double amplitude = fill.amplitude
                                     ? std::abs(*fill.amplitude) * canvas_.model.atomSign()
                                     : amplitudeOf(lattice, fill.density);
        const double spacing =
            fill.spacing ? *fill.spacing : latticeSpacing(canvas_.model, lattice);
        const LatticePattern pattern(lattice, spacing, amplitude, inRadians(fill.angle));
        blend(fill.density, about(fill.origin, [&](Point p) {
                  return pattern({p.x / (1 + fill.strainX), p.y / (1 + fill.strainY)});
              }));
    }

    void operator()(const BicrystalFill& fill)
    {
        const Lattice lattice = ownLattice(canvas_.model);
        const LatticePattern pattern(lattice, latticeSpacing(canvas_.model, lattice),
                                     amplitudeOf(lattice, {}), fill.angle * degree / 2);
        const double half = canvas_.box.width() / 2;
        blend({}, about(Point{canvas_.grid.width() / 2, canvas_.grid.height() / 2}, [&](Point p) {
                  const double x = std::abs(p.x);
                  return pattern({x, p.y}) * outsideGap(std::min(x, half - x), fill.gap);
              }));
    }

    void operator()(const PolycrystalFill& fill)
    {
        const Lattice lattice = ownLattice(canvas_.model);
        blend({}, voronoiGrains(fill, cells_, canvas_.box, lattice,
                                latticeSpacing(canvas_.model, lattice), amplitudeOf(lattice, {}),
                                canvas_.seed));
    }

    void operator()(const LiquidFill& fill)
    {
        blend(fill.density, {});
        canvas_.fixtures.clear(cells_);
    }

    void operator()(const NotchFill&)
    {
        (*this)(LiquidFill{coexistingLiquid(canvas_.model, canvas_.grid.ny == 1)});
    }

    void operator()(const NoiseFill& fill)
    {
        const Random random(canvas_.seed, fill.seed);
        std::vector<double> values(cells_.size());
        forCells([&](int k, const CoveredCell& cell) {
            const auto index = static_cast<std::uint64_t>(cell.j) * canvas_.grid.nx + cell.i;
            values[k] = canvas_.psi(cell.i, cell.j) + fill.amplitude * random.gaussian(index);
        });
        blend({}, values);
    }

    void operator()(const SubstrateFill& fill)
    {
        const Lattice lattice = inThisBox(ownLattice(canvas_.model));
        const double own = latticeSpacing(canvas_.model, lattice);
        const double width = canvas_.box.width();
        double spacing = own / (1 + fill.misfit);
        if (fill.angle == 0)
            spacing = width / std::max(1.0, std::round(width / spacing));
        const std::vector<double> values =
            about(fill.origin, LatticePattern(lattice, spacing, amplitudeOf(lattice, fill.density),
                                              inRadians(fill.angle)));
        const double density = blend(fill.density, values);

        Fixtures& fixtures = canvas_.fixtures;
        fixtures.clear(cells_);
        if (fill.kind == SubstrateKind::Pinned) {
            restrain(fixtures.terms.pinning, 2 * fill.strength,
                     [&](std::size_t k) { return density + values[k]; });
        } else {
            const double q = own / spacing;
            if (!fixtures.terms.waveShift)
                fixtures.terms.liquid = density;
            spread(fixtures.terms.waveShift, q * q - 1);
        }
        spread(fixtures.masks.substrate, 1);
    }

    void operator()(const WallFill& fill)
    {
        const double density = blend(fill.density, {});
        canvas_.fixtures.clear(cells_);
        restrain(canvas_.fixtures.terms.pinning, 2 * fill.strength,
                 [=](std::size_t) { return density; });
        spread(canvas_.fixtures.masks.wall, 1);
    }

    void operator()(const ReservoirFill& fill)
    {
        const double density = fill.density.value_or(covered_);
        Fixtures& fixtures = canvas_.fixtures;
        restrain(fixtures.terms.source, fill.rate, [=](std::size_t) { return density; });
        spread(fixtures.masks.reservoir, 1);
        const double height = canvas_.grid.height();
        fixtures.follow = fill.follow.value_or(0);
        fixtures.reservoirY =
            std::clamp(anchor_.y - height * std::floor(anchor_.y / height), 0.0, height);
    }

    void operator()(const GripFill& fill)
    {
        restrain(canvas_.fixtures.terms.pinning, 2 * fill.strength,
                 [&](std::size_t k) { return canvas_.psi(cells_[k].i, cells_[k].j); });
        spread(canvas_.fixtures.masks.substrate, 1);
    }

private:
    Lattice inThisBox(Lattice lattice) const
    {
        return canvas_.grid.ny == 1 ? Lattice::Stripes : lattice;
    }
    double inRadians(double angle) const { return canvas_.grid.ny == 1 ? 0 : angle * degree; }

    double amplitudeOf(Lattice lattice, std::optional<double> density) const
    {
        return canvas_.model.atomSign() *
               latticeAmplitude(canvas_.model, lattice, density.value_or(covered_));
    }

    template <class Body>
    void forCells(const Body& body) const
    {
        parallelFor(static_cast<int>(cells_.size()), [&](int k) { body(k, cells_[k]); }, 2048);
    }

    /// A pattern in each cell, at its offset from the origin across the periodic edges.
    template <class Pattern>
    std::vector<double> about(std::optional<Point> origin, const Pattern& pattern) const
    {
        // The seam of a pattern that does not fit the box lies opposite the shape, not the origin.
        const Point centre = canvas_.deformed(anchor_);
        const Point lead = centre - canvas_.deformed(origin.value_or(anchor_));
        std::vector<double> values(cells_.size());
        forCells([&](int k, const CoveredCell& cell) {
            values[k] = pattern(
                lead + canvas_.box.nearestImage(canvas_.box.position(cell.i, cell.j) - centre));
        });
        return values;
    }

    /// Blends in density + values, which may be empty. With no density it takes the one that
    /// conserves mass. Returns the density.
    double blend(std::optional<double> wanted, const std::vector<double>& values)
    {
        double excess = 0;
        for (std::size_t k = 0; k < values.size(); ++k)
            excess += cells_[k].weight * values[k];
        const double density = wanted.value_or(covered_ - excess / area_);
        forCells([&](int k, const CoveredCell& cell) {
            double& psi = canvas_.psi(cell.i, cell.j);
            psi += cell.weight * (density + (values.empty() ? 0 : values[k]) - psi);
        });
        return density;
    }

    void spread(SharedField& field, double value) const
    {
        blendInto(field, canvas_.grid, cells_, [=](std::size_t) { return value; });
    }

    template <class Target>
    void restrain(Restoring& term, double rate, const Target& target) const
    {
        spread(term.rate, rate);
        blendInto(term.pull, canvas_.grid, cells_, [&](std::size_t k) { return rate * target(k); });
    }

    Canvas& canvas_;
    Coverage cells_;
    Point anchor_;
    double area_ = 0;    ///< in cells
    double covered_ = 0; ///< the mean of ψ under the shape
};

} // namespace

void shiftMeanTo(ExactField& psi, double wanted)
{
    const double shift = wanted - mean(psi);
    for (double& value : psi.values())
        value += shift;
}

void edit(Canvas& canvas, const Paint& paint)
{
    Brush brush(canvas, paint);
    if (brush.coversAnything())
        std::visit(brush, paint.fill);
}

void edit(Canvas& canvas, const ScatterSeeds& scatter)
{
    const Box& grid = canvas.grid;
    const double apart =
        std::min(5 * scatter.radius, 0.6 * std::sqrt(grid.area() / std::max(scatter.count, 1)));
    const Lattice lattice = ownLattice(canvas.model);
    Random random(canvas.seed, scatter.seed);
    std::vector<Point> placed;
    for (int k = 0; k < scatter.count; ++k) {
        Point at;
        const auto crowds = [&](Point other) {
            return norm(grid.nearestImage(at - other)) < apart;
        };
        for (int attempt = 0; attempt < 20; ++attempt) {
            at = {random.next() * grid.width(), random.next() * (grid.ny - 1) * grid.dy};
            if (std::ranges::none_of(placed, crowds))
                break;
        }
        placed.push_back(at);
        if (scatter.kind == SeedKind::Crystal)
            edit(canvas,
                 Paint{Disc{at, scatter.radius}, CrystalFill{lattice, 180 * random.next()}});
        else
            edit(canvas, Paint{Rectangle{at, 2 * scatter.radius, 2 * scatter.radius},
                               NoiseFill{0.1, scatter.seed}, 0});
    }
}

} // namespace pfc
