#include "core/theory/cell.h"

#include "core/theory/symmetric_waves.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <algorithm>

namespace pfc {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// f, or one of its derivatives, at each value of ψ.
VectorXd localAt(const Well& f, const VectorXd& psi, int order)
{
    Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(psi.size());
    for (int n = f.degree(); n >= order; --n)
        sum = sum * psi.array() + f.c[n] * std::array{1, n, n * (n - 1)}.at(order);
    return sum;
}

/// A cell on the way to its minimum. Its unknowns are the amplitudes of the stars, and then log q
/// and, where the height is free, log qz.
class Trial {
public:
    Trial(const Material& material, const Pattern& pattern, double psi0, VectorXd unknowns)
        : material_(&material), pattern_(&pattern), psi0_(psi0), unknowns_(std::move(unknowns)),
          psi_((pattern.values * amplitudes()).array() + psi0),
          parts_(stars(), unknowns_.size() - stars()), kernel_(stars(), 3)
    {
        for (Eigen::Index n = 0; n < stars(); ++n) {
            const Point k = pattern.stars[n];
            parts_(n, parts_.cols() - 1) = k.z * k.z * std::pow(waveNumber(true), 2);
            parts_(n, 0) =
                (dot(k, k) - (pattern.freeHeight ? k.z * k.z : 0)) * std::pow(waveNumber(), 2);
            const Kernel::Value w = material.w.at(parts_.row(n).sum());
            kernel_.row(n) << w.w, w.slope, w.bend;
        }
        energy_ = (kernel_.col(0).dot(amplitudes().cwiseAbs2()) + material.w(0) * psi0 * psi0) / 2 +
                  pattern.weights.dot(localAt(material.f, psi_, 0));
    }

    Eigen::Index stars() const { return pattern_->values.cols(); }
    Eigen::VectorBlock<const VectorXd> amplitudes() const { return unknowns_.head(stars()); }
    double waveNumber(bool alongZ = false) const
    {
        return std::exp(unknowns_[alongZ ? unknowns_.size() - 1 : stars()]);
    }
    double energy() const { return energy_; }
    Trial movedBy(const VectorXd& step) const
    {
        return {*material_, *pattern_, psi0_, unknowns_ + step};
    }

    VectorXd gradient() const
    {
        VectorXd result(unknowns_.size());
        result << kernel_.col(0).cwiseProduct(amplitudes()) + projected(1),
            parts_.transpose() * kernel_.col(1).cwiseProduct(amplitudes().cwiseAbs2());
        return result;
    }

    MatrixXd hessian() const
    {
        const VectorXd curvature = pattern_->weights.cwiseProduct(localAt(material_->f, psi_, 2));
        MatrixXd local = pattern_->values.transpose() * curvature.asDiagonal() * pattern_->values;
        local.diagonal() += kernel_.col(0);
        const MatrixXd mixed = 2 * kernel_.col(1).cwiseProduct(amplitudes()).asDiagonal() * parts_;
        MatrixXd lattice = 2 * parts_.transpose() *
                           kernel_.col(2).cwiseProduct(amplitudes().cwiseAbs2()).asDiagonal() *
                           parts_;
        lattice.diagonal() += mixed.transpose() * amplitudes();
        MatrixXd result(unknowns_.size(), unknowns_.size());
        result << local, mixed, mixed.transpose(), lattice;
        return result;
    }

    /// At the minimum, where the Hessian has these factors.
    UnitCell finished(const Eigen::LLT<MatrixXd>& factors) const
    {
        const auto mean = [&](int order) {
            return pattern_->weights.dot(localAt(material_->f, psi_, order));
        };
        VectorXd byDensity = VectorXd::Zero(unknowns_.size());
        byDensity.head(stars()) = projected(2);
        return {pattern_,
                psi0_,
                energy_,
                material_->w(0) * psi0_ + mean(1),
                material_->w(0) + mean(2) - byDensity.dot(factors.solve(byDensity)),
                waveNumber(),
                waveNumber(true),
                pattern_->weights.dot((psi_.array() - psi0_).cube().matrix()),
                {unknowns_.begin(), unknowns_.begin() + stars()}};
    }

private:
    /// The part of a derivative of f that lies in each star.
    VectorXd projected(int order) const
    {
        return pattern_->values.transpose() *
               pattern_->weights.cwiseProduct(localAt(material_->f, psi_, order));
    }

