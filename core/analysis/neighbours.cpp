#include "core/analysis/neighbours.h"

#include "core/base/parallel.h"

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
/// No atom further than this from a band can change a triangle of the crystal in it.
constexpr double margin = 2 * largestTriangle + 1;
constexpr double bandHeight = 250;

/// An atom or a periodic image, in the integers that the library needs. Images are shifted by whole
/// numbers, so the diagram is exactly periodic.
struct Site {
    int atom = 0;
    std::int32_t x = 0;
    std::int32_t y = 0;
    bool owned = false; ///< the atom itself, and in this band
};

class Band {
public:
    Band(const std::vector<Atom>& atoms, const Box& box, int index, int bands)
        : scale_(1e9 / ((box.width() + box.height() + 4 * margin) * (2 + std::abs(box.shear))))
    {
        const double sideMargin = margin * std::hypot(1, box.shear);
        const double bottom = box.height() * index / bands - margin;
        const double top = box.height() * (index + 1) / bands + margin;
        const auto whole = [&](double length) { return std::llround(length * scale_); };
        const auto periodsUp = [](double d, double side) {
            return static_cast<int>(std::ceil(d / side));
        };
        for (int n = 0; n < std::ssize(atoms); ++n) {
            const Point p = atoms[n].position;
            const double along = p.x - box.shear * p.y;
            const bool own =
                std::min(static_cast<int>(p.y / box.height() * bands), bands - 1) == index;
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
    const int bands = static_cast<int>(std::clamp(std::ceil(box.height() / bandHeight), 1.0, 64.0));
    parallelFor(bands,
                [&](int band) { Band(atoms, box, band, bands).connect(isSolid, neighbours); });
    return neighbours;
}

void classifyAtoms(std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours)
{
    for (std::size_t n = 0; n < atoms.size(); ++n) {
        Atom& atom = atoms[n];
        const Neighbourhood& around = neighbours[n];
        std::complex<double> six;
        std::complex<double> four;
        double perimeter = 0;
        double area = 0;
        for (const Bond& bond : around.bonds) {
            const double length = norm(bond.vector);
            const std::complex<double> direction(bond.vector.x / length, bond.vector.y / length);
            const std::complex<double> twice = direction * direction;
            four += bond.edge * twice * twice;
            six += bond.edge * twice * twice * twice;
            perimeter += bond.edge;
            area += bond.edge * length / 4;
        }
        if (perimeter > 0) {
            atom.psi6 = six / perimeter;
            atom.psi4 = four / perimeter;
        }
        if (!around.closed)
            continue;
        atom.coordination = static_cast<int>(around.bonds.size());
        atom.area = static_cast<float>(area);
        // Bumps along stripes can also lie on a lattice, but they are oblong.
        if (atom.roundness > 0.5F && std::max(std::abs(atom.psi6), std::abs(atom.psi4)) > 0.7F)
            atom.order =
                std::abs(atom.psi6) > std::abs(atom.psi4) ? Order::Triangular : Order::Square;
        if (atom.order == Order::Square)
            atom.coordination = 4; // which diagonals are Delaunay bonds is a matter of chance
    }
}

void classifyStrainedAtoms(std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours,
                           Order lattice)
{
    for (std::size_t n = 0; n < atoms.size(); ++n) {
        Atom& atom = atoms[n];
        if (atom.order != Order::Disordered || !neighbours[n].closed || atom.roundness < 0.25F)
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
            atom.order = lattice;
    }
}

double spacingOf(Order order, double area)
{
    return std::sqrt(order == Order::Square ? area : 2 * area * std::numbers::inv_sqrt3);
}

} // namespace pfc
