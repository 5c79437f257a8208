#include "core/solver/euler_solver.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/vectorised.h"
#include "core/solver/fourier.h"
#include "core/solver/pencils.h"
#include "core/solver/stencil.h"
#include "core/solver/thermal_noise.h"

namespace pfc {
namespace {

/// Method II caps w(k) here, which is what allows its longer step.
constexpr double filterCap = 2.5;

/// The w that a method applies to the mode (m, n).
double symbol(Method method, const Medium& medium, const Stencil& stencil, int m, int n)
{
    if (method == Method::EulerStencil)
        return medium.model.w(stencil.k2(m, n));
    const Point k = medium.box.waveVector(m, signedMode(n, medium.box.ny));
    return std::min(medium.model.w(dot(k, k)), filterCap);
}

struct Extent {
    double mean = 0;
    double curvature = 0; ///< the largest 3ψ²
};

template <class Real>
PFC_VECTORISED Extent extentOf(const Array2<Real>& psi)
{
    const Real* values = psi.row(0);
    const std::size_t count = psi.size();
    double largest = 0;
    double sum = 0;
#pragma omp simd reduction(max : largest) reduction(+ : sum)
    for (std::size_t i = 0; i < count; ++i) {
        const double value = values[i];
        largest = value * value > largest ? value * value : largest;
        sum += value;
    }
    return {sum / static_cast<double>(count), 3 * largest};
}

/// The paper's Methods I and II: ψ' = ψ + dt ∇²μ, with the nine-point Laplacian.
template <class Real>
class EulerSolver final : public Solver {
public:
    EulerSolver(const SolverSettings& settings, int nx, int ny, std::uint64_t seed)
        : settings_(settings), seed_(seed), mu_(nx, ny), first_(nx, ny), second_(nx, ny),
          pencils_(nx, ny)
    {
    }

    void start(const ExactField& psi, const Medium& medium, const LocalTerms& terms) override
    {
        adopt(Array2<Real>(psi), medium, terms);
    }

    void setMedium(const Medium& medium) override
    {
        const auto added = static_cast<Real>(medium.model.psi0 - medium_.model.psi0);
        for (Real& value : psi_.values())
            value += added;
        adopt(std::move(psi_), medium, terms_);
    }

    void setSource(const Restoring& source) override { terms_.source = source; }

    double proposedStep() const override
    {
        return settings_.dt.value_or(std::min(0.8 * limit(), settings_.maxDt.value_or(1)));
    }

    bool tryStep(double dt, const Medium& medium) override
    {
        const Stencil stencil(medium.box);
        chemicalPotential(medium, stencil, mu_, first_, second_);
        Array2<Real>& next = first_;
        if (medium.model.conserved)
            stencil.apply(mu_, 0, next);
        if (medium.model.noise > 0)
            makeNoise(dt, medium, second_);
        const auto step = static_cast<Real>(dt);
        // Measured from the true mean, since rounding would otherwise leak mass in single
        // precision.
        const auto added = static_cast<Real>(medium.model.psi0 - extent_.mean);
        forCells([&](std::size_t i) {
            const Real psi = psi_.values()[i];
            Real rate = medium.model.conserved ? next.values()[i] : -mu_.values()[i];
            if (terms_.source)
                rate -= force(terms_.source, i, psi);
            next.values()[i] =
                psi + (step * rate + added + (medium.model.noise > 0 ? second_.values()[i] : 0));
        });

        const Extent extent = extentOf(next);
        if (!std::isfinite(extent.mean) ||
            !(extent.curvature <=
              std::max(extent_.curvature, 3 * (9 - 4 * std::min(medium.model.r, 0.0)))))
            throw RunError(phrase(
                "the run diverges with dt = %1: this method is stable on this grid up to about dt "
                "= %2, so use a smaller solver.dt, or \"auto\"",
                {toText(dt, 4), toText(eulerStabilityLimit(settings_.method, medium, 1), 2)}));
        std::swap(psi_, next);
        extent_ = extent;
        medium_ = medium;
        if (terms_.source || !medium.model.conserved)
            medium_.model.psi0 = extent.mean;
        ++steps_;
        return true;
    }

    const Medium& medium() const override { return medium_; }