    const Material* material_;
    const Pattern* pattern_;
    double psi0_;
    VectorXd unknowns_;
    VectorXd psi_;
    MatrixXd parts_;  ///< of each star's k², which go with each wave number that is free
    MatrixXd kernel_; ///< each star's w, and its two derivatives
    double energy_ = 0;
};

/// Newton's method, damped as by Levenberg wherever a full step would not go downhill.
std::optional<UnitCell> descend(const Material& material, const UnitCell& start, double psi0)
{
    const Pattern& pattern = *start.pattern;
    const Eigen::Index stars = pattern.values.cols();
    VectorXd unknowns(stars + (pattern.freeHeight ? 2 : 1));
    unknowns.head(stars) = Eigen::Map<const VectorXd>(start.amplitudes.data(), stars);
    unknowns.tail(1).fill(std::log(start.qz));
    unknowns[stars] = std::log(start.q);
    Trial now(material, pattern, psi0, unknowns);

    const double size = std::min(material.equivalent.amplitude(), 2 * now.amplitudes().norm());
    const double leastDamping = 0.01 * std::pow(size / material.equivalent.unit, 2);
    VectorXd metric = VectorXd::Constant(unknowns.size(), 8 * size * size);
    metric.head(stars).fill(1);
    double damping = 0;
    for (int iteration = 0; iteration < 150; ++iteration) {
        MatrixXd hessian = now.hessian();
        hessian.diagonal() += damping * metric;
        if (const Eigen::LLT<MatrixXd> factors(hessian); factors.info() == Eigen::Success) {
            const VectorXd step = -factors.solve(now.gradient());
            Trial next = now.movedBy(step);
            if (damping == 0 && step.cwiseProduct(metric.cwiseSqrt()).norm() < 1e-8 * size)
                return next.finished(factors);
            if (next.energy() <= now.energy() + 1e-14 * (std::abs(now.energy()) + size * size) &&
                std::abs(step[stars]) < 0.1) {
                // It has melted, or turned upside down, or another ring has taken over, or in a
                // deep quench it has fallen apart into lone atoms.
                const double first = std::copysign(1.0, start.amplitudes[pattern.firstStar]) *
                                     next.amplitudes()[pattern.firstStar];
                if (next.amplitudes().norm() < 0.03 * size ||
                    first < 0.15 * next.amplitudes().norm() ||
                    std::abs(std::log(next.waveNumber() / start.q)) > 0.3)
                    return std::nullopt;
                now = std::move(next);
                damping = damping > leastDamping ? damping / 4 : 0;
                continue;
            }
        }
        damping = std::max(4 * damping, leastDamping);
    }
    return std::nullopt;
}

VectorXd fieldOf(const UnitCell& cell)
{
    const Eigen::Map<const VectorXd> amplitudes(cell.amplitudes.data(),
                                                std::ssize(cell.amplitudes));
    return (cell.pattern->values * amplitudes).array() + cell.psi0;
}

/// How f″ couples two waves of a cell.
class Coupling {
public:
    Coupling(const Material& material, const UnitCell& cell)
        : pattern_(*cell.pattern),
          spectrum_(pattern_.spectrumOf(localAt(material.f, fieldOf(cell), 2)))
    {
    }

    /// The coefficient of the wave a + sign · b.
    double operator()(CellIndex a, int sign, const CellIndex& b) const
    {
        for (std::size_t i = 0; i < a.size(); ++i)
            a[i] += sign * b[i];
        return spectrum_[pattern_.placeOf(a)];
    }

private:
    const Pattern& pattern_;
    std::vector<double> spectrum_;
};

} // namespace

bool UnitCell::isConverged() const
{
    // The moduli weigh the short waves most. At this share they are still right to about 1%.
    constexpr double mostInLastStars = 0.02;
    double last = 0;
    double all = 0;
    for (std::size_t n = 0; n < amplitudes.size(); ++n) {
        const double square = amplitudes[n] * amplitudes[n];
        last += norm(pattern->stars[n]) > 0.85 * norm(pattern->stars.back()) ? square : 0;
        all += square;
    }
    return last < mostInLastStars * mostInLastStars * all;
}

std::optional<UnitCell> relaxCell(const Material& material, const Pattern& pattern, double psi0,
                                  double q, double sign)
{
    VectorXd start = pattern.values.row(pattern.site);
    const double first = material.w(q * q);
    for (Eigen::Index n = 0; n < start.size(); ++n) {
        const double cost = material.w(q * q * dot(pattern.stars[n], pattern.stars[n])) - first;
        start[n] *= std::exp(-4 * std::max(cost, 0.0));
    }
    const Equivalent& like = material.equivalent;
    // Just below the critical point the crystal is fainter than Equivalent::amplitude(). Beyond a
    // quartic f, it may also be far stronger than anything in the liquid suggests.
    const double usual = like.r < 0 ? like.unit * std::sqrt(-like.r) : like.amplitude();
    for (const double strength : {0.6, 1.8}) {
        const VectorXd scaled = sign * strength * usual * start.normalized();
        std::optional<UnitCell> cell = descend(
            material,
            {.pattern = &pattern, .q = q, .qz = q, .amplitudes = {scaled.begin(), scaled.end()}},
            psi0);
        if (cell ||
            (material.f.degree() <= 4 && material.valleys.size() < 2 && !material.w.table()))
            return cell;
    }
    return std::nullopt;
}

