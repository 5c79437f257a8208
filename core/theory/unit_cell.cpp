#include "core/theory/unit_cell.h"

#include "core/base/point.h"
#include "core/theory/one_mode.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <algorithm>
#include <map>
#include <vector>

// ψ = Σ h_G exp(i G·x) over the reciprocal vectors G = m b₁ + n b₂ up to 8 |b₁|. With an atom at
// the origin every h_G is real, and vectors that a symmetry maps onto each other (a star) share it.
namespace pfc {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr int cutoff = 8;
constexpr int reach = 9; // the largest |m| or |n| within the cutoff

struct Mode {
    int m = 0;
    int n = 0;
    int norm() const { return m * m + m * n + n * n; } // G² / b₁²
    Point direction() const { return {std::numbers::sqrt3 / 2 * m, n + 0.5 * m}; }
};

using Stars = std::vector<std::vector<int>>;

struct Basis {
    std::vector<Mode> modes;
    int origin = 0;
    Stars hexagonal;   // of the crystal, without G = 0
    Stars rectangular; // of the crystal strained along its axes
};

Basis makeBasis()
{
    Basis basis;
    std::map<std::pair<int, int>, std::vector<int>> hexagonal;
    std::map<std::pair<int, int>, std::vector<int>> rectangular;
    for (int m = -reach; m <= reach; ++m) {
        for (int n = -reach; n <= reach; ++n) {
            const Mode mode{m, n};
            if (mode.norm() > cutoff * cutoff)
                continue;
            const int index = static_cast<int>(basis.modes.size());
            basis.modes.push_back(mode);
            if (mode.norm() == 0) {
                basis.origin = index;
                continue;
            }
            const int ring = std::max({std::abs(m), std::abs(n), std::abs(m + n)});
            hexagonal[{mode.norm(), ring}].push_back(index);
            rectangular[{std::abs(m), std::abs(2 * n + m)}].push_back(index);
        }
    }
    for (const auto& entry : hexagonal)
        basis.hexagonal.push_back(entry.second);
    for (const auto& entry : rectangular)
        basis.rectangular.push_back(entry.second);
    return basis;
}

const Basis& basis()
{
    static const Basis made = makeBasis();
    return made;
}

/// A trial crystal, with the b₁² that is best for its amplitudes.
class Cell {
public:
    Cell(double r, double psi0, VectorXd amplitudes)
        : r_(r), amplitudes_(std::move(amplitudes)), h_(basis().modes.size(), psi0),
          square_(static_cast<std::size_t>(side) * side)
    {
        const std::vector<Mode>& modes = basis().modes;
        for (int star = 0; star < amplitudes_.size(); ++star) {
            for (const int i : basis().hexagonal[star])
                h_[i] = amplitudes_[star];
        }
        double second = 0;
        double fourth = 0;
        for (std::size_t i = 0; i < modes.size(); ++i) {
            const double g2 = modes[i].norm();
            second += g2 * h_[i] * h_[i];
            fourth += g2 * g2 * h_[i] * h_[i];
            for (std::size_t j = 0; j < modes.size(); ++j)
                square_[slot(modes[i].m + modes[j].m, modes[i].n + modes[j].n)] += h_[i] * h_[j];
        }
        scale_ = fourth > 0 ? second / fourth : 1;
    }

    const VectorXd& amplitudes() const { return amplitudes_; }
    double scale() const { return scale_; }
    double h(int i) const { return h_[i]; }
    double k2(int i) const { return scale_ * basis().modes[i].norm(); }
    double w(double kSquared) const { return r_ + (1 - kSquared) * (1 - kSquared); }

    /// The coefficient of 3ψ² that couples two modes.
    double coupling(int i, int j) const
    {
        const std::vector<Mode>& modes = basis().modes;
        return 3 * square_[slot(modes[i].m - modes[j].m, modes[i].n - modes[j].n)];
    }

    double energy() const
    {
        double sum = 0;
        for (int i = 0; i < std::ssize(h_); ++i)
            sum += w(k2(i)) * h_[i] * h_[i] / 2;
        for (const double value : square_)
            sum += value * value / 4;
        return sum;
    }

    /// A Fourier coefficient of μ = wψ + ψ³.
    double potential(int i) const
    {
        double sum = w(k2(i)) * h_[i];
        for (int j = 0; j < std::ssize(h_); ++j)
            sum += coupling(i, j) * h_[j] / 3;
        return sum;
    }

    /// Second derivatives of f by the stars' amplitudes, in a fixed lattice.
    MatrixXd hessian(const Stars& stars) const
    {
        MatrixXd result(std::ssize(stars), std::ssize(stars));
        for (int a = 0; a < result.rows(); ++a) {
            const int i = stars[a].front();
            for (int b = 0; b < result.cols(); ++b) {
                double sum = a == b ? w(k2(i)) : 0;
                for (const int j : stars[b])
                    sum += coupling(i, j);
                result(a, b) = sum * static_cast<double>(stars[a].size());
            }
        }
        return result;
    }

private:
    static constexpr int side = 4 * reach + 1;
    static int slot(int m, int n) { return (m + 2 * reach) * side + n + 2 * reach; }

