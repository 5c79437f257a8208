#include "core/grid/stencil.h"

#include "core/base/parallel.h"

#include <algorithm>

namespace pfc {

Stencil::Stencil(const Box& box)
    : nx_(box.nx), ny_(box.ny), xx_((1 + box.shear * box.shear) / (box.dx * box.dx)),
      yy_(box.within({0, 1 / (box.dy * box.dy)}).y), xxyy_(std::min(xx_, yy_) / 4),
      xy_(-box.shear / (2 * box.dx * box.dy))
{
}

double Stencil::k2(int m, int n) const
{
    const double a = 2 * std::numbers::pi * m / nx_;
    const double b = 2 * std::numbers::pi * n / ny_;
    const double alongX = 2 - 2 * std::cos(a);
    const double alongY = 2 - 2 * std::cos(b);
    return xx_ * alongX + yy_ * alongY - xxyy_ * alongX * alongY +
           4 * xy_ * std::sin(a) * std::sin(b);
}

double Stencil::largestK2() const
{
    return 4 * (std::max(xx_, yy_) + std::abs(xy_));
}

template <class Real>
void Stencil::apply(const GridArray<Real>& f, double diagonal, GridArray<Real>& out) const
{
    const auto sideways = static_cast<Real>(xx_ - 2 * xxyy_);
    const auto upright = static_cast<Real>(yy_ - 2 * xxyy_);
    const auto rising = static_cast<Real>(xxyy_ + xy_);
    const auto falling = static_cast<Real>(xxyy_ - xy_);
    const auto own = static_cast<Real>(diagonal);
    parallelFor(
        ny_,
        [&](int j) {
            const Real* below = f.row(wrap(j - 1, ny_));
            const Real* here = f.row(j);
            const Real* above = f.row(wrap(j + 1, ny_));
            Real* result = out.row(j);
            // Differences from the centre, so that a uniform field gives exactly zero.
            const auto at = [=](int left, int i, int right) {
                const Real twice = 2 * here[i];
                return own * here[i] + sideways * (here[left] + here[right] - twice) +
                       upright * (below[i] + above[i] - twice) +
                       rising * (below[left] + above[right] - twice) +
                       falling * (above[left] + below[right] - twice);
            };
            const int last = nx_ - 1;
#pragma omp simd
            for (int i = 1; i < last; ++i)
                result[i] = at(i - 1, i, i + 1);
            for (const int i : {0, last})
                result[i] = at(wrap(i - 1, nx_), i, wrap(i + 1, nx_));
        },
        1 + 8000 / nx_);
}

template void Stencil::apply(const Field&, double, Field&) const;
template void Stencil::apply(const ExactField&, double, ExactField&) const;

} // namespace pfc
