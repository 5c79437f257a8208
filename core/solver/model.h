#pragma once

namespace pfc {

enum class ModelKind {
    Triangular, ///< w = r + (1 − k²)²
    TwoMode,    ///< w = r + (1 − k²)² (r₁ + (2 − k²)²)
    Uniform,    ///< w = r + k²
};

/// F = ∫ ½ ψ w(∇²) ψ + ¼ ψ⁴, with ∂ψ/∂t = ∇²μ + ζ, or −μ + ζ where mass is not conserved.
struct Model {
    ModelKind kind = ModelKind::Triangular;
    double r = -0.25;
    double psi0 = 0.285; ///< the mean of ψ
    double r1 = 0;       ///< of the two-mode model
    bool conserved = true;
    double noise = 0;       ///< 𝒟: a liquid has S(k) = 𝒟 / (w(k) + 3ψ₀²)
    double noiseCutoff = 2; ///< noise acts on k up to this, whatever the grid

    /// w at k² = k2.
    double w(double k2) const
    {
        const double first = (1 - k2) * (1 - k2);
        switch (kind) {
        case ModelKind::TwoMode:
            return r + first * (r1 + (2 - k2) * (2 - k2));
        case ModelKind::Uniform:
            return r + k2;
        case ModelKind::Triangular:
            break;
        }
        return r + first;
    }

    /// dw/dk² at k² = k2.
    double slope(double k2) const
    {
        switch (kind) {
        case ModelKind::TwoMode:
            return -2 * (1 - k2) * (r1 + (2 - k2) * (3 - 2 * k2));
        case ModelKind::Uniform:
            return 1;
        case ModelKind::Triangular:
            break;
        }
        return -2 * (1 - k2);
    }

    /// −1 where atoms are minima of ψ (ψ₀ ≥ 0), +1 where they are maxima.
    double atomSign() const { return psi0 < 0 ? 1 : -1; }

    bool operator==(const Model&) const = default;
};

} // namespace pfc
