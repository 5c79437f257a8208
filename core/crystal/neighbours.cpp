#include "core/crystal/neighbours.h"

#include "core/base/parallel.h"
#include "core/crystal/lattice.h"

#include <boost/polygon/voronoi_builder.hpp>
#include <boost/polygon/voronoi_diagram.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace pfc {
namespace {

using Diagram = boost::polygon::voronoi_diagram<double>;

// Circumradii. That of a triangular lattice is 4.2, of a square one 4.4, of a vacancy 7.3, and
// of a molten core up to 12.
constexpr double smallTriangle = 5.4;
constexpr double largestTriangle = 12;
/// No atom further than this from a strip can change a triangle of the crystal in it.
constexpr double margin = 2 * largestTriangle + 1;
constexpr double stripHeight = 250;

/// An atom or a periodic image, in the integers that the library needs. Images are shifted by whole
/// numbers, so the diagram is exactly periodic.
struct Site {
    int atom = 0;
    std::int32_t x = 0;
    std::int32_t y = 0;
    bool owned = false; ///< the atom itself, and in this strip
};

class Strip {
public:
    Strip(const std::vector<Atom>& atoms, const Box& box, int index, int strips)
        : scale_(1e9 / ((box.width() + box.height() + 4 * margin) * (2 + std::abs(box.shear))))
    {
        const double sideMargin = margin * std::hypot(1, box.shear);
        const double bottom = box.height() * index / strips - margin;
        const double top = box.height() * (index + 1) / strips + margin;
        const auto whole = [&](double length) { return std::llround(length * scale_); };
        const auto periodsUp = [](double d, double side) {
            return static_cast<int>(std::ceil(d / side));
        };
        for (int n = 0; n < std::ssize(atoms); ++n) {
            const Point p = atoms[n].position;
            const double along = p.x - box.shear * p.y;
            const bool own =
                std::min(static_cast<int>(p.y / box.height() * strips), strips - 1) == index;
            // Mirror symmetry puts four atoms on one circle. A tiny nudge chooses their diagonal.
            const std::uint64_t hash = (n + 1ULL) * (n + 7919ULL) * 0x9E3779B97F4A7C15;
            const auto nudgeX = static_cast<int>(hash >> 58);
            const auto nudgeY = static_cast<int>(hash >> 52 & 63);
            for (int v = periodsUp(bottom - p.y, box.height()); p.y + v * box.height() < top; ++v)
                for (int u = periodsUp(-sideMargin - along, box.width());
                     along + u * box.width() < box.width() + sideMargin; ++u) {
                    const auto x = whole(p.x) + nudgeX + u * whole(box.width()) +
                                   v * whole(box.shear * box.height());
                    const auto y = whole(p.y) + nudgeY + v * whole(box.height());
                    sites_.push_back({n, static_cast<std::int32_t>(x), static_cast<std::int32_t>(y),
                                      own && u == 0 && v == 0});
                }
        }
    }

    void connect(const std::function<bool(Point)>& isSolid, std::vector<Neighbourhood>& all) const
    {
        boost::polygon::default_voronoi_builder builder;
        for (const Site& site : sites_)
            builder.insert_point(site.x, site.y);
        Diagram diagram;
        builder.construct(&diagram);
        for (const Diagram::cell_type& cell : diagram.cells()) {
            const Site& site = sites_[cell.source_index()];
            if (site.owned && !cell.is_degenerate())
                all[site.atom] = walkRound(cell, isSolid);
        }
    }

private:
    Point position(double x, double y) const { return {x / scale_, y / scale_}; }

