#include "core/io/reports/theory_report.h"

#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/model_kind.h"
#include "core/free_energy/stable_order.h"
#include "core/theory/one_mode.h"
#include "core/theory/phases.h"
#include "core/theory/usual_crystals.h"

namespace pfc {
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

Json planarJson(const std::optional<RelaxedCrystal>& found)
{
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
    return json;
}

Json convergedJson(double r, double psi0)
{
    Json json = planarJson(relaxedCrystal(r, psi0));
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
        rough = {{2 * shear, shear, shear},
                 *one_mode::bccEnergy(r, psi0),
                 *one_mode::bccPotential(r, psi0),
                 one_mode::bccEdge};

    Json result = Json::Object{{"r", r}, {"psi0", psi0}, {"dimensions", 3}};
    result["one_mode"] = crystalJson(rough);
    result["one_mode"]["A"] = amplitude;
    result["one_mode"]["f_liquid"] = one_mode::liquidEnergy(r, psi0);
    result["converged"] = crystalJson(relaxedBcc(r, psi0));
    for (const auto& [name, structure] : {std::pair("f_stripes", Structure::Stripes),
                                          {"f_rods", Structure::Rods},
                                          {"f_hcp", Structure::Hcp},
                                          {"f_fcc", Structure::Fcc}}) {
        const std::optional<UnitCell> found = relaxedStructure(structure, r, std::abs(psi0));
        result["converged"][name] = found ? Json(found->f) : Json();
    }
    result["coexistence"]["one_mode"] = tieJson(oneModeBccLiquid(r), psi0, "bcc", "liquid");
    result["coexistence"]["converged"] = tieJson(convergedBccLiquid(r), psi0, "bcc", "liquid");
    return result;
}

Json usualJson(double r, double psi0)
{
    const std::optional<TieLine> melting = convergedTriangularLiquid(r);
    Json result;
    result["r"] = r;
    result["psi0"] = psi0;
    result["one_mode"] = oneModeJson(r, psi0);
    result["converged"] = convergedJson(r, psi0);
    Json& ties = result["coexistence"];
    ties["one_mode"] = tieJson(oneModeTriangularLiquid(r), psi0, "triangular", "liquid");
    ties["converged"] = tieJson(melting, psi0, "triangular", "liquid");
    ties["stripe_triangular"] = tieJson(oneModeStripeTriangular(r), psi0, "stripe", "triangular");
    ties["one_dimension"] = tieJson(oneModeStripeLiquid(r), psi0, "periodic", "constant");
    result["phase"] = phaseJson(phaseAmong(planarTies(r, melting), r, psi0));
    return result;
}

/// The strongest rings of waves, each as its k and the amplitude of one of its cosines.
Json amplitudesJson(const Verdict& verdict)
{
    Json rings = Json::Array();
    const double q = verdict.crystal ? verdict.order.spacing / verdict.crystal->a : 0;
    double last = 0;
    for (const auto& [k, amplitude] : verdict.harmonics)
        if (std::abs(amplitude) > 1e-3 && norm(k) > std::exchange(last, norm(k)) + 1e-6)
            rings.append(Json::Object{{"k", q * norm(k)}, {"amplitude", amplitude}});
    return rings;
}

void addCoexistence(Json& result, const Material& material, const Orders& orders, double psi0)
{
    const Isotherm isotherm(material, candidatesOf(orders));
    const auto nameOf = [&](int phase) {
        return phase == Isotherm::liquid ? Order{}.name : orders[phase].name;
    };
    Json bands = Json::Array();
    Json melting =
        Json::Object{{"lattice", Json()}, {"solid", Json()}, {"liquid", Json()}, {"mu", Json()}};
    std::string region(Order{}.name);
    const bool above = psi0 >= material.equivalent.centre;
    for (const auto& [lower, higher, tie] : isotherm.bands()) {
        bands.append(Json::Object{{"phases", Json::Array{nameOf(lower), nameOf(higher)}},
                                  {"psi0", Json::Array{tie.low, tie.high}},
                                  {"mu", tie.mu}});
        if (psi0 >= tie.low)
            region = psi0 < tie.high
                         ? std::string(nameOf(lower)) + "+" + std::string(nameOf(higher))
                         : std::string(nameOf(higher));
        if ((above ? higher : lower) == Isotherm::liquid && lower != higher)
            melting = Json::Object{{"lattice", nameOf(above ? lower : higher)},
                                   {"solid", above ? tie.low : tie.high},
                                   {"liquid", above ? tie.high : tie.low},
                                   {"mu", tie.mu}};
    }
    result["coexistence"] = Json::Object{{"converged", melting}, {"bands", bands}};
    result["phase"] = Json::Object{{"region", region}};
}

} // namespace

Json usualTheoryReport(double r, double psi0, int dimensions)
{
    return dimensions == 3 ? spaceJson(r, psi0) : usualJson(r, psi0);
}

Json materialTheoryReport(const Model& model, const Box& grid)
{
    if (model.kind->check)
        model.kind->check(model);
    const std::optional<Material> material = model.material();
    if (!material)
        throw InputError("theory needs a model of one field, and " + inQuotes(model.kind.name) +
                         " has more. The window draws an alloy's phase diagram.");
    const int dimensions = grid.dimensions();
    const Lattice* only = model.lattice ? &latticeIn(grid, **model.lattice) : nullptr;
    const Verdict verdict = verdictOn(*material, model.psi0, dimensions, only);
    std::ranges::for_each(verdict.doubts, warn);
    Json result = Json::Object{{"r", model.r}, {"psi0", model.psi0}, {"dimensions", dimensions}};
    Json converged = Json::Object{{"lattice", verdict.crystal ? Json(verdict.order.name) : Json()}};
    const Json numbers = planarJson(verdict.crystal);
    for (const auto& [key, value] : *numbers.as<Json::Object>())
        if (dimensions == 2 || (key != "B" && key != "Y2" && key != "poisson"))
            converged[key] = value;
    converged["amplitudes"] = amplitudesJson(verdict);
    converged["f_liquid"] = material->liquid(model.psi0);
    result["converged"] = std::move(converged);
    addCoexistence(result, *material, ordersOf(*material, dimensions, only), model.psi0);
    result["doubts"] = Json::Array(verdict.doubts.begin(), verdict.doubts.end());
    return result;
}

} // namespace pfc
