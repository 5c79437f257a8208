#pragma once

#include "core/analysis/measures.h"
#include "core/io/csv.h"
#include "core/io/json.h"
#include "core/scene/sample.h"

// What is known of a run over time: the columns of series.csv.
namespace pfc {

struct Observation {
    Sample sample;
    Measures measures; ///< all absent where the field was not analysed
};

/// The sample's, from "time" on, then the measures', and then the loads.
std::vector<std::string_view> quantityNames();
/// Absent if the quantity is, or if none has this name.
std::optional<double> quantityNamed(const Observation& observation, std::string_view name);

/// The quantities that exist, by name.
Json toJson(const Observation& observation);
Json toJson(const std::vector<Observation>& observations);
/// Throws InputError.
std::vector<Observation> observationsFromJson(const Json& json);

/// A row for each sample and for each observation, in order of time.
CsvTable seriesTable(const Series& series, const std::vector<Observation>& observations);

} // namespace pfc