std::optional<UnitCell> relaxCell(const Material& material, const UnitCell& near, double psi0)
{
    return descend(material, near, psi0);
}

std::vector<Harmonic> harmonicsOf(const UnitCell& cell)
{
    const std::vector<double> spectrum = cell.pattern->spectrumOf(fieldOf(cell));
    std::vector<Harmonic> harmonics;
    harmonics.reserve(cell.pattern->waves.size());
    for (const auto& [index, k] : cell.pattern->waves)
        harmonics.push_back({k, 2 * spectrum[cell.pattern->placeOf(index)]});
    return harmonics;
}

Moduli moduliOf(const Material& material, const UnitCell& cell)
{
    // A strain breaks the symmetry, so each cosine answers to it on its own.
    const std::vector<Pattern::Wave>& waves = cell.pattern->waves;
    const std::vector<Harmonic> harmonics = harmonicsOf(cell);
    const Coupling coupling(material, cell);
    const Eigen::Index count = std::ssize(waves);
    std::vector<Kernel::Value> kernel;
    MatrixXd hessian(count, count);
    for (Eigen::Index i = 0; i < count; ++i) {
        kernel.push_back(material.w.at(cell.q * cell.q * dot(waves[i].k, waves[i].k)));
        for (Eigen::Index j = 0; j < count; ++j)
            hessian(i, j) = coupling(waves[i].index, 1, waves[j].index) +
                            coupling(waves[i].index, -1, waves[j].index) +
                            (i == j ? kernel.back().w : 0);
    }
    const Eigen::LDLT<MatrixXd> response(hessian);
    // d²f/dz², from the two derivatives of k² by the logarithmic strain z.
    const auto stiffness = [&](double (*first)(Point), double (*second)(Point)) {
        double frozen = 0;
        VectorXd mixed(count);
        for (Eigen::Index i = 0; i < count; ++i) {
            const Point k = cell.q * waves[i].k;
            const double rms = harmonics[i].amplitude / std::numbers::sqrt2;
            frozen += rms * rms *
                      (kernel[i].bend * first(k) * first(k) + kernel[i].slope * second(k)) / 2;
            mixed[i] = rms * kernel[i].slope * first(k);
        }
        return frozen - mixed.dot(response.solve(mixed));
    };
    const double c11 =
        stiffness([](Point k) { return -2 * k.x * k.x; }, [](Point k) { return 4 * k.x * k.x; });
    const int d = cell.pattern->dimensions;
    if (d == 1)
        return {c11};
    const double swelling =
        stiffness([](Point k) { return -2 * dot(k, k); }, [](Point k) { return 4 * dot(k, k); });
    const double shear = stiffness([](Point k) { return -4 * k.x * k.y; },
                                   [](Point k) { return 4 * (k.x * k.x + k.y * k.y); });
    return {c11, (swelling - d * c11) / (d * (d - 1)), shear / 4};
}

std::array<double, 3> blochRates(const Material& material, const UnitCell& cell, double waveNumber)
{
    // ∂δ/∂t = −K² H δ with K = |G + Q|, which has the eigenvalues of the symmetric K H K.
    std::vector<Pattern::Wave> waves{{}};
    for (Pattern::Wave wave : cell.pattern->waves) {
        waves.push_back(wave);
        std::ranges::transform(wave.index, wave.index.begin(), std::negate());
        waves.push_back({wave.index, -1 * wave.k});
    }
    const Coupling coupling(material, cell);
    const Eigen::Index count = std::ssize(waves);
    const VectorXd k = VectorXd::NullaryExpr(
        count, [&](Eigen::Index i) { return norm(cell.q * waves[i].k + Point{waveNumber, 0}); });
    const MatrixXd matrix =
        MatrixXd::NullaryExpr(count, count, [&](Eigen::Index i, Eigen::Index j) {
            return k[i] * k[j] *
                   (coupling(waves[i].index, -1, waves[j].index) +
                    (i == j ? material.w(k[i] * k[i]) : 0));
        });
    const VectorXd rates =
        Eigen::SelfAdjointEigenSolver<MatrixXd>(matrix, Eigen::EigenvaluesOnly).eigenvalues() /
        (waveNumber * waveNumber);
    return {rates[0], rates[1], rates[2]};
}

} // namespace pfc
