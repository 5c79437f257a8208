#pragma once

#include "core/analysis/measures.h"
#include "core/crystal/structure.h"
#include "core/free_energy/crystal_theory.h"
#include "core/simulation/snapshot.h"

#include <optional>

// Tells solid from liquid by the envelope, and measures the interfaces between them.
namespace pfc {

/// Sets the densities and compositions of the two phases. `depth` lies on the grid of `density`.
void measurePhases(const Snapshot& snapshot, const Field& density, const Field& depth,
                   Measures& measures);

/// The envelope, scaled so that a crystal is as strong where it is heated or cooled as it is
/// elsewhere.
Field envelopeWithoutHeat(const Snapshot& snapshot, Field envelope);

class Solid {
public:
    /// `envelope` is that without heat, and must outlive this. `crystal` is its value in the
    /// crystal. Specks of less than three atoms are left out.
    Solid(const Field& envelope, const Box& box, const Model& model, double crystal);

    /// Whether the lattice is strong enough at a position for a peak there to be an atom.
    bool holdsAtom(Point position) const;
    /// Also true in the small drops of liquid that the cores of defects can be.
    bool contains(Point position) const;
    /// From 0 in the liquid to 1 in the solid, on the envelope's grid.
    const Field& share() const { return share_; }
    /// 1 where contains() holds, on the same grid.
    const Field& body() const { return body_; }
    double fraction() const { return mean(share_); }

    /// The share, smoothed so far that it is near 0 or 1 only well away from all interfaces.
    Field depth() const;

    /// Absent unless the substrate spans the width of the box, and has a top.
    std::optional<Film> filmOn(const Field& substrate) const;

private:
    const Field& envelope_;
    Box grid_;
    double threshold_;     ///< the envelope at the dividing surface
    double weakThreshold_; ///< a lower one, which the cores of defects stay above
    Field share_;
    Field body_; ///< 1 in the solid and in the cores of its defects
};

} // namespace pfc
