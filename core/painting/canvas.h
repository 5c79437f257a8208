#pragma once

#include "core/base/field_list.h"
#include "core/free_energy/model_kind.h"
#include "core/painting/fixtures.h"
#include "core/scene/command.h"

namespace pfc {

/// The fields while they are being edited. For a Paint, only the rows under its shape have values.
struct Canvas {
    FieldList<double> fields;
    Fixtures fixtures;
    Box grid; ///< undeformed, in which shapes are given
    Box box;  ///< as it is now, in which lattices are drawn
    Model model;
    std::uint64_t seed = 0;

    double clock = 0; ///< as Medium::clock

    ExactField& psi() { return fields[0]; }
    double psi(const CoveredCell& cell) const { return fields[0](cell.i, cell.j); }
    double& psi(const CoveredCell& cell) { return fields[0](cell.i, cell.j); }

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
