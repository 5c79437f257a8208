#pragma once

#include "core/base/grid_array.h"
#include "core/free_energy/local_terms.h"
#include "core/painting/coverage.h"
#include "core/solver/state_bag.h"

#include <functional>

namespace pfc {

/// Where local terms act, from 0 to 1 on the scene's grid. A mask that is nowhere is null.
struct Masks {
    SharedField substrate; ///< substrates of either kind, and grips
    SharedField wall;
    SharedField reservoir;
};

/// What has been painted to stay: substrates, walls, grips and reservoirs.
struct Fixtures {
    LocalTerms terms;
    Masks masks;
    double follow = 0;     ///< how far above the solid the reservoir keeps; 0 if it stands still
    double reservoirY = 0; ///< where its middle is, in the undeformed box

    /// Removes whatever lies under the cells, but for heat.
    void clear(const Coverage& cells);
    void clearHeat(const Coverage& cells, double clock);

    /// The heat that moves so, as it lies now. It is added if there is none. Throws InputError if
    /// there are too many velocities.
    LocalTerm& heatMoving(Point velocity, bool torch, const Box& grid, double clock);
    /// Prepares the heat for rows that are each to be shifted by so many cells more than the last.
    void shearHeat(double cellsARow, double clock);
    /// Of the fastest heat.
    double heatSpeed(const Box& grid) const;

    /// Replaces each field that is there.
    void change(const std::function<Field(const Field&)>& changed);
    void save(StateBag& bag) const;
    static Fixtures restore(const StateBag& bag, const Box& grid);
};

/// Throws InputError if a box cannot hold so many heats, each with a velocity of its own.
void checkHeatCount(std::size_t count);

/// Blends value(k) for each cell k of `cells` into a field that is zero if null.
template <class Value>
void blendInto(SharedField& field, GridSize grid, const Coverage& cells, const Value& value)
{
    auto blended = field ? std::make_shared<Field>(*field) : std::make_shared<Field>(grid);
    for (std::size_t k = 0; k < cells.size(); ++k) {
        float& entry = (*blended)(cells[k].i, cells[k].j);
        entry += cells[k].weight * (static_cast<float>(value(k)) - entry);
    }
    field = std::move(blended);
}

} // namespace pfc