    Neighbourhood walkRound(const Diagram::cell_type& cell,
                            const std::function<bool(Point)>& isSolid) const
    {
        const Site& site = sites_[cell.source_index()];
        const Point centre = position(site.x, site.y);
        const auto corner = [&](const Diagram::vertex_type* vertex) -> std::optional<Point> {
            if (!vertex)
                return std::nullopt;
            const Point p = position(vertex->x(), vertex->y());
            const double radius = norm(p - centre);
            if (radius < smallTriangle || (radius < largestTriangle && isSolid(p)))
                return p;
            return std::nullopt;
        };

        Neighbourhood result{.closed = true};
        result.bonds.reserve(7);
        const Diagram::edge_type* edge = cell.incident_edge();
        std::optional<Point> from = corner(edge->vertex0());
        do {
            const std::optional<Point> to = corner(edge->vertex1());
            const Site& other = sites_[edge->twin()->cell()->source_index()];
            if (from || to)
                result.bonds.push_back({other.atom, position(other.x, other.y) - centre,
                                        from && to ? norm(*to - *from) : 0});
            result.closed = result.closed && from && to;
            from = to;
            edge = edge->next();
        } while (edge != cell.incident_edge());
        return result;
    }

    double scale_;
    std::vector<Site> sites_;
};

} // namespace

std::vector<Neighbourhood> findNeighbours(const std::vector<Atom>& atoms, const Box& box,
                                          const std::function<bool(Point)>& isSolid)
{
    std::vector<Neighbourhood> neighbours(atoms.size());
    const int strips =
        static_cast<int>(std::clamp(std::ceil(box.height() / stripHeight), 1.0, 64.0));
    parallelFor(strips,
                [&](int strip) { Strip(atoms, box, strip, strips).connect(isSolid, neighbours); });
    return neighbours;
}

void classifyAtoms(std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours,
                   const std::vector<const Lattice*>& lattices)
{
    for (std::size_t n = 0; n < atoms.size(); ++n) {
        Atom& atom = atoms[n];
        const Neighbourhood& around = neighbours[n];
        std::array<std::complex<double>, 3> sums;
        double perimeter = 0;
        double area = 0;
        for (const Bond& bond : around.bonds) {
            const double length = norm(bond.vector);
            const std::complex<double> direction(bond.vector.x / length, bond.vector.y / length);
            const std::complex<double> twice = direction * direction;
            std::complex<double> term = bond.edge;
            for (std::complex<double>& sum : sums)
                sum += term *= twice;
            perimeter += bond.edge;
            area += bond.edge * length / 4;
        }
        for (std::size_t k = 0; k < sums.size() && perimeter > 0; ++k)
            atom.bondOrders[k] = sums[k] / perimeter;
        if (!around.closed)
            continue;
        atom.coordination = static_cast<int>(around.bonds.size());
        atom.area = static_cast<float>(area);
        // Bumps along stripes can also lie on a lattice, but they are oblong.
        const auto strength = [&](const Lattice* lattice) {
            return std::abs(atom.bondOrder(lattice->fold));
        };
        if (const Lattice* best = std::ranges::max(lattices, {}, strength);
            atom.roundness > best->leastRoundness && strength(best) > 0.7F)
            atom.lattice = best;
        // A two-fold lattice is a stretched one of higher symmetry, so its own bond order is weak,
        // though it gives the direction. It is listed only if it is the model's own.
        if (lattices.back()->fold == 2 && atom.roundness > lattices.back()->leastRoundness &&
            strength(std::ranges::max(lattices, {}, strength)) > 0.7F)
            atom.lattice = lattices.back();
        // Delaunay's triangles give six bonds on average. Where a lattice has fewer, the rest are
        // diagonals, which come and go by chance.
        if (atom.lattice && atom.lattice->coordination < 6)
            atom.coordination = atom.lattice->coordination;
    }
}

void classifyStrainedAtoms(std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours,
                           const Lattice& lattice)
{
    for (std::size_t n = 0; n < atoms.size(); ++n) {
        Atom& atom = atoms[n];
        if (atom.lattice || !neighbours[n].closed || atom.roundness < 0.25F)
            continue;
        const std::vector<Bond>& bonds = neighbours[n].bonds;
        const auto isPaired = [&](const Bond& bond) {
            const double length = norm(bond.vector);
            // Whether a diagonal with so short an edge is a bond is a matter of chance.
            return bond.edge < 0.1 * length ||
                   std::ranges::any_of(
                       bonds,
                       [&](const Bond& other) {
                           return norm(bond.vector + other.vector) < 0.15 * length;
                       });
        };
        if (std::ranges::all_of(bonds, isPaired))
            atom.lattice = &lattice;
    }
}

} // namespace pfc
