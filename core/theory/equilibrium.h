#pragma once

#include "core/theory/cell.h"
#include "core/theory/coexistence.h"

#include <span>

// Which of several patterns a material takes, at one density and over all of them.
namespace pfc {

/// One way in which a material may order, as relaxCell() takes it.
struct Candidate {
    const Pattern* pattern = nullptr;
    int valley = 0;  ///< the one of w in which its first waves lie
    double sign = 0; ///< of its sites. It is 0 for stripes, which are the same either way up
};

struct Ordered {
    int candidate = 0;
    UnitCell cell;
};

/// The candidate of least free energy at this density, even if the liquid has less. None if all of
/// them melt.
std::optional<Ordered> lowestAt(const Material& material, std::span<const Candidate> candidates,
                                double psi0);

/// The free energies of all phases at one temperature, and the stable ones among them.
class Isotherm {
public:
    /// It stands in place of the index of a candidate.
    static constexpr int liquid = -1;

    /// Where two phases coexist. The tie line's `low` is the lower ψ₀, and its sign is kept.
    struct Band {
        int below;
        int above;
        TieLine tie;
    };

    /// It takes some tens of milliseconds, and may be cancelled.
    Isotherm(Material material, std::span<const Candidate> candidates);

    const Material& material() const { return material_; }
    /// None where the phase does not exist.
    std::optional<double> energy(int phase, double psi0) const;
    /// In rising order of ψ₀. Beyond the first and the last, the liquid is stable.
    const std::vector<Band>& bands() const { return bands_; }

    /// As UnitCell::isConverged(), of the lowest crystal.
    bool isConverged() const { return converged_; }

private:
    void findBands();
    void addCell(int phase, double psi0);

    Material material_;
    std::vector<std::vector<UnitCell>> curves_; ///< of each candidate, in rising order of ψ₀
    std::vector<Band> bands_;
    bool converged_ = true;
};

} // namespace pfc
