#include "core/solver/euler_solver.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/vectorised.h"
#include "core/free_energy/model_kind.h"
#include "core/grid/fourier.h"
#include "core/grid/pencils.h"
#include "core/grid/stencil.h"
#include "core/solver/thermal_noise.h"

namespace pfc {
namespace {

/// Method II caps w(k) here, which is what allows its longer step.
constexpr double filterCap = 2.5;

/// The w that a method applies to the mode (m, n).
double symbol(Method method, const Kernel& w, const Box& box, const Stencil& stencil, int m, int n)
{
    if (method == Method::EulerStencil)
        return w(stencil.k2(m, n));
    const Point k = box.waveVector(m, signedMode(n, box.ny));
    return std::min(w(dot(k, k)), filterCap);
}

struct Extent {
    double mean = 0;
    double curvature = 0; ///< ∂²f/∂ψ² at the farthest ψ, of either sign
};

template <class Real>
PFC_INLINE Extent extentOf(const GridArray<Real>& psi, const Model& model)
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
    return {sum / static_cast<double>(count),
            std::max(model.localAt(std::sqrt(largest)).curvature,
                     model.localAt(-std::sqrt(largest)).curvature)};
}

/// The paper's Methods I and II: ψ' = ψ + dt ∇²μ, with the nine-point Laplacian.
template <class Real>
class EulerSolver final : public Solver {
public:
    EulerSolver(const SolverSettings& settings, const Medium& medium, std::uint64_t seed)
        : settings_(settings), seed_(seed), mu_(medium.box.nx, medium.box.ny), first_(mu_),
          second_(mu_), pencils_(medium.box.size())
    {
    }

    void start(const FieldList<double>& fields, const Medium& medium,
               const LocalTerms& terms) override
    {
        adopt(GridArray<Real>(fields[0]), medium, terms);
    }

    Patch patch(std::vector<int> rows) const override
    {
        ExactField values(psi_.nx(), static_cast<int>(rows.size()));
        for (int k = 0; k < values.ny(); ++k)
            std::copy_n(psi_.row(rows[k]), psi_.nx(), values.row(k));
        return {std::move(rows), {medium_.model.kind->fields[0].name, std::move(values)}};
    }

    void add(const Patch& change, const Model& model, const LocalTerms& terms,
             bool /*stroke*/) override
    {
        for (int k = 0; k < std::ssize(change.rows); ++k)
            for (int i = 0; i < psi_.nx(); ++i)
                psi_(i, change.rows[k]) += static_cast<Real>(change.fields[0](i, k));
        medium_.model = model;
        adopt(std::move(psi_), medium_, terms);
    }

    void setMedium(const Medium& medium) override
    {
        const auto added = static_cast<Real>(medium.model.psi0 - medium_.model.psi0);
        for (Real& value : psi_.values())
            value += added;
        adopt(std::move(psi_), medium, terms_);
    }

    void setSource(const LocalTerm& source) override { terms_.source = source; }

    double proposedStep() const override
    {
        return settings_.dt.value_or(std::min(0.8 * limit(), settings_.maxDt.value_or(1)));
    }

