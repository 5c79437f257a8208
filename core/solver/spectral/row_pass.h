#pragma once

#include "core/free_energy/local_terms.h"
#include "core/solver/solver.h"
#include "core/solver/spectral/filter.h"

#include <optional>
#include <vector>

namespace pfc {

/// The means that the row pass learns of one field. ψ's energy is all but the quadratic part of f.
struct FieldSums : LocalSums {
    double source = 0;    ///< dψ₀/dt from reservoirs
    double potential = 0; ///< the mean of g
};
using AllSums = std::array<FieldSums, mostFields>;

/// The part of the equations that is local in real space: g = ∂f/∂u for each field, and the local
/// terms, which act on ψ.
template <class Real>
class RowPass {
public:
    /// Takes the terms from the scene's grid onto a working grid.
    RowPass(const ModelKind& kind, const LocalTerms& terms, const ModeLayout& layout);
    RowPass() = default;
    void setMedium(const Medium& medium);
    void setSource(const LocalTerm& source, const ModeLayout& layout);
    /// The most by which heat may lower r.
    double coldest() const { return coldest_; }
    double largestSourceRate() const { return largestSourceRate_; }

    /// Those of the model, and then ∇²ψ if the wave number varies. The pass wants their columns
    /// filled too, and leaves its part of g in them.
    const std::vector<Filter<Real>>& filters() const { return filters_; }
    /// What the pass leaves of a reservoir's part of g.
    const std::optional<Filter<Real>>& source() const { return source_; }

    /// Turns the columns of each field into those of its g.
    AllSums run(std::span<const Pencils<Real>> fields);

private:
    void runPair(std::span<const Pencils<Real>> fields, int tile, int pair, int slot,
                 AllSums& sums);

    void addTerm(const LocalTerm& term, const ModeLayout& layout);
    /// The stiffness for a pair of rows, with the heat that moves.
    const float* withMovingHeat(int firstRow, int slot);

    LocalEnergy f_;
    GridSize size_;
    std::vector<LocalTerm> moving_; ///< the terms that move, on the working grid
    Field heatLines_;               ///< scratch for each slot
    double clock_ = 0;
    double coldest_ = 0;
    // Laid out in pairs of rows, like the field in the pass. Empty where there is no such term.
    std::vector<float> stiffness_;
    std::vector<float> pull_;
    std::vector<float> sourceRate_;
    std::vector<float> sourcePull_;
    std::vector<float> waveShift_;
    double constantEnergy_ = 0; ///< the mean of the terms' energy at ψ = 0
    double liquid_ = 0;
    double waveCurvature_ = 0;
    double largestSourceRate_ = 0;
    int arguments_ = 0; ///< of f
    std::vector<Filter<Real>> filters_;
    std::optional<Filter<Real>> source_;
    std::vector<AllSums> tileSums_;
    GridArray<Real> forces_; ///< by several arguments, which all need the others as they were
};

} // namespace pfc
