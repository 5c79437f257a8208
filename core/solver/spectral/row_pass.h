#pragma once

#include "core/grid/pencils.h"
#include "core/model/local_terms.h"
#include "core/solver/spectral/mode_kernels.h"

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
    using Complex = std::complex<Real>;

    /// Takes the terms onto a working grid of nx × ny cells.
    RowPass(const LocalTerms& terms, int fields, int nx, int ny);
    RowPass() = default;
    void setSource(const Restoring& source, int nx, int ny);
    double largestSourceRate() const { return largestSourceRate_; }
    bool hasSource() const { return source_.has_value(); }
    bool hasWaveShift() const { return wave_.has_value(); }

    /// Before the pass: sees the modes of column m of ψ.
    void prepareColumn(int m, int slot, const Column<Real>& column, const Complex* h) const;
    /// Turns the columns of each field into those of its g.
    AllSums run(const Model& model, std::span<const Pencils<Real>> fields);
    /// After the pass: adds to the modes of g the terms that need transforms of their own.
    void finishColumn(int m, int slot, const Column<Real>& column, Complex* g) const;
    /// After the pass: adds what the wave number's term gives to the stress of the stored column h.
    void addStress(int m, int slot, const Column<Real>& column, const Real* h,
                   SpectrumSums& sums) const;

private:
    void runPair(const Model& model, std::span<const Pencils<Real>> fields, int tile, int pair,
                 int slot, AllSums& sums);

    // Laid out in pairs of rows, like the field in the pass. Empty where there is no such term.
    std::vector<float> pinRate_;
    std::vector<float> pinPull_;
    std::vector<float> sourceRate_;
    std::vector<float> sourcePull_;
    std::vector<float> waveShift_;
    double pinEnergy_ = 0; ///< the mean of ½ rate · target²
    double liquid_ = 0;
    double waveCurvature_ = 0;
    double largestSourceRate_ = 0;
    std::optional<Pencils<Real>> source_;
    std::optional<Pencils<Real>> wave_;
    std::vector<AllSums> tileSums_;
    Array2<Real> forces_; ///< of several fields, which all need the others as they were
};

} // namespace pfc
