#pragma once

#include "core/base/array2.h"
#include "core/grid/box.h"

#include <memory>
#include <span>

namespace pfc {

/// What is added to r from place to place: ½ δr ψ² in the free energy. It may slide through the
/// box.
struct Heat {
    std::shared_ptr<const Field> deltaR; ///< as it lay when the medium's clock read `since`
    Point velocity;                      ///< in cells a unit of time
    double since = 0;
    bool torch = false;

    bool moves() const { return velocity != Point{}; }

    /// Adds a row of it, as it lies now, to `out`. `scratch` has room for nx + 3 values.
    void addRow(GridSize size, double clock, int row, float* scratch, float* out) const;

    bool operator==(const Heat&) const = default;
};

/// Their sum, or null if there are none.
std::shared_ptr<const Field> heatAt(std::span<const Heat> heats, GridSize size, double clock);

} // namespace pfc
