// A binary alloy, in the spirit of Elder, Provatas, Berry, Stefanovic and Grant (2007).

#include "core/base/errors.h"
#include "core/free_energy/derive.h"
#include "core/free_energy/model_kind.h"
#include "core/theory/alloy_phases.h"
#include "core/theory/one_mode.h"

namespace pfc {

namespace {

const ParameterKind c0{
    .name = "c0",
    .symbol = "c₀",
    .help = words("The mean of the concentration c. The two elements lie on either side of 0"),
    .range = {-5, 5},
    .usual = {-0.6, 0.6},
    .label = words("composition c₀"),
};

const ParameterKind r2{
    .name = "r2",
    .symbol = "r₂",
    .help = words("Below 0 a mixed crystal melts first, and above 0 the solute shuns the crystal"),
    .range = {-10, 10},
    .usual = {-1, 1},
    .fallback = -1,
};

const ParameterKind eta{
    .name = "eta",
    .symbol = "η",
    .help = words("The difference in size: the lattice constant goes as 1 + ηc"),
    .range = {-1, 1},
    .usual = {-0.3, 0.3},
};

const ParameterKind w{
    .name = "w",
    .symbol = "w",
    .help = words("How much the two elements like to mix: at low values they part"),
    .range = {-10, 10},
    .usual = {-0.2, 0.4},
    .fallback = 0.13,
};

const ParameterKind u{
    .name = "u",
    .symbol = "u",
    .help = words("The quartic term, which limits c. If r₂ is negative, it must be above r₂²"),
    .range = {0, 200},
    .usual = {1.02, 3},
    .fallback = 1.1,
};

const ParameterKind gradientCost{
    .name = "K",
    .symbol = "K",
    .help = words("The cost of a gradient of c, which sets the width of its interfaces"),
    .range = {1e-3, 1000},
    .usual = {0.2, 4},
    .fallback = 1,
};

const ParameterKind mobility{
    .name = "M",
    .symbol = "M",
    .help = words("The mobility of c, over that of ψ"),
    .range = {0, 1000},
    .usual = {0, 40},
    .fallback = 20,
};

void checkBounded(const Model& model)
{
    if (model[r2] < 0 && model[u] <= model[r2] * model[r2])
        throw InputError(
            phrase("model.u and model.r2: the free energy has no lower bound at u = %1 and "
                   "r2 = %2. Where r2 is negative, u must be above its square.",
                   {toText(model[u], 4), toText(model[r2], 4)}));
    if (model[u] == 0 && model[w] <= 32 * model[eta] * model[eta])
        throw InputError(phrase(
            "model.u: at u = 0 the free energy has no lower bound, unless w is above 32 eta²."));
}

/// It has the slope of k⁴ − k² at k = 1. That itself would be ill-posed at large k.
Ratio sizeCoupling(const Model& /*model*/, const Polynomial& k2)
{
    return 2 * k2 * (k2 - 1) / (1 + k2 * k2);
}

std::vector<MixtureBand> bandsOf(const Model& model)
{
    const Alloy alloy{model.r, model[r2], model[eta], model[w], model[u]};
    return alloy.bands(one_mode::liquidPotential(model.r, std::abs(model.psi0)));
}

const Registration<ModelKind> alloy({
    .name = "alloy",
    .rank = 3,
    .title = words("Binary alloy"),
    .parameters = {c0, r2, eta, w, u, gradientCost, mobility},
    .fields = {{"psi", [](const Model& model,
                          const Polynomial& k2) { return model.r + (1 - k2) * (1 - k2); }},
               {.name = "c",
                .w = [](const Model& model,
                        const Polynomial& k2) { return model[w] + model[gradientCost] * k2; },
                .mobility = [](const Model& model) { return model[mobility]; },
                .mean = c0}},
    .filters = {{0, sizeCoupling}},
    .local = derive<3>([](const Model& model) {
        return
            [melt = model[r2], size = model[eta], limit = model[u]](auto psi, auto c, auto vPsi) {
                return 0.25 * square(square(psi)) + 0.5 * melt * square(c * psi) +
                       2 * size * c * psi * vPsi + 0.25 * limit * square(square(c));
            };
    }),
    .relaxesAsUsual = true,
    .swelling =
        [](const Model& model) {
            return 1 / std::sqrt(std::clamp(1 - 2 * model[eta] * model[c0], 0.5, 2.0));
        },
    .mixture = bandsOf,
    .check = checkBounded,
    // A formula has one field, so this is the alloy while it is evenly mixed.
    .spelling = {.w = "r + (1 - k^2)^2 + r2*c0^2 + 8*eta*c0 * k^2*(k^2 - 1)/(1 + k^4)",
                 .parameters = {"c0", "r2", "eta"}},
});

} // namespace

} // namespace pfc
