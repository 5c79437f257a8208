#include "core/free_energy/local_energy.h"

#include <type_traits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/free_energy/local_energy_simd.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pfc::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr int usualDegree = 4;

/// f as a polynomial in one argument.
template <class Real>
struct Expansion {
    Expansion(const LocalEnergy& f, int index, const Cells<Real>& cells) : argument(index)
    {
        for (const LocalEnergy::Term& term : f.terms()) {
            const int power = term.powers[argument];
            if (term.factor == 0 || (power == 0 && argument != 0))
                continue;
            degree = std::max(degree, power);
            const bool alone =
                std::ranges::count(term.powers, 0) == mostArguments - (power > 0 ? 1 : 0);
            if (alone && power <= usualDegree) {
                constants[power] = static_cast<Real>(term.factor);
                continue;
            }
            int place = count++;
            for (; place > 0 && products[place - 1].power < power; --place)
                products[place] = products[place - 1];
            Product& product = products[place] = {power, static_cast<Real>(term.factor), 0, {}};
            for (int other = 0; other < mostArguments; ++other)
                for (int n = other == argument ? 0 : term.powers[other]; n > 0; --n)
                    product.factors.at(product.count++) = cells.arguments[other];
        }
        products[count].power = -1;
    }

    struct Product {
        int power;
        Real factor;
        int count;
        std::array<const Real*, 12> factors;
    };

    int argument;
    int degree = 0;
    std::array<Real, usualDegree + 1> constants{};
    /// What the other arguments add to the coefficients, by falling power.
    std::array<Product, 49> products;
    int count = 0;
};

/// The coefficient of a power of the argument, from the other arguments.
template <class D, class Real>
HWY_INLINE hn::Vec<D> coefficient(D d, const Expansion<Real>& f, int power, int& next, int i)
{
    hn::Vec<D> sum = hn::Set(d, power <= usualDegree ? f.constants[power] : 0);
    for (; f.products[next].power == power; ++next) {
        const auto& term = f.products[next];
        hn::Vec<D> product = hn::Set(d, term.factor);
        for (int n = 0; n < term.count; ++n)
            product = product * hn::LoadU(d, term.factors[n] + i);
        sum = sum + product;
    }
    return sum;
}

template <class D>
HWY_INLINE hn::Vec<D> loadFloats(D d, const float* from)
{
    if constexpr (std::is_same_v<hn::TFromD<D>, float>)
        return hn::LoadU(d, from);
    else
        return hn::PromoteTo(d, hn::LoadU(hn::Rebind<float, D>(), from));
}

/// Does the cells in [begin, end), which fill whole vectors.
template <bool Usual, class D, class Real>
LocalSums forces(D d, const Expansion<Real>& f, const Cells<Real> cells, int begin, int end,
                 Real* forceOut, Real* energyOut)
{
    using Vector = hn::Vec<D>;
    Vector energies = hn::Zero(d);
    Vector curvatures = energies;
    Vector squares = energies;
    Vector largest = energies;
    const Real* values = cells.arguments[f.argument];
    const std::array constants = f.constants;
    const bool pinned = f.argument == 0 && cells.stiffness;
    for (int i = begin; i < end; i += static_cast<int>(hn::Lanes(d))) {
        const Vector u = hn::LoadU(d, values + i);
        // Horner's rule for f, f′ and ½ f″ at once.
        const int degree = Usual ? usualDegree : std::max(f.degree, 2);
        int next = 0;
        const Vector top =
            Usual ? hn::Set(d, constants[usualDegree]) : coefficient(d, f, degree, next, i);
        Vector energy = top;
        Vector force = top;
        Vector curvature = top;
        for (int power = degree - 1; power >= 0; --power) {
            energy = hn::MulAdd(energy, u,
                                Usual ? hn::Set(d, constants[power])
                                      : coefficient(d, f, power, next, i));
            if (power >= 1)
                force = hn::MulAdd(force, u, energy);
            if (power >= 2)
                curvature = hn::MulAdd(curvature, u, force);
        }
        curvature = curvature + curvature;
        curvatures = curvatures + curvature;
        squares = hn::MulAdd(curvature, curvature, squares);
        if (pinned) {
            const Vector rate = loadFloats(d, cells.stiffness + i);
            const Vector pull = loadFloats(d, cells.pull + i);
            force = force + hn::MulSub(rate, u, pull);
            energy = hn::MulAdd(u, hn::MulSub(hn::Set(d, 0.5F) * rate, u, pull), energy);
            curvature = curvature + rate;
        }
        energies = energies + energy;
        largest = hn::Max(largest, curvature);
        hn::StoreU(force, d, forceOut + i);
        if (energyOut)
            hn::StoreU(energy, d, energyOut + i);
    }
    return {hn::GetLane(hn::SumOfLanes(d, energies)), hn::GetLane(hn::SumOfLanes(d, curvatures)),
            hn::GetLane(hn::SumOfLanes(d, squares)), hn::GetLane(hn::MaxOfLanes(d, largest))};
}

template <class Real>
LocalSums allForces(const Expansion<Real>& f, const Cells<Real>& cells, Real* force, Real* energy)
{
    const hn::ScalableTag<Real> d;
    const int whole = cells.count - cells.count % static_cast<int>(hn::Lanes(d));
    LocalSums sums = f.count == 0 ? forces<true>(d, f, cells, 0, whole, force, energy)
                                  : forces<false>(d, f, cells, 0, whole, force, energy);
    if (whole < cells.count)
        sums.add(
            forces<false>(hn::CappedTag<Real, 1>(), f, cells, whole, cells.count, force, energy));
    return sums;
}

} // namespace

LocalSums forcesSingle(const LocalEnergy& f, int argument, const Cells<float>& cells, float* force,
                       float* energy)
{
    return allForces(Expansion<float>(f, argument, cells), cells, force, energy);
}

LocalSums forcesDouble(const LocalEnergy& f, int argument, const Cells<double>& cells,
                       double* force)
{
    return allForces<double>(Expansion<double>(f, argument, cells), cells, force, nullptr);
}

} // namespace pfc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pfc {

HWY_EXPORT(forcesSingle);
HWY_EXPORT(forcesDouble);

LocalSums LocalEnergy::apply(int argument, const Cells<float>& cells, float* force,
                             float* energy) const
{
    return HWY_DYNAMIC_DISPATCH(forcesSingle)(*this, argument, cells, force, energy);
}

LocalSums LocalEnergy::apply(int argument, const Cells<double>& cells, double* force) const
{
    return HWY_DYNAMIC_DISPATCH(forcesDouble)(*this, argument, cells, force);
}

} // namespace pfc
#endif
