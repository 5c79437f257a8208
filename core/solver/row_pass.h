#pragma once

#include "core/solver/local_terms.h"
#include "core/solver/mode_kernels.h"
#include "core/solver/pencils.h"

#include <optional>
#include <vector>

namespace pfc {

/// What the row pass learns of the field. V = 3ψ² + pinning rate is the curvature of the local
/// free energy, which the shift has to match.
struct FieldSums {
    double energy = 0;  ///< the mean of all but the quadratic part of the free energy
    double quartic = 0; ///< the mean of ψ⁴
    double largestCurvature = 0;
    double source = 0;    ///< dψ₀/dt from reservoirs
    double potential = 0; ///< the mean of g
};

/// The part of the equation that is local in real space: g = ψ³ and the local terms.
template <class Real>
class RowPass {
public:
    using Complex = std::complex<Real>;

    /// Takes the terms onto a working grid of nx × ny cells.
    RowPass(const LocalTerms& terms, int nx, int ny);
    RowPass() = default;
    void setSource(const Restoring& source, int nx, int ny);
    double largestSourceRate() const { return largestSourceRate_; }
    bool hasSource() const { return source_.has_value(); }
    bool hasWaveShift() const { return wave_.has_value(); }

    /// Before the pass: sees the modes of column m of ψ.
    void prepareColumn(int m, int slot, const Column<Real>& column, const Complex* h) const;
    /// Turns the columns of ψ into those of g.
    FieldSums run(const Pencils<Real>& pencils);
    /// After the pass: adds to the modes of g the terms that need transforms of their own.
    void finishColumn(int m, int slot, const Column<Real>& column, Complex* g) const;
    /// After the pass: adds what the wave number's term gives to the stress of the stored column h.
    void addStress(int m, int slot, const Column<Real>& column, const Real* h,
                   SpectrumSums& sums) const;

private:
    FieldSums runPair(const Pencils<Real>& pencils, int tile, int pair, int slot) const;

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
    std::vector<FieldSums> tileSums_;
};

} // namespace pfc