    double r_;
    VectorXd amplitudes_;
    std::vector<double> h_;
    std::vector<double> square_; // the coefficients of ψ²
    double scale_ = 1;
};

/// Sums a term over the modes of each star.
template <class Term>
VectorXd overStars(const Stars& stars, const Term& term)
{
    VectorXd result(std::ssize(stars));
    for (int a = 0; a < result.size(); ++a)
        result[a] = static_cast<double>(stars[a].size()) * term(stars[a].front());
    return result;
}

/// The Hessian when the lattice constant follows the amplitudes.
MatrixXd relaxedHessian(const Cell& cell)
{
    const Stars& stars = basis().hexagonal;
    const VectorXd mixed =
        overStars(stars, [&](int i) { return 2 * (cell.k2(i) - 1) * cell.k2(i) * cell.h(i); });
    const double stiffness =
        overStars(stars, [&](int i) { return std::pow(cell.k2(i) * cell.h(i), 2); }).sum();
    return cell.hessian(stars) - mixed * mixed.transpose() / stiffness;
}

/// Newton's method, damped as by Levenberg wherever a full step would not go downhill.
std::optional<Cell> relax(double r, double psi0)
{
    // The bound is generous: no crystal is left at two thirds of this density.
    if (!(psi0 * psi0 < -1.5 * r))
        return std::nullopt;
    const Stars& stars = basis().hexagonal;
    const VectorXd sizes = overStars(stars, [](int) { return 1.0; });
    const double depth = std::sqrt(-r);
    VectorXd start = VectorXd::Zero(sizes.size());
    start[0] = -std::max(one_mode::amplitude(r, psi0).value_or(0), 0.9 * depth) / 4;

    Cell cell(r, psi0, start);
    double damping = 0;
    for (int iteration = 0; iteration < 80; ++iteration) {
        MatrixXd hessian = relaxedHessian(cell);
        hessian.diagonal() += damping * sizes;
        const Eigen::LLT<MatrixXd> factors(hessian);
        if (factors.info() == Eigen::Success) {
            const VectorXd step =
                factors.solve(overStars(stars, [&](int i) { return cell.potential(i); }));
            Cell next(r, psi0, cell.amplitudes() - step);
            if (damping == 0 && step.norm() < 1e-9 * depth)
                return next;
            if (next.energy() <= cell.energy() + 1e-14 * (r * r - r)) {
                // It has melted, or in a deep quench fallen apart into lone atoms.
                if (next.amplitudes()[0] > -0.02 * depth || next.scale() < 0.55)
                    return std::nullopt;
                cell = std::move(next);
                damping = damping > -0.01 * r ? damping / 4 : 0;
                continue;
            }
        }
        damping = std::max(4 * damping, -0.01 * r);
    }
    return std::nullopt;
}

/// d²f/dz² under the logarithmic strains z along x and `ratio` z along y, with the amplitudes free.
double stiffness(const Cell& cell, const Stars& stars, double ratio)
{
    // k² = kx² exp(−2z) + ky² exp(−2 ratio z)
    const auto derivative = [&](int i, int order) {
        const Point g = basis().modes[i].direction();
        return cell.scale() *
               (std::pow(-2, order) * g.x * g.x + std::pow(-2 * ratio, order) * g.y * g.y);
    };
    const VectorXd frozen = overStars(stars, [&](int i) {
        return (std::pow(derivative(i, 1), 2) + (cell.k2(i) - 1) * derivative(i, 2)) * cell.h(i) *
               cell.h(i);
    });
    const VectorXd mixed = overStars(
        stars, [&](int i) { return 2 * (cell.k2(i) - 1) * derivative(i, 1) * cell.h(i); });
    return frozen.sum() - mixed.dot(cell.hessian(stars).ldlt().solve(mixed));
}

} // namespace

std::optional<RelaxedCrystal> relaxedCrystal(double r, double psi0)
{
    const std::optional<Cell> cell = relax(r, std::abs(psi0));
    if (!cell)
        return std::nullopt;
    const int origin = basis().origin;
    const double bulk = stiffness(*cell, basis().hexagonal, 1) / 4;
    const double shear = stiffness(*cell, basis().rectangular, -1) / 4;
    const VectorXd mixed =
        overStars(basis().hexagonal, [&](int i) { return cell->coupling(i, origin); });
    // A hexagonal crystal is isotropic: C44 = (C11 − C12) / 2.
    return RelaxedCrystal{.f = cell->energy(),
                          .mu = (psi0 < 0 ? -1 : 1) * cell->potential(origin),
                          .a = one_mode::latticeConstant / std::sqrt(cell->scale()),
                          .c11 = bulk + shear,
                          .c12 = bulk - shear,
                          .c44 = shear,
                          .dMass = cell->w(0) + cell->coupling(origin, origin) -
                                   mixed.dot(relaxedHessian(*cell).ldlt().solve(mixed))};
}

std::optional<std::array<double, 3>> blochRates(double r, double psi0, double waveNumber)
{
    const std::optional<Cell> cell = relax(r, std::abs(psi0));
    if (!cell)
        return std::nullopt;
    // ∂δ/∂t = −K² H δ with K = |G + Q|, which has the eigenvalues of the symmetric K H K.
    const std::vector<Mode>& modes = basis().modes;
    const int count = static_cast<int>(modes.size());
    std::vector<double> k;
    k.reserve(modes.size());
    for (const Mode& mode : modes)
        k.push_back(norm(std::sqrt(cell->scale()) * mode.direction() + Point{waveNumber, 0}));
    MatrixXd matrix(count, count);
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j)
            matrix(i, j) =
                k[i] * k[j] * (cell->coupling(i, j) + (i == j ? cell->w(k[i] * k[i]) : 0));
    }
    const VectorXd rates =
        Eigen::SelfAdjointEigenSolver<MatrixXd>(matrix, Eigen::EigenvaluesOnly).eigenvalues() /
        (waveNumber * waveNumber);
    return std::array{rates[0], rates[1], rates[2]};
}

} // namespace pfc
