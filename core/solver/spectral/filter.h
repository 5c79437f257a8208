#pragma once

#include "core/grid/pencils.h"
#include "core/solver/spectral/mode_kernels.h"

namespace pfc {

/// A field with its modes multiplied by V(k), which the row pass has beside the fields themselves.
/// What it leaves there is multiplied by V again, and added to the field's g.
template <class Real>
class Filter {
public:
    using Complex = std::complex<Real>;

    Filter(int field, const ModeLayout& layout) : field_(field), pencils_(layout.size())
    {
        pencils_.reshape(layout.size(), layout.columns());
    }
    /// V counts as 0 where it has no value.
    void set(const Ratio& v);

    int field() const { return field_; }

    bool wanted = true; ///< by f, with the model's present parameters
    bool filled = true; ///< by the last row pass
    const Pencils<Real>& pencils() const { return pencils_; }

    /// out = V · in, or out += V · in, for one line.
    void apply(const Waves<Real>& waves, const Complex* in, bool add, Complex* out) const;
    /// Adds σᵢⱼ = −2 Σ V′ kᵢ kⱼ Re(g* h), for a line of what the row pass left and of the spectrum
    /// h.
    void addStress(const Waves<Real>& waves, const Complex* g, const Real* h,
                   SpectrumSums& sums) const;

    struct Parts {
        Coefficients<Real> above;
        Coefficients<Real> below;
    };

private:
    int field_;
    Pencils<Real> pencils_;
    Parts value_;
    Parts slopes_;
};

} // namespace pfc
