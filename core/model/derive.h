#pragma once

#include "core/base/vectorised.h"
#include "core/model/local_energy.h"

#include <utility>

namespace pfc {

/// A value with its first two derivatives, which arithmetic carries along.
template <class Real>
struct Jet {
    Real value;
    Real first = 0;
    Real second = 0;

    friend PFC_INLINE Jet operator+(Jet a, Jet b)
    {
        return {a.value + b.value, a.first + b.first, a.second + b.second};
    }
    friend PFC_INLINE Jet operator*(Jet a, Jet b)
    {
        return {a.value * b.value, a.first * b.value + a.value * b.first,
                a.second * b.value + 2 * a.first * b.first + a.value * b.second};
    }
    friend PFC_INLINE Jet operator*(double factor, Jet a)
    {
        const auto by = static_cast<Real>(factor);
        return {by * a.value, by * a.first, by * a.second};
    }
    friend PFC_INLINE Jet operator-(Jet a, Jet b) { return a + -1.0 * b; }
    friend PFC_INLINE Jet square(Jet a)
    {
        return {a.value * a.value, 2 * a.value * a.first,
                2 * (a.first * a.first + a.value * a.second)};
    }
};

namespace detail {

template <std::size_t By, class Real, class Energy, std::size_t... Field>
PFC_INLINE Jet<Real> energyAt(const Energy& f, const Cells<Real>& cells, int i,
                              std::index_sequence<Field...>)
{
    return f(Jet<Real>{cells.fields[Field][i], Field == By ? Real(1) : Real(0)}...);
}

template <std::size_t By, bool Pinned, class Real, class Energy, class Fields>
PFC_VECTORISED PFC_FLATTENED LocalSums forceOf(const Energy f, const Cells<Real> cells, Real* out,
                                               Fields fields)
{
    Real energy = 0;
    Real curvature = 0;
    Real squared = 0;
    Real largest = 0;
#pragma omp simd reduction(+ : energy, curvature, squared) reduction(max : largest)
    for (int i = 0; i < cells.count; ++i) {
        const Jet<Real> local = energyAt<By>(f, cells, i, fields);
        Real force = local.first;
        Real stiffest = local.second;
        energy += local.value;
        if constexpr (Pinned) {
            const Real psi = cells.fields[0][i];
            force += cells.rate[i] * psi - cells.pull[i];
            energy += psi * (Real(0.5) * cells.rate[i] * psi - cells.pull[i]);
            stiffest += cells.rate[i];
        }
        out[i] = force;
        curvature += local.second;
        squared += local.second * local.second;
        largest = stiffest > largest ? stiffest : largest;
    }
    return {energy, curvature, squared, largest};
}

template <class Energy, class Fields>
PFC_VECTORISED PFC_FLATTENED void addEnergy(const Energy f, const Cells<float> cells, float* out,
                                            Fields fields)
{
#pragma omp simd
    for (int i = 0; i < cells.count; ++i)
        out[i] += energyAt<0>(f, cells, i, fields).value;
}

} // namespace detail

/// The vectorised loops for a local energy of so many fields, and for its derivatives. `Make` is a
/// lambda that takes a Model, and returns f as a lambda of one `auto` for each field.
template <std::size_t Count, class Make>
LocalEnergy derive(Make /*make*/)
{
    static_assert(Count <= mostFields);
    using Fields = std::make_index_sequence<Count>;
    const auto force = []<class Real>(const Model& model, int field, const Cells<Real>& cells,
                                      Real* out) {
        const auto f = Make()(model);
        if (field == 0 && cells.rate)
            return detail::forceOf<0, true>(f, cells, out, Fields());
        LocalSums sums;
        [&]<std::size_t... By>(std::index_sequence<By...>) {
            ((std::cmp_equal(field, By) &&
              (sums = detail::forceOf<By, false>(f, cells, out, Fields()), true)) ||
             ...);
        }(Fields());
        return sums;
    };
    return {force, force, [](const Model& model, const Cells<float>& cells, float* out) {
                detail::addEnergy(Make()(model), cells, out, Fields());
            }};
}

} // namespace pfc
