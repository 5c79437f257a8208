#include "core/io/reports/analysis_report.h"

#include "core/base/warnings.h"

namespace pfc {
namespace {

Json pairOf(Point p)
{
    return p.z == 0 ? Json::Array{p.x, p.y} : Json::Array{p.x, p.y, p.z};
}

void addDetails(Json& result, const Analysis& analysis)
{
    Json dislocations = Json::Array();
    for (const Dislocation& dislocation : analysis.dislocations)
        dislocations.append(Json::Object{{"position", pairOf(dislocation.position)},
                                         {"burgers", pairOf(dislocation.burgers)}});
    Json grains = Json::Array();
    for (const Grain& grain : analysis.grains)
        grains.append(Json::Object{
            {"lattice", grain.lattice->name},
            {"angle", grain.angle / degree},
            {"atoms", grain.atoms},
            {"area", grain.area},
            {"id", grain.id},
            {"centre", pairOf(grain.centre)},
            {"sides", grain.sides},
            {"neighbours", Json::Array(grain.neighbours.begin(), grain.neighbours.end())}});
    Json boundaries = Json::Array();
    for (const Boundary& boundary : analysis.boundaries) {
        Json entry = Json::Object{{"grains", Json::Array{boundary.grains[0], boundary.grains[1]}},
                                  {"length", boundary.length},
                                  {"misorientation", boundary.misorientation / degree}};
        if (boundary.isSurface)
            entry["area"] = boundary.length;
        boundaries.append(std::move(entry));
    }
    Json cracks = Json::Array();
    for (const Crack& crack : analysis.cracks) {
        Json path = Json::Array();
        for (const Point point : crack.path)
            path.append(pairOf(point));
        cracks.append(Json::Object{{"length", crack.length}, {"path", std::move(path)}});
    }
    Json structureFactor = Json::Array();
    for (const Point ring : analysis.structureFactor)
        structureFactor.append(pairOf(ring));

    result["dislocation_list"] = std::move(dislocations);
    result["grain_list"] = std::move(grains);
    result["boundary_list"] = std::move(boundaries);
    result["crack_list"] = std::move(cracks);
    result["structure_factor"] = std::move(structureFactor);
    result["film_heights"] =
        analysis.film
            ? Json(Json::Array(analysis.film->heights.begin(), analysis.film->heights.end()))
            : Json();
}

} // namespace

Json analysisReport(const Analysis& analysis, const Sample& sample, bool details)
{
    Json result;
    result["time"] = analysis.time;
    for (const MeasureColumn& column : measureColumns)
        result[column.name] = analysis.measures.*column.value;
    result["chemical_potential"] = sample.chemicalPotential;
    result["lattice"] =
        analysis.lattice && !analysis.patternIsUnknown && analysis.measures.solidFraction > 0
            ? Json(analysis.lattice->name)
            : Json();
    if (analysis.patternIsUnknown)
        warn("The pattern is no lattice that the program knows, so the counts of grains and "
             "dislocations mean little.");
    if (details)
        addDetails(result, analysis);
    return result;
}

} // namespace pfc
