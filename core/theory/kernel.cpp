#include "core/theory/kernel.h"

#include <cmath>

namespace pfc {

KernelTable::KernelTable(const std::vector<double>& values)
{
    const auto slopeAt = [&](int n) {
        if (n == 0 || n == pieces)
            return values[std::max(n, 1)] - values[std::max(n, 1) - 1];
        const double near = (values[n + 1] - values[n - 1]) / 2;
        if (n == 1 || n == pieces - 1)
            return near;
        // Five points make the curvature, and so the moduli, exact to second order. Beside a cliff
        // they would ring, so the correction is limited.
        const double limit =
            std::min(std::abs(values[n + 1] - values[n]), std::abs(values[n] - values[n - 1]));
        const double correction = (near - (values[n + 2] - values[n - 2]) / 4) / 3;
        return near + std::clamp(correction, -limit, limit);
    };
    auto& [exact, single] = cubics_;
    exact.reserve(4 * (pieces + 1));
    for (int n = 0; n < pieces; ++n) {
        const double rise = values[n + 1] - values[n];
        const double from = slopeAt(n);
        const double to = slopeAt(n + 1);
        exact.insert(exact.end(),
                     {values[n], from, 3 * rise - 2 * from - to, from + to - 2 * rise});
    }
    exact.insert(exact.end(), {values[pieces], 0, 0, 0});
    single.resize(exact.size());
    std::ranges::transform(exact, single.begin(), [](double c) { return static_cast<float>(c); });
}

Kernel::Value Kernel::at(double k2) const
{
    if (!table_) {
        const Polynomial slope = polynomial_.slope();
        return {polynomial_(k2), slope(k2), slope.slope()(k2)};
    }
    const double k = std::sqrt(std::max(k2, 0.0));
    const double sum = k + KernelTable::middle;
    const double place = std::fmin(KernelTable::piecesPerU * k / sum, KernelTable::pieces);
    const auto piece = static_cast<std::ptrdiff_t>(place);
    const double t = place - static_cast<double>(piece);
    const double* c = table_->cubics<double>() + 4 * piece;
    const double w = c[0] + t * (c[1] + t * (c[2] + t * c[3]));
    if (k == 0)
        return {w, 0, 0};
    const double stretch = KernelTable::piecesPerU * KernelTable::middle / (sum * sum); // dt/dk
    const double byK = (c[1] + t * (2 * c[2] + 3 * t * c[3])) * stretch;
    const double twiceByK = (2 * c[2] + 6 * t * c[3]) * stretch * stretch - 2 * byK / sum;
    return {w, byK / (2 * k), (twiceByK - byK / k) / (4 * k2)};
}

} // namespace pfc
