#include "core/io/runs/saved_charts.h"

#include "core/io/files.h"
#include "core/io/text.h"

namespace pfc {
namespace {

constexpr const char* extra = "charts.json";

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
        return charts;
    });
}

void putCharts(Project& project, const SavedCharts& charts)
{
    Json json;
    json["observations"] = toJson(charts.observations);
    json["earlier"] = toJson(charts.earlierObservations);
    json["earlier_samples"] = Json::Array();
    for (const Sample& sample : charts.earlierSeries.samples)
        json["earlier_samples"].append(toJson(Observation{sample}));
    project.extras[extra] = toText(json);
}

} // namespace pfc
