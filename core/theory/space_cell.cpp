#include "core/theory/space_cell.h"

#include "core/base/grid_array.h"
#include "core/base/point.h"

#include <Eigen/Dense>

#include <algorithm>
#include <mutex>
#include <set>

// ψ is a sum of waves up to k = 4.5, each made symmetric under the structure's space group. They
// are known at one point of each orbit of a grid over the cell, which is where ψ⁴ is summed.

namespace pfc {

namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;
using Triple = std::array<int, 3>;

constexpr double highestWave = 4.5;
constexpr int phaseSteps = 288; ///< a multiple of each side of each grid

/// x → turn · x + shift, in cells of the grid.
struct Symmetry {
    std::array<Triple, 3> turn;
    Triple shift{};
};

struct SpaceGroup {
    Triple cells;
    double a;
    std::array<Point, 3> reciprocal;
    std::vector<Symmetry> generators; ///< beside the inversion
    Triple atom{};
    bool freeHeight = false; ///< c/a relaxes too
};

SpaceGroup cubicGroup(int cells, double a, std::vector<Symmetry> generators)
{
    const double q = 2 * std::numbers::pi / a;
    return {{cells, cells, cells}, a, {{{q, 0, 0}, {0, q, 0}, {0, 0, q}}}, std::move(generators)};
}

constexpr std::array<Triple, 3> unturned{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
constexpr Symmetry swapXY{{{{0, 1, 0}, {1, 0, 0}, {0, 0, 1}}}};
constexpr Symmetry mirrorZ{{{{1, 0, 0}, {0, 1, 0}, {0, 0, -1}}}};
constexpr Symmetry bodyCentre{unturned, {12, 12, 12}};
constexpr double usualBcc = 8.94;

SpaceGroup groupOf(Structure structure)
{
    constexpr Symmetry cycle{{{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}}};
    constexpr Symmetry third{{{{0, -1, 0}, {1, -1, 0}, {0, 0, 1}}}};
    const auto hexagonal = [](double a, double height) {
        const double q = 2 * std::numbers::pi / a;
        return std::array{Point{q, q * std::numbers::inv_sqrt3},
                          Point{0, 2 * q * std::numbers::inv_sqrt3}, Point{0, 0, q / height}};
    };
    switch (structure) {
    case Structure::Stripes:
        return {{24, 1, 1}, 2 * std::numbers::pi, {Point{1}}};
    case Structure::Rods:
        return {{24, 24, 1}, 7.27, hexagonal(7.27, 1), {third, swapXY}};
    case Structure::Hcp:
        return {
            {24, 24, 36},         8.17,
            hexagonal(8.17, 1.6), {third, {swapXY.turn, {0, 0, 18}}, {mirrorZ.turn, {0, 0, 18}}},
            {8, 16, 9},           true};
    case Structure::Fcc:
        return cubicGroup(32, 11.5, {swapXY, mirrorZ, cycle, {unturned, {16, 16, 0}}});
    case Structure::Bcc:
        break;
    }
    return cubicGroup(24, usualBcc, {swapXY, mirrorZ, cycle, bodyCentre});
}

/// All that the group makes of a triple that has not been seen yet.
template <class Image>
std::vector<Triple> orbitOf(Triple start, const SpaceGroup& group, std::set<Triple>& seen,
                            const Image& image)
{
    std::vector<Triple> orbit;
    if (seen.insert(start).second)
        orbit.push_back(start);
    std::vector<Symmetry> generators = group.generators;
    generators.push_back({{{{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}}}});
    for (std::size_t n = 0; n < orbit.size(); ++n)
        for (const Symmetry& symmetry : generators)
            if (const Triple next = image(symmetry, orbit[n]); seen.insert(next).second)
                orbit.push_back(next);
    return orbit;
}

/// The symmetric waves, each with a mean square of 1.
struct SymmetricWaves {
    explicit SymmetricWaves(SpaceGroup of) : group(std::move(of))
    {
        const Triple& n = group.cells;
        std::set<Triple> seen;
        for (int index = 0; index < n[0] * n[1] * n[2]; ++index) {
            std::vector<Triple> orbit =
                orbitOf({index % n[0], index / n[0] % n[1], index / n[0] / n[1]}, group, seen,
                        [&](const Symmetry& s, Triple x) {
                            Triple to{};
                            for (int i = 0; i < 3; ++i)
                                to[i] = wrap(s.turn[i][0] * x[0] + s.turn[i][1] * x[1] +
                                                 s.turn[i][2] * x[2] + s.shift[i],
                                             n[i]);
                            return to;
                        });
            if (!orbit.empty())
                orbits.push_back(std::move(orbit));
        }
        weights = VectorXd::NullaryExpr(std::ssize(orbits), [&](Eigen::Index k) {
            return static_cast<double>(orbits[k].size()) / (n[0] * n[1] * n[2]);
        });
        seen = {{0, 0, 0}};
        for (int h = 0; 2 * h < n[0]; ++h)
            for (int k = (1 - n[1]) / 2; 2 * k < n[1]; ++k)
                for (int l = (1 - n[2]) / 2; 2 * l < n[2]; ++l)
                    offer({h, k, l}, seen);
    }

    void offer(Triple periods, std::set<Triple>& seen)
    {
        const Point k = periods[0] * group.reciprocal[0] + periods[1] * group.reciprocal[1] +
                        periods[2] * group.reciprocal[2];
        const auto turned = [](const Symmetry& s, Triple h) {
            Triple to{};
            for (int i = 0; i < 3; ++i)
                to[i] = s.turn[0][i] * h[0] + s.turn[1][i] * h[1] + s.turn[2][i] * h[2];
            return to;
        };
        if (norm(k) > highestWave || orbitOf(periods, group, seen, turned).empty())
            return;
        static const VectorXd cosines = (VectorXd::LinSpaced(phaseSteps, 0, phaseSteps - 1) *
                                         (2 * std::numbers::pi / phaseSteps))
                                            .array()
                                            .cos();
        VectorXd wave = VectorXd::Zero(weights.size());
        for (int n = 0; n < wave.size(); ++n) {
            for (const Triple& x : orbits[n]) {
                int phase = 0;
                for (int i = 0; i < 3; ++i)
                    phase += periods[i] * x[i] * (phaseSteps / group.cells[i]);
                wave[n] += cosines[wrap(phase, phaseSteps)] / static_cast<double>(orbits[n].size());
            }
        }
        const double square = weights.dot(wave.cwiseAbs2());
        if (square < 1e-9) // the symmetry forbids it
            return;
        values.conservativeResize(wave.size(), values.cols() + 1);
        values.rightCols(1) = wave / std::sqrt(square);
        vectors.push_back(k);
    }

    Eigen::Index orbitWith(Triple x) const
    {
        return std::ranges::find_if(orbits,
                                    [&](const std::vector<Triple>& orbit) {
                                        return std::ranges::count(orbit, x) > 0;
                                    }) -
               orbits.begin();
    }

    template <class Value>
    VectorXd each(const Value& value) const
    {
        return VectorXd::NullaryExpr(values.cols(),
                                     [&](Eigen::Index n) { return value(vectors[n]); });
    }

    /// ∂²f by the amplitudes, in a fixed lattice.
    MatrixXd hessian(const VectorXd& psi, const VectorXd& w) const
    {
        MatrixXd result =
            values.transpose() * (3 * weights.cwiseProduct(psi.cwiseAbs2())).asDiagonal() * values;
        result.diagonal() += w;
        return result;
    }

    SpaceGroup group;
    std::vector<std::vector<Triple>> orbits;
    VectorXd weights;
    MatrixXd values; ///< a column for each wave
    std::vector<Point> vectors;
};

const SymmetricWaves& wavesOf(Structure structure)
{
    static std::array<std::optional<SymmetricWaves>, 5> made;
    static std::array<std::once_flag, 5> once;
    const auto index = static_cast<std::size_t>(structure);
    std::call_once(once.at(index), [&] { made.at(index).emplace(groupOf(structure)); });
    return *made.at(index);
}

/// Some amplitudes, in the lattice that is best for them.
struct SpaceTrial {
    SpaceTrial(const SymmetricWaves& waves, double r, double psi0, VectorXd given)
        : amplitudes(std::move(given)), psi((waves.values * amplitudes).array() + psi0)
    {
        MatrixXd parts(amplitudes.size(), waves.group.freeHeight ? 2 : 1);
        parts.rightCols(1) = waves.each([](Point k) { return k.z * k.z; });
        parts.col(0) = waves.each(
            [&](Point k) { return dot(k, k) - (waves.group.freeHeight ? k.z * k.z : 0); });
        const MatrixXd weighted = parts.transpose() * amplitudes.cwiseAbs2().asDiagonal();
        const VectorXd scales = (weighted * parts).ldlt().solve(weighted.rowwise().sum());
        scale = scales[0];
        w = (1 - (parts * scales).array()).square() + r;
        f = (w.dot(amplitudes.cwiseAbs2()) + (1 + r) * psi0 * psi0) / 2 +
            waves.weights.dot(psi.cwiseAbs2().cwiseAbs2()) / 4;
    }

    VectorXd amplitudes;
    VectorXd psi;
    VectorXd w;
    double scale = 1; ///< on k²
    double f = 0;
};

} // namespace

std::optional<RelaxedStructure> relaxedStructure(Structure structure, double r, double psi0,
                                                 const std::optional<RelaxedStructure>& near)
{
    if (!(psi0 * psi0 < -r))
        return std::nullopt;
    const SymmetricWaves& waves = wavesOf(structure);
    const double depth = std::sqrt(-r);
    VectorXd start = waves.values.row(waves.orbitWith(waves.group.atom))
                         .transpose()
                         .cwiseProduct(waves.each(
                             [](Point k) { return std::exp(-4 * std::pow(dot(k, k) - 1, 2)); }));
    start *= -0.6 * depth / start.norm();
    SpaceTrial now(waves, r, psi0,
                   near ? Eigen::Map<const VectorXd>(near->amplitudes.data(), start.size())
                        : start);
    double damping = 0;
    for (int iteration = 0; iteration < 150; ++iteration) {
        const VectorXd cubes = waves.weights.cwiseProduct(now.psi.array().cube().matrix());
        const Eigen::LLT<MatrixXd> factors(waves.hessian(now.psi, now.w.array() + damping));
        if (factors.info() == Eigen::Success) {
            const VectorXd step = factors.solve(now.w.cwiseProduct(now.amplitudes) +
                                                waves.values.transpose() * cubes);
            if (damping == 0 && step.norm() < 1e-7 * depth)
                return RelaxedStructure{now.f,
                                        (1 + r) * psi0 + cubes.sum(),
                                        waves.group.a / std::sqrt(now.scale),
                                        {now.amplitudes.begin(), now.amplitudes.end()}};
            if (SpaceTrial next(waves, r, psi0, now.amplitudes - step); next.f <= now.f + 1e-14) {
                if (next.amplitudes.norm() < 0.03 * depth || std::abs(next.scale - 1) > 0.4)
                    return std::nullopt;
                now = std::move(next);
                damping = damping > -0.01 * r ? damping / 4 : 0;
                continue;
            }
        }
        damping = std::max(4 * damping, -0.01 * r);
    }
    return std::nullopt;
}

std::optional<RelaxedCrystal> relaxedBcc(double r, double psi0)
{
    const double density = std::abs(psi0);
    const std::optional<RelaxedStructure> found = relaxedStructure(Structure::Bcc, r, density);
    const std::optional<RelaxedStructure> lighter =
        found ? relaxedStructure(Structure::Bcc, r, density - 1e-4, found) : std::nullopt;
    if (!lighter)
        return std::nullopt;

    // The symmetry that is left under a strain along z, a swelling or a shear in xy.
    static const SymmetricWaves strained(cubicGroup(24, usualBcc, {swapXY, mirrorZ, bodyCentre}));
    const SymmetricWaves& cubic = wavesOf(Structure::Bcc);
    static const std::vector<Eigen::Index> parents = [&] {
        std::vector<Eigen::Index> indices;
        indices.reserve(strained.orbits.size());
        for (const std::vector<Triple>& orbit : strained.orbits)
            indices.push_back(cubic.orbitWith(orbit.front()));
        return indices;
    }();
    const VectorXd whole =
        cubic.values * Eigen::Map<const VectorXd>(found->amplitudes.data(), cubic.values.cols());
    const VectorXd wave = whole(parents);
    const SpaceTrial cell(strained, r, density,
                          strained.values.transpose() * strained.weights.cwiseProduct(wave));
    const Eigen::LDLT<MatrixXd> response(strained.hessian(cell.psi, cell.w));
    const Eigen::ArrayXd off =
        cell.scale * strained.each([](Point k) { return dot(k, k); }).array() - 1;
    // d²f/dz² with the amplitudes free, from the two derivatives of k² by the logarithmic strain z.
    const auto stiffness = [&](const auto& first, const auto& second) {
        const Eigen::ArrayXd slope = cell.scale * strained.each(first);
        const Eigen::ArrayXd bend = cell.scale * strained.each(second);
        const VectorXd mixed = 2 * off * slope * cell.amplitudes.array();
        return ((slope.square() + off * bend) * cell.amplitudes.array().square()).sum() -
               mixed.dot(response.solve(mixed));
    };
    const double c11 =
        stiffness([](Point k) { return -2 * k.z * k.z; }, [](Point k) { return 4 * k.z * k.z; });
    const double swelling =
        stiffness([](Point k) { return -2 * dot(k, k); }, [](Point k) { return 4 * dot(k, k); });
    const double shear = stiffness([](Point k) { return -4 * k.x * k.y; },
                                   [](Point k) { return 4 * (k.x * k.x + k.y * k.y); });
    return RelaxedCrystal{
        found->f,  std::copysign(found->mu, psi0),  found->a, c11, (swelling - 3 * c11) / 6,
        shear / 4, (found->mu - lighter->mu) / 1e-4};
}

} // namespace pfc
