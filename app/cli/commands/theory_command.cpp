#include "app/cli/subcommand.h"
#include "core/theory/one_mode.h"
#include "core/theory/phases.h"
#include "core/theory/space_cell.h"
#include "core/theory/unit_cell.h"

namespace pfc::cli {
namespace {

Json oneModeJson(double r, double psi0)
{
    const std::optional<double> shear = one_mode::shearModulus(r, psi0);
    const auto times = [&](double factor) { return shear ? Json(factor * *shear) : Json(); };
    Json json;
    json["A_t"] = one_mode::amplitude(r, psi0);
    json["a"] = shear ? Json(one_mode::latticeConstant) : Json();
    json["f_triangular"] = one_mode::triangularEnergy(r, psi0);
    json["f_stripe"] = one_mode::stripeEnergy(r, psi0);
    json["f_liquid"] = one_mode::liquidEnergy(r, psi0);
    json["C11"] = times(3);
    json["C12"] = shear;
    json["C44"] = shear;
    json["B"] = times(2);
    json["Y2"] = times(8.0 / 3);
    json["D_mass"] = one_mode::massDiffusion(r, psi0);
    json["D_paper"] = one_mode::frozenDiffusion(r, psi0);
    json["K_stripe"] = one_mode::stripeModulus(r, psi0);
    return json;
}

Json convergedJson(double r, double psi0)
{
    const std::optional<RelaxedCrystal> found = relaxedCrystal(r, psi0);
    const RelaxedCrystal crystal = found.value_or(RelaxedCrystal{});
    Json json;
    for (const auto& [key, value] : {std::pair{"f", crystal.f},
                                     {"mu", crystal.mu},
                                     {"a", crystal.a},
                                     {"C11", crystal.c11},
                                     {"C12", crystal.c12},
                                     {"C44", crystal.c44},
                                     {"B", (crystal.c11 + crystal.c12) / 2},
                                     {"Y2", crystal.youngsModulus()},
                                     {"poisson", crystal.c12 / crystal.c11},
                                     {"D_mass", crystal.dMass}})
        json[key] = found ? Json(value) : Json();
    const auto rates = blochRates(r, psi0);
    json["bloch_D"] = rates ? Json(Json::Array(rates->begin(), rates->end())) : Json();
    return json;
}

/// The densities take the sign of ψ₀.
Json tieJson(const std::optional<TieLine>& tie, double psi0, const char* low, const char* high)
{
    const double sign = psi0 < 0 ? -1 : 1;
    Json json;
    json[low] = tie ? Json(sign * tie->low) : Json();
    json[high] = tie ? Json(sign * tie->high) : Json();
    json["mu"] = tie ? Json(sign * tie->mu) : Json();
    return json;
}

Json phaseJson(const PhaseState& state)
{
    constexpr std::array regions{"stripe", "triangular+stripe", "triangular", "liquid+triangular",
                                 "liquid"};
    constexpr std::array liquids{"stable", "metastable", "unstable"};
    Json json;
    json["region"] = regions.at(state.region);
    json["liquid"] = liquids.at(static_cast<std::size_t>(state.liquid));
    json["solid_fraction"] = state.solidFraction;
    return json;
}

Json spaceJson(double r, double psi0)
{
    const auto crystalJson = [](const std::optional<RelaxedCrystal>& found) {
        const RelaxedCrystal c = found.value_or(RelaxedCrystal{});
        Json json;
        for (const auto& [key, value] : {std::pair{"f", c.f},
                                         {"mu", c.mu},
                                         {"a", c.a},
                                         {"C11", c.c11},
                                         {"C12", c.c12},
                                         {"C44", c.c44}})
            json[key] = found ? Json(value) : Json();
        return json;
    };
    std::optional<RelaxedCrystal> rough;
    const std::optional<double> amplitude = one_mode::bccAmplitude(r, psi0);
    if (const double shear = std::pow(amplitude.value_or(0), 2) / 4; amplitude)
        rough = {*one_mode::bccEnergy(r, psi0),
                 *one_mode::bccPotential(r, psi0),
                 one_mode::bccEdge,
                 2 * shear,
                 shear,
                 shear};

    Json result = Json::Object{{"r", r}, {"psi0", psi0}, {"dimensions", 3}};
    result["one_mode"] = crystalJson(rough);
    result["one_mode"]["A"] = amplitude;
    result["one_mode"]["f_liquid"] = one_mode::liquidEnergy(r, psi0);
    result["converged"] = crystalJson(relaxedBcc(r, psi0));
    for (const auto& [name, structure] : {std::pair("f_stripes", Structure::Stripes),
                                          {"f_rods", Structure::Rods},
                                          {"f_hcp", Structure::Hcp},
                                          {"f_fcc", Structure::Fcc}}) {
        const std::optional<RelaxedStructure> found =
            relaxedStructure(structure, r, std::abs(psi0));
        result["converged"][name] = found ? Json(found->f) : Json();
    }
    result["coexistence"]["one_mode"] = tieJson(oneModeBccLiquid(r), psi0, "bcc", "liquid");
    result["coexistence"]["converged"] = tieJson(convergedBccLiquid(r), psi0, "bcc", "liquid");
    return result;
}

class TheoryCommand : public Subcommand {
public:
    std::string name() const override { return "theory"; }
    std::string summary() const override
    {
        return "Print what one-mode and converged theory give for a material";
    }
    std::vector<Option> options() override
    {
        return {{.name = "--r",
                 .help = "The quench depth",
                 .target = &r_,
                 .range = Range{-10, 10},
                 .valueName = "R"},
                {.name = "--psi0",
                 .help = "The mean density",
                 .target = &psi0_,
                 .range = Range{-10, 10},
                 .valueName = "P"},
                {.name = "--dimensions",
                 .help = "2, or 3 for bcc",
                 .target = &dimensions_,
                 .range = Range{2, 3},
                 .valueName = "N"}};
    }

    void run() override
    {
        if (dimensions_ == 3)
            return printJson(spaceJson(r_, psi0_));
        const std::optional<TieLine> melting = convergedTriangularLiquid(r_);
        Json result;
        result["r"] = r_;
        result["psi0"] = psi0_;
        result["one_mode"] = oneModeJson(r_, psi0_);
        result["converged"] = convergedJson(r_, psi0_);
        Json& ties = result["coexistence"];
        ties["one_mode"] = tieJson(oneModeTriangularLiquid(r_), psi0_, "triangular", "liquid");
        ties["converged"] = tieJson(melting, psi0_, "triangular", "liquid");
        ties["stripe_triangular"] =
            tieJson(oneModeStripeTriangular(r_), psi0_, "stripe", "triangular");
        ties["one_dimension"] = tieJson(oneModeStripeLiquid(r_), psi0_, "periodic", "constant");
        result["phase"] = phaseJson(phaseAmong(planarTies(r_, melting), r_, psi0_));
        printJson(result);
    }

private:
    int dimensions_ = 2;
    double r_ = Model{}.r;
    double psi0_ = Model{}.psi0;
};

const Listing<TheoryCommand> theoryCommand;

} // namespace
} // namespace pfc::cli
