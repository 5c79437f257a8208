#include "core/model/lattice.h"

#include "core/model/model_kind.h"
#include "core/theory/coexistence.h"
#include "core/theory/one_mode.h"
#include "core/theory/space_cell.h"

#include <algorithm>
#include <utility>

namespace pfc {
namespace {

constexpr double twoPi = 2 * std::numbers::pi;

/// Every dab of a brush asks the same question, and converged theory takes milliseconds to answer.
/// Rounding the question lets the last answer serve again.
template <class Solve>
double remembered(const Model& model, double psi0, const Solve& solve)
{
    const std::tuple key(model.kind, std::round(model.r * 1e4) / 1e4,
                         std::round(std::abs(psi0) * 1e4) / 1e4);
    thread_local std::optional<std::pair<std::remove_const_t<decltype(key)>, double>> last;
    if (!last || last->first != key)
        last = {key, solve(std::get<1>(key), std::get<2>(key))};
    return last->second;
}

} // namespace

Lattice latticeIn(const Box& box, Lattice wanted)
{
    if (box.dimensions() == 1 || wanted == Lattice::Stripes)
        return Lattice::Stripes;
    return box.nz > 1 ? Lattice::Bcc : wanted == Lattice::Bcc ? Lattice::Triangular : wanted;
}

double latticeSpacing(const Model& model, Lattice lattice)
{
    if (lattice == Lattice::Square || lattice == Lattice::Stripes)
        return twoPi;
    if (!model.kind->spacing)
        return lattice == Lattice::Bcc ? one_mode::bccEdge : one_mode::latticeConstant;
    const double swelling = model.kind->swelling ? model.kind->swelling(model) : 1;
    if (lattice == Lattice::Bcc)
        return swelling * remembered(model, model.psi0, [](double r, double psi0) {
                   const std::optional<RelaxedStructure> crystal =
                       relaxedStructure(Structure::Bcc, r, psi0);
                   return crystal ? crystal->a : one_mode::bccEdge;
               });
    return swelling * remembered(model, model.psi0, [&](double r, double psi0) {
               return model.kind->spacing(r, psi0).value_or(one_mode::latticeConstant);
           });
}

double latticeAmplitude(const Model& model, Lattice lattice, double density)
{
    constexpr double whereNoneExists = 0.45;
    // A crystal in a denser liquid sheds mass until it is about this dense.
    const double densest = 0.57 * std::sqrt(std::max(-model.r, 0.0));
    const double psi = std::min(std::abs(density), densest);
    const double triangular =
        model.r < -0.005 ? one_mode::amplitude(model.r, psi).value_or(0) : whereNoneExists;
    switch (lattice) {
    case Lattice::Bcc:
        return model.r < -0.005
                   ? *one_mode::bccAmplitude(model.r, std::min(std::abs(density), 1.08 * densest))
                   : 0.3;
    case Lattice::Square:
        return 0.57 * triangular;
    case Lattice::Stripes:
        return std::max(2 * std::sqrt(std::max(-model.r / 3 - psi * psi, 0.0)), 0.6 * triangular);
    case Lattice::Triangular:
        break;
    }
    return triangular;
}

double coexistingLiquid(const Model& model, const Box& box)
{
    const auto orBeyondSpinodal = [](double r, const std::optional<TieLine>& tie) {
        return tie ? tie->high : 1.2 * std::sqrt(std::max(-r, 0.0) / 3);
    };
    const double liquid =
        box.dimensions() == 1 ? orBeyondSpinodal(model.r, oneModeStripeLiquid(model.r))
        : box.nz > 1          ? remembered(model, 0,
                                           [&](double r, double) {
                                      return orBeyondSpinodal(r, convergedBccLiquid(r));
                                           })
                              : remembered(model, 0, [&](double r, double) {
                           return orBeyondSpinodal(r, convergedTriangularLiquid(r));
                                });
    return -model.atomSign() * std::max(liquid, std::abs(model.psi0));
}

// It is the root of ∫ S(k) d²k / (2π)² over its peak. A
// liquid beside a crystal has r + 3ψ² ≈ |r|/3, whatever the mean density is.
double noiseEnvelope(const Model& model, int dimensions)
{
    const double stiffness =
        std::max({model.r + 3 * model.psi0 * model.psi0, std::abs(model.r) / 3, 0.005});
    return std::sqrt(model.noise / ((dimensions == 1   ? 2
                                     : dimensions == 2 ? 4
                                                       : 4 * std::numbers::pi) *
                                    std::sqrt(stiffness)));
}

double crystalEnvelope(double r)
{
    const double root = std::sqrt(std::max(-r, 0.02));
    return root * (0.42 + 0.24 * std::min(root, 1.0));
}

LatticePattern::LatticePattern(Lattice lattice, double spacing, double amplitude, double angle,
                               Point axis)
{
    if (lattice == Lattice::Bcc) {
        amplitude_ = amplitude / 2;
        for (const Point wave :
             {Point{1, 1, 0}, {1, -1, 0}, {0, 1, 1}, {0, 1, -1}, {1, 0, 1}, {-1, 0, 1}})
            vectors_[waves_++] = rotated(twoPi / spacing * wave, angle, axis);
        return;
    }
    // A T(x, y) of one-mode theory is three waves of amplitude A/2.
    const bool triangular = lattice == Lattice::Triangular;
    waves_ = triangular ? 3 : lattice == Lattice::Square ? 2 : 1;
    amplitude_ = triangular ? amplitude / 2 : amplitude;
    const Point first =
        triangular ? Point{0, one_mode::latticeConstant / spacing} : Point{twoPi / spacing, 0};
    for (int wave = 0; wave < waves_; ++wave)
        vectors_[wave] = rotated(first, angle + wave * (triangular ? 120 : 90) * degree, axis);
}

double LatticePattern::operator()(Point p) const
{
    double sum = 0;
    for (int wave = 0; wave < waves_; ++wave)
        sum += std::cos(dot(vectors_[wave], p));
    return amplitude_ * sum;
}

} // namespace pfc
