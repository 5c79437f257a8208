#include "ui/lab/study_figures.h"

#include "ui/plots/chart_export.h"

namespace pfc {

ChartData chartOf(const Figure& figure)
{
    ChartData chart{.title = QString::fromStdString(figure.title),
                    .x = {QString::fromStdString(figure.xLabel), figure.logX},
                    .y = {QString::fromStdString(figure.yLabel), figure.logY}};
    for (const Trace& trace : figure.traces) {
        Curve curve{.name = QString::fromStdString(trace.label),
                    .mark = trace.style == TraceStyle::Line     ? Mark::Line
                            : trace.style == TraceStyle::Dashed ? Mark::Dashed
                                                                : Mark::Points,
                    .colour = trace.colour,
                    .errors = {trace.errors.begin(), trace.errors.end()}};
        for (const Point& point : trace.points)
            curve.points.append({point.x, point.y});
        if (trace.style == TraceStyle::LinePoints)
            chart.curves.append({.points = curve.points, .colour = curve.colour});
        chart.curves.append(curve);
    }
    return chart;
}

void saveFigures(const Report& report, const StudyFolder& folder)
{
    for (const Figure& figure : report.figures) {
        for (const char* ending : {".png", ".pdf", ".csv"})
            exportChart(chartOf(figure), folder.file(figure.name + ending));
    }
}

} // namespace pfc
