#include "core/io/runs/series.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"

#include <cmath>
#include <map>
#include <span>

namespace pfc {
namespace {

struct SampleColumn {
    std::string_view name;
    double Sample::* value; ///< null for the count of steps, which is no double
};

constexpr std::array<SampleColumn, 14> sampleColumns{{
    {"time", &Sample::time},
    {"psi0", &Sample::psi0},
    {"free_energy", &Sample::freeEnergy},
    {"strain_xx", &Sample::strainXX},
    {"strain_yy", &Sample::strainYY},
    {"stress_xx", &Sample::stressXX},
    {"stress_yy", &Sample::stressYY},
    {"stress_xy", &Sample::stressXY},
    {"steps", nullptr},
    {"strain_xy", &Sample::strainXY},
    {"strain", &Sample::strain},
    {"stress", &Sample::stress},
    {"r", &Sample::r},
    {"dt", &Sample::dt},
}};

constexpr std::size_t firstMeasures = 12;

constexpr std::size_t secondMeasures = 7;
constexpr std::size_t loadColumns = 7;

/// Older projects lack these. The first few stand after the first measures, and the others after
/// the second.
constexpr std::array<SampleColumn, 9> laterColumns{{
    {"load_xx", &Sample::loadXX},
    {"load_yy", &Sample::loadYY},
    {"load", &Sample::load},
    {"c0", &Sample::c0},
    {"strain_zz", &Sample::strainZZ},
    {"stress_zz", &Sample::stressZZ},
    {"load_zz", &Sample::loadZZ},
    {"chemical_potential", &Sample::chemicalPotential},
    {"reads_load", &Sample::readsLoad},
}};

Observation observationFromJson(const Json& json)
{
    const auto numberAt = [&](std::string_view name) {
        const Json* value = json.find(name);
        return value ? value->number() : std::nullopt;
    };
    Observation observation;
    for (const SampleColumn& column : sampleColumns) {
        const std::optional<double> value = numberAt(column.name);
        if (!json.find(column.name) || (!column.value && !(value >= 0 && value < 1e18)))
            throw InputError(phrase("a sample has no usable \"%1\".", {column.name}));
        if (column.value)
            observation.sample.*column.value = value.value_or(NAN);
        else
            observation.sample.steps = static_cast<std::int64_t>(*value);
    }
    for (const MeasureColumn& column : measureColumns)
        observation.measures.*column.value = numberAt(column.name);
    for (const SampleColumn& column : laterColumns)
        observation.sample.*column.value = numberAt(column.name).value_or(NAN);
    return observation;
}

} // namespace

std::vector<std::string_view> quantityNames()
{
    std::vector<std::string_view> names;
    names.reserve(sampleColumns.size() + measureColumns.size() + laterColumns.size());
    for (const SampleColumn& column : sampleColumns)
        names.push_back(column.name);
    for (const MeasureColumn& column : std::span(measureColumns).first(firstMeasures))
        names.push_back(column.name);
    for (const SampleColumn& column : std::span(laterColumns).first(loadColumns))
        names.push_back(column.name);
    for (const MeasureColumn& column :
         std::span(measureColumns).subspan(firstMeasures, secondMeasures))
        names.push_back(column.name);
    for (const SampleColumn& column : std::span(laterColumns).subspan(loadColumns))
        names.push_back(column.name);
    for (const MeasureColumn& column :
         std::span(measureColumns).subspan(firstMeasures + secondMeasures))
        names.push_back(column.name);
    return names;
}

std::optional<double> quantityNamed(const Observation& observation, std::string_view name)
{
    const Sample& sample = observation.sample;
    for (const SampleColumn& column : sampleColumns)
        if (column.name == name)
            return column.value ? sample.*column.value : static_cast<double>(sample.steps);
    for (const SampleColumn& column : laterColumns)
        if (column.name == name && !std::isnan(sample.*column.value))
            return sample.*column.value;
    return measureNamed(observation.measures, name);
}

Json toJson(const Observation& observation)
{
    Json json;
    for (const std::string_view name : quantityNames())
        if (const std::optional<double> value = quantityNamed(observation, name))
            json[name] = *value;
    return json;
}

Json toJson(const std::vector<Observation>& observations)
{
    Json json = Json::Array();
    for (const Observation& observation : observations) {
        Json entry = toJson(observation);
        if (observation.unchanged)
            entry["unchanged"] = toJson(*observation.unchanged);
        json.append(std::move(entry));
    }
    return json;
}

std::vector<Observation> observationsFromJson(const Json& json)
{
    if (!json.as<Json::Array>())
        throw InputError(phrase("the samples are not a list."));
    std::vector<Observation> observations;
    for (const Json& item : *json.as<Json::Array>()) {
        observations.push_back(observationFromJson(item));
        if (const Json* other = item.find("unchanged"))
            observations.back().unchanged =
                std::make_shared<const Observation>(observationFromJson(*other));
    }
    return observations;
}

CsvTable seriesTable(const Series& series, const std::vector<Observation>& observations)
{
    std::map<double, Observation> byTime;
    for (const Observation& observation : observations)
        byTime[observation.sample.time] = observation;
    for (const Sample& sample : series.samples)
        byTime[sample.time].sample = sample;

    const std::vector<std::string_view> names = quantityNames();
    CsvTable table{.columns = {names.begin(), names.end()}};
    for (const auto& [time, observation] : byTime) {
        std::vector<double>& row = table.rows.emplace_back();
        for (const std::string_view name : names)
            row.push_back(quantityNamed(observation, name).value_or(NAN));
    }
    return table;
}

} // namespace pfc
