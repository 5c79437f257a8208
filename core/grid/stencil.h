#pragma once

#include "core/base/grid_array.h"
#include "core/grid/box.h"

namespace pfc {

/// The paper's nine-point Laplacian, (½ Σ edges + ¼ Σ corners − 3f) / dx² on square cells, carried
/// over to stretched and sheared ones.
class Stencil {
public:
    explicit Stencil(const Box& box);

    /// What stands for k² in the mode with m periods along a row and n along a column.
    double k2(int m, int n) const;
    double largestK2() const;

    /// out = diagonal · f + ∇²f
    template <class Real>
    void apply(const GridArray<Real>& f, double diagonal, GridArray<Real>& out) const;

private:
    int nx_;
    int ny_;
    double xx_; ///< the weights of the second differences along a row, along a column,
    double yy_;
    double xxyy_; ///< of their product,
    double xy_;   ///< and of the mixed difference
};

} // namespace pfc