    /// The energy is the one that the method lowers, and the stress its derivative.
    Observables observe() const override
    {
        const HalfSpectrum<Real> h = toSpectrum(psi_);
        const auto energyAt = [&](double strainX, double strainY, double shear) {
            Medium strained = medium_;
            strained.box.dx *= std::exp(strainX);
            strained.box.dy *= std::exp(strainY);
            strained.box.shear = strained.box.shear * std::exp(strainX - strainY) + shear;
            const Stencil stencil(strained.box);
            return waveEnergy(strained.box) + sumOverModes(h, [&](int m, int n) {
                       return 0.5 * symbol(settings_.method, strained, stencil, m, n);
                   });
        };
        const auto stiffness = [&](double Point::* axis) {
            return sumOverModes(h, [&](int m, int n) {
                const double k = medium_.box.waveVector(m, signedMode(n, h.nx())).*axis;
                return 4 * k * k * k * k;
            });
        };
        constexpr double e = 1e-7;
        const double unstrained = energyAt(0, 0, 0);
        const auto [energy, potential] = localMeans();
        return {unstrained + energy,
                (energyAt(e, 0, 0) - unstrained) / e,
                (energyAt(0, e, 0) - unstrained) / e,
                (energyAt(0, 0, e) - unstrained) / e,
                stiffness(&Point::x),
                stiffness(&Point::y),
                medium_.model.w(0) * extent_.mean + potential};
    }

    ExactField field() const override { return ExactField(psi_); }
    Field picture(double /*ago*/) const override { return Field(psi_); }

    void save(StateBag& bag) const override
    {
        bag.arrays["solver.psi"] = std::make_shared<const Array2<Real>>(psi_);
        bag.numbers["solver.steps"] = static_cast<double>(steps_);
    }

    void restore(const StateBag& bag, const Medium& medium, const LocalTerms& terms) override
    {
        adopt(*bag.array<Real>("solver.psi", mu_.nx(), mu_.ny()), medium, terms);
        steps_ = static_cast<std::int64_t>(bag.number("solver.steps", 0, 1e18));
    }

private:
    void adopt(Array2<Real> psi, const Medium& medium, const LocalTerms& terms)
    {
        psi_ = std::move(psi);
        medium_ = medium;
        terms_ = terms;
        extent_ = extentOf(psi_);
        pinningRate_ = terms_.pinning ? std::ranges::max(terms_.pinning.rate->values()) : 0;
    }

    double limit() const
    {
        return eulerStabilityLimit(settings_.method, medium_, extent_.curvature + pinningRate_);
    }

    static Real force(const Restoring& term, std::size_t i, Real psi)
    {
        return term.rate->values()[i] * psi - term.pull->values()[i];
    }

    template <class Body>
    void forCells(const Body& body) const
    {
        const std::size_t nx = mu_.nx();
        parallelFor(
            mu_.ny(),
            [&](int j) {
                for (std::size_t i = j * nx; i < (j + 1) * nx; ++i)
                    body(i);
            },
            1 + 8000 / mu_.nx());
    }

    /// Σ weight(m, n) |h|² over the whole spectrum.
    template <class Weight>
    double sumOverModes(const HalfSpectrum<Real>& h, const Weight& weight) const
    {
        std::vector<double> sums(h.ny());
        parallelFor(
            h.ny(),
            [&](int m) {
                for (int n = 0; n < h.nx(); ++n)
                    sums[m] +=
                        (isSelfConjugate(m, mu_.nx()) ? 1 : 2) * weight(m, n) * std::norm(h(n, m));
            },
            8);
        return std::accumulate(sums.begin(), sums.end(), 0.0);
    }

    /// The mean of s u ∇²u in a box. It is differentiated by the strain, so it is taken in double.
    double waveEnergy(const Box& box) const
    {
        if (!terms_.waveShift)
            return 0;
        ExactField laplacian(psi_.nx(), psi_.ny());
        Stencil(box).apply(ExactField(psi_), 0, laplacian);
        for (std::size_t i = 0; i < psi_.size(); ++i)
            laplacian.values()[i] *=
                terms_.waveShift->values()[i] * (psi_.values()[i] - terms_.liquid);
        return mean(laplacian);
    }

    /// What the terms that do not change with the box add to the means of f and of μ.
    std::pair<double, double> localMeans() const
    {
        Array2<Real> laplacian;
        if (terms_.waveShift) {
            laplacian = psi_;
            Stencil(medium_.box).apply(psi_, 0, laplacian);
        }
        double energy = 0;
        double potential = 0;
        for (std::size_t i = 0; i < psi_.size(); ++i) {
            const Real psi = psi_.values()[i];
            energy += 0.25 * psi * psi * psi * psi;
            potential += psi * psi * psi;
            if (terms_.pinning && terms_.pinning.rate->values()[i] > 1e-9F) {
                const double pull = force(terms_.pinning, i, psi);
                energy += 0.5 * pull * pull / terms_.pinning.rate->values()[i];
                potential += pull;
            }
            if (terms_.waveShift) {
                const double s = terms_.waveShift->values()[i];
                const double u = psi - terms_.liquid;
                energy += s * (1 + s / 2) * u * u;
                potential += s * ((2 + s) * u + laplacian.values()[i]);
            }
        }
        const auto cells = static_cast<double>(psi_.size());
        return {energy / cells, potential / cells};
    }

