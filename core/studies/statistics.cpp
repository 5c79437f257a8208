#include "core/studies/statistics.h"

#include "core/theory/least_squares.h"

#include <algorithm>
#include <set>

namespace pfc {
namespace {

Trace withMeans(Trace trace, const std::map<double, std::vector<double>>& groups)
{
    bool scattered = false;
    for (const auto& [x, values] : groups) {
        const Estimate found = estimate(values);
        if (found.samples == 0)
            continue;
        trace.points.push_back({x, found.mean});
        trace.errors.push_back(found.error);
        scattered = scattered || found.samples > 1;
    }
    if (!scattered)
        trace.errors.clear();
    return trace;
}

} // namespace

Estimate estimate(const std::vector<double>& values)
{
    // Welford's running sums.
    int count = 0;
    double mean = 0;
    double squares = 0;
    for (const double value : values) {
        if (!std::isfinite(value))
            continue;
        const double deviation = value - mean;
        mean += deviation / ++count;
        squares += deviation * (value - mean);
    }
    if (count == 0)
        return {};
    return {mean, count > 1 ? std::sqrt(squares / count / (count - 1)) : 0, count};
}

Estimate estimate(const Runs& runs, const std::string& name)
{
    std::vector<double> values;
    values.reserve(runs.size());
    for (const Readings& run : runs)
        values.push_back(run[name]);
    return estimate(values);
}

Runs where(const Runs& runs, const std::string& name, double value)
{
    Runs found;
    std::ranges::copy_if(runs, std::back_inserter(found),
                         [&](const Readings& run) { return run[name] == value; });
    return found;
}

std::vector<double> valuesOf(const Runs& runs, const std::string& name)
{
    std::set<double> values;
    for (const Readings& run : runs) {
        if (std::isfinite(run[name]))
            values.insert(run[name]);
    }
    return {values.begin(), values.end()};
}

Trace meansBy(const Runs& runs, const std::string& x, const std::string& y, Trace look)
{
    std::map<double, std::vector<double>> groups;
    for (const Readings& run : runs) {
        if (std::isfinite(run[x]))
            groups[run[x]].push_back(run[y]);
    }
    return withMeans(std::move(look), groups);
}

Trace meanCurve(const Runs& runs, const std::string& name, Trace look)
{
    std::map<double, std::vector<double>> groups;
    for (const Readings& run : runs) {
        for (const Point& point : run.curve(name))
            groups[point.x].push_back(point.y);
    }
    return withMeans(std::move(look), groups);
}

Trace meanLine(const Runs& runs, const std::string& name, Trace look)
{
    Trace trace = meanCurve(runs, name, std::move(look));
    trace.errors.clear();
    return trace;
}

Graph between(const Graph& curve, double from, double to)
{
    Graph part;
    std::ranges::copy_if(curve, std::back_inserter(part),
                         [=](Point p) { return p.x >= from && p.x <= to; });
    return part;
}

double slopeOf(const Graph& curve)
{
    const std::optional<Line> line = fitLine(curve);
    return line ? line->slope : missing;
}

CsvTable tableOfValues(const Runs& runs, const std::vector<std::string>& columns)
{
    CsvTable table{columns};
    for (const Readings& run : runs) {
        std::vector<double>& row = table.rows.emplace_back();
        for (const std::string& column : columns)
            row.push_back(run[column]);
    }
    return table;
}

CsvTable tableOfCurves(const Runs& runs, const std::vector<std::string>& values,
                       const std::string& x, const std::vector<std::string>& curves)
{
    const CsvTable starts = tableOfValues(runs, values);
    CsvTable table{values};
    table.columns.push_back(x);
    table.columns.insert(table.columns.end(), curves.begin(), curves.end());
    for (std::size_t i = 0; i < runs.size(); ++i) {
        std::map<double, std::vector<double>> byX;
        for (std::size_t c = 0; c < curves.size(); ++c) {
            for (const Point& point : runs[i].curve(curves[c]))
                byX.try_emplace(point.x, curves.size(), missing).first->second[c] = point.y;
        }
        for (const auto& [at, ys] : byX) {
            std::vector<double>& row = table.rows.emplace_back(starts.rows[i]);
            row.push_back(at);
            row.insert(row.end(), ys.begin(), ys.end());
        }
    }
    return table;
}

Json summaryBy(const Runs& runs, const std::string& x, const std::vector<std::string>& names)
{
    Json::Array entries;
    for (const double value : valuesOf(runs, x)) {
        const Runs group = where(runs, x, value);
        Json& entry = entries.emplace_back();
        entry[x] = value;
        for (const std::string& name : names) {
            const Estimate found = estimate(group, name);
            entry[name] = found.mean;
            if (found.samples > 1)
                entry[name + "_error"] = found.error;
        }
    }
    return entries;
}

} // namespace pfc
