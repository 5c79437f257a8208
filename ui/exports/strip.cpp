#include "ui/exports/strip.h"

#include "core/analysis/observer.h"
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/io/runs/series.h"
#include "core/io/text.h"
#include "core/scene/properties.h"
#include "ui/exports/run_charts.h"

#include <QRegularExpression>

namespace pfc {

namespace {

/// A line through fewer would pass for a smooth curve.
constexpr int fewestMeasures = 10;

} // namespace

std::vector<double> parseTimes(const std::string& text)
{
    std::vector<double> times;
    for (const QString& word :
         QString::fromStdString(text).split(QRegularExpression(R"([,;\s]+)"), Qt::SkipEmptyParts)) {
        const double time = parseNumber(word.toStdString()).value_or(-1);
        if (time < 0 || time > limits::time || (!times.empty() && time <= times.back()))
            throw InputError(phrase("times: %1 is not a time after the one before it.",
                                    {inQuotes(word.toStdString())}));
        times.push_back(time);
    }
    if (times.empty() || times.size() > mostMoments)
        throw InputError(phrase("times: give from 1 to %1, such as 100,400,1600.",
                                {std::to_string(mostMoments)}));
    return times;
}

bool saveStrip(const QString& path, Simulation& simulation, const std::vector<double>& times,
               PictureOptions options, const std::function<bool(double)>& progress,
               std::vector<Observation> observed)
{
    options.moments = static_cast<int>(times.size());
    options.time = options.time || times.size() > 1;
    PictureMaker(options).check(*simulation.snapshot()); // before the run
    keepIdsFor(options, simulation);
    const auto measured = std::ranges::count_if(
        observed, [](const Observation& seen) { return seen.measures != Measures{}; });
    const bool isSparse = simulation.time() > 0 && measured < fewestMeasures;

    std::vector<SnapshotPtr> moments;
    std::vector<AnalysisPtr> analyses;
    // A trail needs looks between the panels.
    const Times between = evenTimes(simulation.time(), times.back(), options.view.trails ? 100 : 0);
    const auto frames = [&](double from) {
        const auto panel = std::ranges::lower_bound(times, from);
        return panel == times.end() ? Simulation::forever : std::min(*panel, between(from));
    };
    const auto take = [&](const Snapshot& snapshot, const Analysis& analysis) {
        if (times[moments.size()] > analysis.time + Simulation::sameTime * (1 + analysis.time))
            return;
        moments.push_back(std::make_shared<const Snapshot>(snapshot));
        analyses.push_back(std::make_shared<const Analysis>(analysis));
    };
    Observer::Plan plan = plottingPlan(options, simulation);
    plan.frames = frames;
    plan.takeFrame = take;
    plan.frameDetail = Detail::Views;
    Observer observer(plan, std::move(observed));
    observer.runTo(simulation, times.back(),
                   [&] { return progress(simulation.time() / times.back()); });
    if (moments.size() < times.size())
        return false;
    options.charts = [&, charts = chartsOfRun(simulation, observer.observations(), options.view)](
                         const Plot& plot, const Snapshot& snapshot, const Analysis& analysis) {
        ChartData chart = charts(plot, snapshot, analysis);
        if (isSparse && chart.x.quantity == "time" &&
            std::ranges::count(measureColumns, chart.y.quantity, &MeasureColumn::name) > 0) {
            warn(phrase("This project was measured at only %1 times, so the plot %2 has few "
                        "points. With --restart, the scene runs again and is measured all the way.",
                        {std::to_string(measured), inQuotes(plot.name)}));
            for (const Curve& line : QList(chart.curves))
                if (line.mark == Mark::Line)
                    chart.curves << Curve{{}, line.points, Mark::Points, line.colour};
        }
        return chart;
    };
    PictureMaker(options).save(path, {moments, analyses}, simulation.scene());
    return true;
}

} // namespace pfc
