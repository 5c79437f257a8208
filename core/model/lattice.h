#pragma once

#include "core/grid/box.h"
#include "core/model/model.h"

// What theory says that a fill should look like in a given model.
namespace pfc {

enum class Lattice { Triangular, Square, Stripes, Bcc };

/// A single row of cells holds only stripes. In three dimensions a crystal is bcc, and in two it is
/// not.
Lattice latticeIn(const Box& box, Lattice wanted);

/// The distance between neighbouring atoms or stripes at rest, or the edge of the cube.
double latticeSpacing(const Model& model, Lattice lattice = Lattice::Triangular);

/// The amplitude, never negative, to paint a lattice of this density with. Where no crystal can
/// exist it is still that of a healthy one, so that a seed appears and then melts.
double latticeAmplitude(const Model& model, Lattice lattice, double density);

/// The density of the liquid that coexists with the crystal, with the sign of ψ₀.
double coexistingLiquid(const Model& model, const Box& box);

/// The envelope of a crystal that coexists with its liquid, fitted to one-mode theory. For r
/// above −0.02 it stays at its value there.
double crystalEnvelope(double r);

/// The envelope that thermal noise gives a liquid.
double noiseEnvelope(const Model& model, int dimensions);

/// A lattice about a mean of zero, with an atom at the origin.
class LatticePattern {
public:
    /// `amplitude` is positive for atoms that are maxima. It is turned about `axis` by `angle`, in
    /// radians.
    LatticePattern(Lattice lattice, double spacing, double amplitude, double angle,
                   Point axis = {});
    double operator()(Point p) const;

private:
    int waves_ = 0;
    Point vectors_[6];
    double amplitude_ = 0;
};

} // namespace pfc
