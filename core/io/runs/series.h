#pragma once

#include "core/analysis/measures.h"
#include "core/io/csv.h"
#include "core/io/json.h"
#include "core/scene/sample.h"

// What is known of a run over time: the columns of series.csv.
namespace pfc {

/// In the order of the columns. New ones go at the end, so that a script can count on the others.
std::vector<std::string_view> quantityNames();
/// How many of them version 0.2 had. A table that had more columns after them keeps those in place.
inline constexpr std::size_t quantitiesOfVersion02 = 37;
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
