#include "ui/exports/study_figures.h"

#include "ui/charts/chart_export.h"

#include <algorithm>

namespace pfc {
namespace {

/// An axis starts at zero if its values reach down to about there.
Axis axisOf(const Figure& figure, const std::string& label, bool log, double Point::* coordinate)
{
    std::vector<double> values;
    for (const Trace& trace : figure.traces) {
        for (const Point& point : trace.points)
            values.push_back(point.*coordinate);
    }
    Axis axis{QString::fromStdString(label), log};
    if (!log && !values.empty()) {
        const auto [low, high] = std::ranges::minmax(values);
        if (low >= -0.01 * high && low < 0.2 * high)
            axis.low = std::min(low, 0.0);
    }
    return axis;
}

} // namespace

ChartData chartOf(const Figure& figure)
{
    ChartData chart{.title = QString::fromStdString(figure.title),
                    .x = axisOf(figure, figure.xLabel, figure.logX, &Point::x),
                    .y = axisOf(figure, figure.yLabel, figure.logY, &Point::y)};
    chart.x.column = QString::fromStdString(figure.xColumn);
    chart.y.column = QString::fromStdString(figure.yColumn);
    for (const Trace& trace : figure.traces) {
        Curve curve{.name = QString::fromStdString(trace.label),
                    .mark = trace.style == TraceStyle::Line     ? Mark::Line
                            : trace.style == TraceStyle::Dashed ? Mark::Dashed
                                                                : Mark::Points,
                    .colour = trace.colour,
                    .errors = {trace.errors.begin(), trace.errors.end()},
                    .key = QString::fromStdString(trace.key)};
        for (const Point& point : trace.points)
            curve.points.append({point.x, point.y});
        if (trace.style == TraceStyle::LinePoints)
            chart.curves.append({.points = curve.points, .colour = curve.colour});
        chart.curves.append(curve);
    }
    return chart;
}

std::vector<ResultFolder::File> filesOfChart(const ChartData& chart, const std::string& name)
{
    std::vector<ResultFolder::File> files;
    for (const char* ending : {".png", ".pdf", ".csv"})
        files.push_back({QString::fromStdString(name + ending),
                         [chart](const QString& path) { exportChart(chart, path); }});
    return files;
}

std::vector<ResultFolder::File> filesOfReport(const Report& report)
{
    std::vector<ResultFolder::File> files;
    for (const Figure& figure : report.figures)
        std::ranges::move(filesOfChart(chartOf(figure), figure.name), std::back_inserter(files));
    std::ranges::move(StudyFolder::filesOf(report), std::back_inserter(files));
    return files;
}

} // namespace pfc