    bool tryStep(double dt, const Medium& medium) override
    {
        const Stencil stencil(medium.box);
        chemicalPotential(medium, stencil, mu_, first_, second_);
        GridArray<Real>& next = first_;
        if (medium.model.conserved)
            stencil.apply(mu_, 0, next);
        if (medium.model.noise > 0)
            makeNoise(dt, medium, second_);
        const auto step = static_cast<Real>(dt);
        // Measured from the true mean, since rounding would otherwise leak mass in single
        // precision.
        const auto added = static_cast<Real>(medium.model.psi0 - extent_.mean);
        forCells(psi_.grid(), [&](std::size_t i) {
            const Real psi = psi_.values()[i];
            Real rate = medium.model.conserved ? next.values()[i] : -mu_.values()[i];
            if (terms_.source)
                rate -= terms_.source.force<Real>(i, psi, 0);
            next.values()[i] =
                psi + (step * rate + added + (medium.model.noise > 0 ? second_.values()[i] : 0));
        });

        const Extent extent = vectorised<extentOf<Real>>(next, medium.model);
        if (!std::isfinite(extent.mean) ||
            !(extent.curvature <=
              std::max(extent_.curvature,
                       3 * (9 - 4 * std::min(medium.model.equivalent().r, 0.0)))))
            throw Diverged(phrase(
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
        const Kernel w = medium_.model.w();
        const auto energyAt = [&](double strainX, double strainY, double shear) {
            Medium strained = medium_;
            strained.box.dx *= std::exp(strainX);
            strained.box.dy *= std::exp(strainY);
            strained.box.shear = strained.box.shear * std::exp(strainX - strainY) + shear;
            const Stencil stencil(strained.box);
            return waveEnergy(strained.box) + sumOverModes(h, [&](int m, int n) {
                       return 0.5 * symbol(settings_.method, w, strained.box, stencil, m, n);
                   });
        };
        const auto stiffness = [&](double Point::* axis) {
            return medium_.model.equivalent().stiffening * sumOverModes(h, [&](int m, int n) {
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
                {w(0) * extent_.mean + potential}};
    }

    ExactField field(int /*index*/) const override { return ExactField(psi_); }
    Field picture(int /*index*/, double /*ago*/) const override { return Field(psi_); }

    void save(StateBag& bag) const override
    {
        bag.arrays["solver.psi"] = std::make_shared<const GridArray<Real>>(psi_);
        bag.numbers["solver.steps"] = static_cast<double>(steps_);
    }

    void restore(const StateBag& bag, const Medium& medium, const LocalTerms& terms) override
    {
        adopt(*bag.array<Real>("solver.psi", mu_.grid()), medium, terms);
        steps_ = static_cast<std::int64_t>(bag.number("solver.steps", 0, 1e18));
    }

private:
    void adopt(GridArray<Real> psi, const Medium& medium, const LocalTerms& terms)
    {
        psi_ = std::move(psi);
        medium_ = medium;
        terms_ = terms;
        extent_ = vectorised<extentOf<Real>>(psi_, medium.model);
        localCurvature_ = 0;
        terms_.forEach([this](const LocalTerm& term) {
            if (term.stiffness)
                localCurvature_ += std::max(std::ranges::max(term.stiffness->values()), 0.0F);
        });
    }

    double limit() const
    {
        return eulerStabilityLimit(settings_.method, medium_, extent_.curvature + localCurvature_);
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
        if (!terms_.waveNumber.shift)
            return 0;
        ExactField laplacian(psi_.nx(), psi_.ny());
        Stencil(box).apply(ExactField(psi_), 0, laplacian);
        for (std::size_t i = 0; i < psi_.size(); ++i)
            laplacian.values()[i] *= terms_.waveNumber.laplacianFactor<double>(i, psi_.values()[i]);
        return mean(laplacian);
    }

    /// What the terms that do not change with the box add to the means of f and of μ.
    std::pair<double, double> localMeans() const
    {
        GridArray<Real> laplacian(psi_.grid());
        if (terms_.waveNumber)
            Stencil(medium_.box).apply(psi_, 0, laplacian);
        GridArray<Real> local(psi_.grid());
        const LocalEnergy f = medium_.model.f();
        double energy = 0;
        for (int j = 0; j < psi_.ny(); ++j)
            energy += localForce(f, j, local).energy;
        double potential = std::accumulate(local.values().begin(), local.values().end(), 0.0);
        for (const LocalTerm& term : terms_.at(medium_.clock)) {
            for (std::size_t i = 0; term && i < psi_.size(); ++i) {
                energy += term.energy<double>(i, psi_.values()[i], 0); // waveEnergy() has the rest
                potential += term.force<double>(i, psi_.values()[i], laplacian.values()[i]);
            }
        }
        const auto cells = static_cast<double>(psi_.size());
        return {energy / cells, potential / cells};
    }

    LocalSums localForce(const LocalEnergy& f, int j, GridArray<Real>& out) const
    {
        return f.apply(0, Cells<Real>{{psi_.row(j)}, psi_.nx()}, out.row(j));
    }

    /// out = wψ
    void applyKernel(const Medium& medium, const Stencil& stencil, GridArray<Real>& out,
                     GridArray<Real>& scratch)
    {
        const Kernel kernel = medium.model.w();
        const Polynomial& w = kernel.polynomial();
        if (settings_.method == Method::EulerFiltered || w.degree() == 0) {
            pencils_.readRows(psi_.row(0));
            pencils_.forColumns([&](int m, int slot) {
                std::complex<Real>* modes = pencils_.columnToModes(m, slot);
                for (int n = 0; n < psi_.ny(); ++n)
                    modes[n] *= static_cast<Real>(
                        symbol(settings_.method, kernel, medium.box, stencil, m, n));
                pencils_.modesToColumn(m, slot);
            });
            pencils_.writeRows(out.row(0));
            return;
        }
        // Horner's rule in 1 + ∇². The highest coefficient is put in after the first stencil.
        for (int n = w.degree() - 1; n >= 0; --n) {
            const bool first = n == w.degree() - 1;
            stencil.apply(first ? psi_ : out, 1, scratch);
            std::swap(out, scratch);
            const auto highest = static_cast<Real>(first ? w.c[n + 1] : 1);
            const auto c = static_cast<Real>(w.c[n]);
            if (highest != 1 || c != 0)
                forCells(psi_.grid(), [&](std::size_t i) {
                    out.values()[i] = highest * out.values()[i] + c * psi_.values()[i];
                });
        }
    }

    void chemicalPotential(const Medium& medium, const Stencil& stencil, GridArray<Real>& mu,
                           GridArray<Real>& a, GridArray<Real>& b)
    {
        applyKernel(medium, stencil, mu, a);
        const LocalEnergy f = medium.model.f();
        parallelFor(
            psi_.ny(),
            [&](int j) {
                localForce(f, j, a);
                std::ranges::transform(mu.row(j), mu.row(j) + mu.nx(), a.row(j), a.row(j) + mu.nx(),
                                       mu.row(j), std::plus());
            },
            1 + 8000 / psi_.nx());
        const auto laplacian = [&](const GridArray<Real>& in, GridArray<Real>& out) {
            stencil.apply(in, 0, out);
        };
        for (const LocalTerm& term : terms_.at(medium.clock))
            term.addPotential(psi_, laplacian, mu, a, b);
    }

    /// The transform back keeps only the Hermitian part of each column, as the kicks expect.
    void makeNoise(double dt, const Medium& medium, GridArray<Real>& out)
    {
        const ThermalNoise noise{medium, seed_, steps_, dt, std::nullopt};
        const int ny = out.ny();
        const int room = ThermalNoise::roomFor(ny);
        if (kicks_.empty())
            kicks_ = Field(2 * room, slotCount());
        pencils_.forColumns([&](int m, int slot) {
            float* re = kicks_.row(slot);
            const bool kicked = noise.kick(m, 0, re);
            for (int n = 0; n < ny; ++n)
                pencils_.line(slot)[n] = kicked ? std::complex<Real>(re[n], re[room + n]) : 0;
            pencils_.modesToColumn(m, slot);
        });
        pencils_.writeRows(out.row(0));
    }

    SolverSettings settings_;
    std::uint64_t seed_;
    Medium medium_;
    LocalTerms terms_;
    GridArray<Real> psi_;
    GridArray<Real> mu_;
    GridArray<Real> first_;
    GridArray<Real> second_;
    Pencils<Real> pencils_;
    Field kicks_;
    Extent extent_;
    double localCurvature_ = 0; ///< the most that the local terms add to ∂²f/∂ψ²
    std::int64_t steps_ = 0;
};

} // namespace

double eulerStabilityLimit(Method method, const Medium& medium, double curvature)
{
    // The fastest mode decays at M (w + curvature), and an Euler step is stable up to twice that
    // time.
    const double k2 = Stencil(medium.box).largestK2();
    const double w = method == Method::EulerFiltered
                         ? filterCap
                         : std::max(medium.model.w()(k2), medium.model.w()(0));
    double fastest = (medium.model.conserved ? k2 : 1) * std::max(w + curvature, 1.0);
    // A typed w may be highest at any k.
    if (const Kernel kernel = medium.model.w();
        !medium.model.builtIn() && method != Method::EulerFiltered)
        for (int n = 1; n < 64; ++n)
            fastest = std::max(fastest, (medium.model.conserved ? k2 * n / 64 : 1) *
                                            (kernel(k2 * n / 64) + curvature));
    return 2 / fastest;
}

template <class Real>
std::unique_ptr<Solver> makeEulerSolver(const SolverSettings& settings, const Medium& medium,
                                        std::uint64_t seed)
{
    return std::make_unique<EulerSolver<Real>>(settings, medium, seed);
}

template std::unique_ptr<Solver> makeEulerSolver<float>(const SolverSettings&, const Medium&,
                                                        std::uint64_t);
template std::unique_ptr<Solver> makeEulerSolver<double>(const SolverSettings&, const Medium&,
                                                         std::uint64_t);

} // namespace pfc
