#pragma once

#include "core/free_energy/works_in.h"

#include <optional>

namespace pfc {

enum class Method {
    Spectral,      ///< exponential Adams–Bashforth of third order
    EulerStencil,  ///< the paper's Method I
    EulerFiltered, ///< the paper's Method II
    Draft,         ///< like Spectral, in long steps of second order that leave the clock inexact
};

constexpr bool isEuler(Method method)
{
    return method == Method::EulerStencil || method == Method::EulerFiltered;
}

constexpr WorksIn worksIn(Method method)
{
    return isEuler(method) ? WorksIn{.dimensions = {1, 2}, .needsPlainField = true} : WorksIn{};
}

enum class Precision { Single, Double };

struct SolverSettings {
    Method method = Method::Spectral;
    std::optional<double> dt; ///< chosen from an error estimate if absent
    Precision precision = Precision::Single;
    double tolerance = 1;        ///< a factor on the error that an automatic step may make
    std::optional<double> maxDt; ///< a cap on the automatic step

    bool operator==(const SolverSettings&) const = default;
};

} // namespace pfc
