#pragma once

#include "core/model/model_kind.h"
#include "core/painting/fixtures.h"
#include "core/scene/command.h"

namespace pfc {

/// A field while it is being edited. For a Paint, only the rows under its shape have values.
struct Canvas {
    ExactField psi;
    Fixtures fixtures;
    Box grid; ///< undeformed, in which shapes are given
    Box box;  ///< as it is now, in which lattices are drawn
    Model model;
    std::uint64_t seed = 0;
    std::vector<ExactField> others; ///< the model's fields after ψ
    double clock = 0;               ///< the medium's

    /// What the model's grains are.
    Lattice lattice() const { return grid.nz > 1 ? Lattice::Bcc : model.kind->lattice; }

    /// Where a point of the undeformed box is now.
    Point deformed(Point p) const
    {
        const Point cell = grid.cell(p);
        return box.position(cell.x, cell.y, cell.z);
    }
};

/// Adds the constant that gives the field this mean.
void shiftMeanTo(ExactField& psi, double wanted);

void edit(Canvas& canvas, const Paint& paint);
void edit(Canvas& canvas, const ScatterSeeds& scatter);
void edit(Canvas& canvas, const RemoveAtom& removal);
void edit(Canvas& canvas, const InsertDislocations& pair);

} // namespace pfc
