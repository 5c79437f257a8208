#pragma once

#include "core/base/phrase.h"
#include "core/base/registry.h"
#include "core/crystal/neighbours.h"
#include "core/theory/cell.h"
#include "core/theory/coexistence.h"

namespace pfc {

/// All that the program knows about one kind of crystal. Each is a file in core/lattices. Lengths
/// are in units of 1/q, in which its first waves have k = 1.
struct Lattice {
    std::string_view name;
    int rank = 100; ///< the first for a number of dimensions is the usual lattice there
    Words title;
    int dimensions = 2; ///< of the boxes that it is made for. Stripes have 1, and fit into any

    // Its waves. It is painted as A · weight · Σ cos(k · x).
    double spacing = 0;       ///< the lattice constant
    std::vector<Point> waves; ///< one of each pair ±k
    double weight = 1;
    /// The amplitude A, never negative. Where no crystal can exist it is still that of a healthy
    /// one, so that a seed appears and then melts.
    double (*amplitude)(double r, double density) = nullptr;
    /// What the converged theory of the usual model says of it. Either may be null.
    std::optional<double> (*relaxedSpacing)(double r, double psi0) = nullptr;
    std::optional<TieLine> (*melting)(double r) = nullptr;

    // Its symmetry.
    int fold = 6; ///< it is the same after a turn about z by 360° / fold, (2, 4 or 6 if it repeats)
    /// The smallest rectangular cell, in lattice constants. A side along which nothing varies is 0.
    /// A quasicrystal has no cell.
    Point cell;
    GridSize cellGrid{12, 20}; ///< a grid that resolves one such cell

    // Its atoms.
    /// If it has a name here, the sites of its waves are the centres of rings, and lie on the
    /// lattice of that name. The atoms are then the corners of the rings, and have the other sign.
    std::string_view ringsOn;
    int atomsPerCell = 1;
    int coordination = 6;     ///< the number of nearest neighbours
    int secondNeighbours = 0; ///< those so close behind them that heat mixes the two up
    /// The root of the mean squared distance to all of these, in lattice constants.
    double shellRadius = 1;
    double atomDiameter = 1; ///< in lattice constants, for the hole that a vacancy makes
    /// The least ratio of a peak's two curvatures. Bumps along stripes are more oblong than this.
    double leastRoundness = 0.5;
    /// In three dimensions, this finds each atom's neighbours, and marks the atoms that lie on this
    /// lattice. In a plane, `fold` is enough for that.
    std::vector<Shell> (*classify)(std::vector<Atom>& atoms, const Box& box,
                                   const Lattice& self) = nullptr;

    // Its grains and defects.
    /// The angle between two grains in three dimensions. In a plane, it follows from `fold`.
    double (*misorientation)(const CubeAxes& one, const CubeAxes& other) = nullptr;
    double leastGrainAngle = 2.5; ///< in degrees. These two are the defaults of GrainRule
    double leastGrainAtoms = 5;
    /// Finds the dislocations among atoms in a plane, for a measured lattice constant. May be null.
    std::vector<Dislocation> (*dislocations)(const std::vector<Atom>& atoms,
                                             const std::vector<Neighbourhood>& neighbours,
                                             const Lattice& self, double spacing) = nullptr;

    /// False for a quasicrystal, whose atoms and grains are not counted.
    bool repeats() const { return cell.x > 0; }
    /// Itself, or the lattice of the centres of its rings.
    const Lattice& sites() const;
    /// The turn about z, in degrees, after which it is the same.
    double period() const { return 360.0 / fold; }
    /// The area, or the volume, that one atom has at this lattice constant.
    double volumePerAtom(double constant) const;
    /// The inverse.
    double spacingFor(double volumePerAtom) const;
    /// The diameter of a round grain of this area, or volume.
    double diameterOf(double volume) const;
};

/// Stripes in a row of cells, the triangular lattice in a plane, and bcc in three dimensions.
const Lattice& usualLattice(const Box& box);
/// The wanted lattice if it fits into the box, and else the usual one.
const Lattice& latticeIn(const Box& box, const Lattice& wanted);
/// What grains and vacancies are painted as. A row of cells takes a cut through the model's `own`.
const Lattice& grainLattice(const Box& box, const Lattice& own);
/// The lattices that an analysis of a plane tells apart: the model's own, and the first with each
/// other symmetry. The one with the highest symmetry comes first.
std::vector<const Lattice*> planarLattices(const Lattice& own);

/// A turn by an angle, in radians, about an axis. An axis of no length stands for z.
struct Turn {
    double angle = 0;
    Point axis;

    /// As far as the box allows it: a plane turns only about z, and a row not at all.
    static Turn within(const Box& box, double degrees, Point axis = {});
};

/// What is painted: amplitude · Σ over the lattice's waves, with its weight. If there are
/// harmonics, they are summed in place of those.
struct Crystal {
    const Lattice* lattice = nullptr;
    double spacing = 0;
    double amplitude = 0; ///< positive for sites that are maxima
    std::vector<Harmonic> harmonics;
};

/// A crystal about a mean of zero, with a site at the origin.
class LatticePattern {
public:
    explicit LatticePattern(const Crystal& crystal, Turn turn = {});

    double operator()(Point p) const;

private:
    std::vector<Harmonic> waves_;
    double amplitude_;
};

} // namespace pfc
