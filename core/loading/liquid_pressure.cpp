#include "core/loading/liquid_pressure.h"

#include "core/free_energy/model_kind.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr int heatLevelCount = 16;

/// μψ − f of the uniform liquid that has these chemical potentials.
double liquidPressure(const Model& model, const Model::Uniform& mu, double deltaR)
{
    // Newton's method on w(0) u + ∂f/∂u = μ, for each field in turn. ψ starts from beyond the
    // outermost root, which is the stable one.
    const int fields = static_cast<int>(model.kind->fields.size());
    Model::Uniform w{};
    for (int k = 0; k < fields; ++k)
        w[k] = model.w(k)(0);
    w[0] += deltaR;
    Model::Uniform liquid = model.means();
    const Equivalent like = model.equivalent();
    const double excess = mu[0] - w[0] * like.centre - model.localAt(like.centre).force;
    liquid[0] = like.psi(std::copysign(1 + std::abs(w[0]) + std::abs(excess), excess));
    for (int iteration = 0; iteration < 60; ++iteration) {
        double moved = 0;
        for (int k = 0; k < (iteration < 6 ? 1 : fields); ++k) {
            const Model::Local local = model.localAt(liquid, k);
            const double step = (w[k] * liquid[k] + local.force - mu[k]) /
                                std::max(w[k] + local.curvature, k == 0 ? 1e-9 : 0.02);
            liquid[k] -= k == 0 ? step : std::clamp(step, -0.2, 0.2);
            moved += std::abs(step);
        }
        if (!(moved > 1e-9) && (fields == 1 || iteration >= 6))
            break;
    }
    double pressure = -model.localAt(liquid, 0).energy;
    for (int k = 0; k < fields; ++k)
        pressure += mu[k] * liquid[k] - w[k] * liquid[k] * liquid[k] / 2;
    return pressure;
}

} // namespace

std::vector<HeatLevel> heatLevelsOf(std::span<const LocalTerm> heats)
{
    if (heats.empty())
        return {HeatLevel{}};
    Field sum = *heats.front().stiffness;
    for (const LocalTerm& heat : heats.subspan(1))
        std::ranges::transform(sum.values(), heat.stiffness->values(), sum.values().begin(),
                               std::plus());
    const auto [coldest, warmest] = std::ranges::minmax(sum.values());
    const double perLevel = (heatLevelCount - 1) / std::max<double>(warmest - coldest, 1e-6);
    std::vector<HeatLevel> levels(heatLevelCount, {0, 0});
    for (const float deltaR : sum.values()) {
        HeatLevel& level = levels[std::clamp(static_cast<int>((deltaR - coldest) * perLevel), 0,
                                             heatLevelCount - 1)];
        level.deltaR += deltaR;
        ++level.share;
    }
    std::erase_if(levels, [](const HeatLevel& level) { return level.share == 0; });
    for (HeatLevel& level : levels)
        level = {level.deltaR / level.share, level.share / static_cast<double>(sum.size())};
    return levels;
}

double pressureTerm(const Model& model, const Observables& now, std::span<const HeatLevel> heat)
{
    double term = now.energy;
    const Model::Uniform means = model.means();
    for (std::size_t k = 0; k < model.kind->fields.size(); ++k)
        term -= now.potentials[k] * means[k];
    for (const HeatLevel& level : heat)
        term += level.share * liquidPressure(model, now.potentials, level.deltaR);
    return term;
}

} // namespace pfc