    /// out = (w − r) ψ
    void applyKernel(const Medium& medium, const Stencil& stencil, Array2<Real>& out,
                     Array2<Real>& a, Array2<Real>& b)
    {
        if (settings_.method == Method::EulerFiltered) {
            pencils_.readRows(psi_.row(0));
            pencils_.forColumns([&](int m, int slot) {
                std::complex<Real>* modes = pencils_.columnToModes(m, slot);
                for (int n = 0; n < psi_.ny(); ++n)
                    modes[n] *= static_cast<Real>(
                        symbol(Method::EulerFiltered, medium, stencil, m, n) - medium.model.r);
                pencils_.modesToColumn(m, slot);
            });
            pencils_.writeRows(out.row(0));
        } else if (medium.model.kind == ModelKind::Uniform) {
            stencil.apply(psi_, 0, a);
            forCells([&](std::size_t i) { out.values()[i] = -a.values()[i]; });
        } else {
            stencil.apply(psi_, 1, a);
            stencil.apply(a, 1, out);
            if (medium.model.kind == ModelKind::TwoMode) {
                stencil.apply(out, 2, a);
                stencil.apply(a, 2, b);
                const auto r1 = static_cast<Real>(medium.model.r1);
                forCells(
                    [&](std::size_t i) { out.values()[i] = r1 * out.values()[i] + b.values()[i]; });
            }
        }
    }

    void chemicalPotential(const Medium& medium, const Stencil& stencil, Array2<Real>& mu,
                           Array2<Real>& a, Array2<Real>& b)
    {
        applyKernel(medium, stencil, mu, a, b);
        const auto r = static_cast<Real>(medium.model.r);
        forCells([&](std::size_t i) {
            const Real psi = psi_.values()[i];
            mu.values()[i] += psi * (r + psi * psi);
        });
        if (terms_.pinning)
            forCells([&](std::size_t i) {
                mu.values()[i] += force(terms_.pinning, i, psi_.values()[i]);
            });
        if (terms_.waveShift) {
            // s (2 + s) u + s ∇²u + ∇²(s u), with u = ψ − liquid.
            stencil.apply(psi_, 0, a);
            forCells([&](std::size_t i) {
                const Real s = terms_.waveShift->values()[i];
                const Real u = psi_.values()[i] - static_cast<Real>(terms_.liquid);
                mu.values()[i] += s * ((2 + s) * u + a.values()[i]);
                b.values()[i] = s * u;
            });
            stencil.apply(b, 0, a);
            forCells([&](std::size_t i) { mu.values()[i] += a.values()[i]; });
        }
    }

    /// The transform back keeps only the Hermitian part of each column, as the kicks expect.
    void makeNoise(double dt, const Medium& medium, Array2<Real>& out)
    {
        const ThermalNoise noise{medium, seed_, steps_, dt, std::nullopt};
        const int ny = out.ny();
        kicks_.resize(static_cast<std::size_t>(2 * ny) * slotCount());
        pencils_.forColumns([&](int m, int slot) {
            Real* re = &kicks_[static_cast<std::size_t>(2 * ny) * slot];
            std::fill_n(re, 2 * ny, Real{});
            noise.addTo(m, re, re + ny);
            for (int n = 0; n < ny; ++n)
                pencils_.line(slot)[n] = {re[n], re[ny + n]};
            pencils_.modesToColumn(m, slot);
        });
        pencils_.writeRows(out.row(0));
    }

    SolverSettings settings_;
    std::uint64_t seed_;
    Medium medium_;
    LocalTerms terms_;
    Array2<Real> psi_;
    Array2<Real> mu_;
    Array2<Real> first_;
    Array2<Real> second_;
    Pencils<Real> pencils_;
    std::vector<Real> kicks_;
    Extent extent_;
    double pinningRate_ = 0;
    std::int64_t steps_ = 0;
};

} // namespace

double eulerStabilityLimit(Method method, const Medium& medium, double curvature)
{
    // The fastest mode decays at M (w + 3ψ²), and an Euler step is stable up to twice that time.
    const double k2 = Stencil(medium.box).largestK2();
    const double w = method == Method::EulerFiltered
                         ? filterCap
                         : std::max(medium.model.w(k2), medium.model.w(0));
    return 2 / ((medium.model.conserved ? k2 : 1) * std::max(w + curvature, 1.0));
}

template <class Real>
std::unique_ptr<Solver> makeEulerSolver(const SolverSettings& settings, int nx, int ny,
                                        std::uint64_t seed)
{
    return std::make_unique<EulerSolver<Real>>(settings, nx, ny, seed);
}

template std::unique_ptr<Solver> makeEulerSolver<float>(const SolverSettings&, int, int,
                                                        std::uint64_t);
template std::unique_ptr<Solver> makeEulerSolver<double>(const SolverSettings&, int, int,
                                                         std::uint64_t);

} // namespace pfc
