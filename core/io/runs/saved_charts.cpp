#include "core/io/runs/saved_charts.h"

#include "core/io/files.h"
#include "core/io/text.h"

namespace pfc {
namespace {

constexpr const char* extra = "charts.json";

/// For each observation, a list in which each grain's id stands before its area.
Json grainAreasOf(const std::vector<Observation>& observations)
{
    Json all = Json::Array();
    for (const Observation& observation : observations) {
        Json::Array numbers;
        if (observation.grainAreas)
            for (const auto& [id, area] : *observation.grainAreas)
                numbers.insert(numbers.end(), {Json(id), Json(area)});
        all.append(std::move(numbers));
    }
    return all;
}

void readGrainAreas(const Json::Array& all, std::vector<Observation>& observations)
{
    for (std::size_t k = 0; k < std::min(all.size(), observations.size()); ++k) {
        const auto* numbers = all[k].as<Json::Array>();
        auto areas = std::make_shared<std::map<int, double>>();
        for (std::size_t n = 0; numbers && n + 1 < numbers->size(); n += 2)
            if (const std::optional<double> id = (*numbers)[n].number(); id >= 0 && id < 2e9)
                (*areas)[static_cast<int>(*id)] = (*numbers)[n + 1].number().value_or(0);
        observations[k].grainAreas = std::move(areas);
    }
}

} // namespace

SavedCharts chartsOf(const Project& project)
{
    const auto text = project.extras.find(extra);
    if (text == project.extras.end())
        return {};
    return namingFile(extra, [&] {
        const Json json = parseJson(decodeText(text->second));
        const auto listed = [&](std::string_view key) {
            const Json* list = json.find(key);
            return list ? observationsFromJson(*list) : std::vector<Observation>();
        };
        SavedCharts charts{listed("observations"), listed("earlier")};
        for (const Observation& observation : listed("earlier_samples"))
            charts.earlierSeries.samples.push_back(observation.sample);
        if (const Json* areas = json.find("grain_areas"); areas && areas->as<Json::Array>())
            readGrainAreas(*areas->as<Json::Array>(), charts.observations);
        return charts;
    });
}

std::vector<Observation> observationsOf(const Project& project)
{
    if (!project.state)
        return {};
    std::vector<Observation> observations = chartsOf(project).observations;
    std::erase_if(observations, [end = project.state->time() + 1e-9](const Observation& seen) {
        return seen.sample.time > end;
    });
    return observations;
}

void putCharts(Project& project, const SavedCharts& charts)
{
    Json json;
    json["observations"] = toJson(charts.observations);
    json["grain_areas"] = grainAreasOf(charts.observations);
    json["earlier"] = toJson(charts.earlierObservations);
    json["earlier_samples"] = Json::Array();
    for (const Sample& sample : charts.earlierSeries.samples)
        json["earlier_samples"].append(toJson(Observation{sample}));
    project.extras[extra] = toText(json);
}

} // namespace pfc
