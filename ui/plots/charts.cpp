#include "ui/plots/charts.h"

#include "core/analysis/fields.h"
#include "ui/plots/phase_boundaries.h"

#include <QCoreApplication>

#include <algorithm>

namespace pfc {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Charts)
};

using Measure = std::optional<double> Measures::*;

QString withUnit(const QString& length, const PlotInput& input)
{
    return input.angstroms ? Text::tr("%1 (Å)").arg(length) : length;
}

QList<QPointF> overTime(std::span<const Observation> observations, Measure measure, double factor,
                        double until)
{
    QList<QPointF> points;
    for (const auto& [sample, measures] : observations)
        if (sample.time <= until && measures.*measure)
            points << QPointF(sample.time, factor * *(measures.*measure));
    return points;
}

void addMeasure(ChartData& chart, const PlotInput& input, Measure measure, double factor,
                const QString& name = {})
{
    const int colour = static_cast<int>(chart.curves.size() / 2);
    // The line goes on from the last observation to the field that is on show.
    const double now = input.analysis ? input.analysis->time : input.snapshot.sample.time;
    QList<QPointF> points = overTime(input.now.observations, measure, factor, now);
    if (input.analysis && input.analysis->measures.*measure) {
        points.removeIf([=](QPointF point) { return point.x() == now; });
        points << QPointF(now, factor * *(input.analysis->measures.*measure));
    }
    chart.curves << Curve{colour == 0 ? Text::tr("earlier run") : QString(),
                          overTime(input.earlier.observations, measure, factor, 1e300), Mark::Faded,
                          colour}
                 << Curve{name, points, Mark::Line, colour};
}

/// `absent` says what the measure needs, and is shown while there is none.
ChartData measureChart(const PlotInput& input, const QString& label, Measure measure, double factor,
                       const QString& absent)
{
    ChartData chart{.x = {.label = Text::tr("time"), .low = 0}, .y = {.label = label, .low = 0}};
    addMeasure(chart, input, measure, factor);
    if (chart.curves.back().points.empty() && input.analysis)
        chart.message = absent;
    return chart;
}

ChartData energyChart(const PlotInput& input)
{
    const auto energies = [](std::span<const Sample> samples, double until) {
        QList<QPointF> points;
        for (const Sample& sample : samples)
            if (sample.time < until)
                points << QPointF(sample.time, sample.freeEnergy);
        return points;
    };
    const Sample& now = input.snapshot.sample;
    QList<QPointF> curve = energies(input.now.samples, now.time);
    return {
        .x = {.label = Text::tr("time"), .low = 0},
        .y = {Text::tr("free energy per area")},
        .curves = {{Text::tr("earlier run"), energies(input.earlier.samples, 1e300), Mark::Faded},
                   {{}, curve << QPointF(now.time, now.freeEnergy)}}};
}

ChartData solidFractionChart(const PlotInput& input)
{
    ChartData chart = measureChart(input, Text::tr("solid (%)"), &Measures::solidFraction, 100,
                                   Text::tr("This model has no solid."));
    chart.y.high = 105;
    if (!hasPhaseDiagram(input.model) || !chart.message.isEmpty() || input.predicting)
        return chart;
    const double lever = 100 * phaseOf(input.model, input.oneDimensional()).solidFraction;
    chart.curves.back().name = Text::tr("measured");
    chart.curves << Curve{
        Text::tr("lever rule"), {{0, lever}, {input.snapshot.sample.time, lever}}, Mark::Dashed, 1};
    return chart;
}

ChartData grainSizeChart(const PlotInput& input)
{
    ChartData chart =
        measureChart(input, withUnit(Text::tr("mean grain size"), input), &Measures::grainSize,
                     input.angstroms.value_or(1), Text::tr("There are no grains."));
    if (input.logLog) {
        chart.x.log = chart.y.log = true;
        chart.x.low.reset();
        chart.y.low.reset();
    }
    return chart;
}

ChartData grainSizesChart(const PlotInput& input)
{
    ChartData chart{.x = {.label = withUnit(Text::tr("grain diameter"), input), .low = 0},
                    .y = {.label = Text::tr("grains"), .low = 0}};
    if (!input.analysis || input.analysis->grains.empty()) {
        chart.message = Text::tr("There are no grains.");
        return chart;
    }
    constexpr int bins = 12;
    const double unit = input.angstroms.value_or(1);
    const double width =
        5 * std::ceil(input.analysis->grains.front().diameter() / (5 * bins) + 1e-9);
    Curve bars{.mark = Mark::Bars};
    for (int bin = 0; bin < bins; ++bin)
        bars.points << QPointF((bin + 0.5) * width * unit, 0);
    for (const Grain& grain : input.analysis->grains)
        bars.points[std::min(bins - 1, static_cast<int>(grain.diameter() / width))].ry() += 1;
    chart.curves << bars;
    return chart;
}

ChartData filmChart(const PlotInput& input)
{
    constexpr double layer = 2 * std::numbers::pi;
    ChartData chart =
        measureChart(input, Text::tr("layers of atoms"), &Measures::filmHeight, 1 / layer,
                     Text::tr("Paint a substrate across the whole box to measure its film."));
    chart.curves.back().name = Text::tr("height");
    addMeasure(chart, input, &Measures::filmWidth, 1 / layer, Text::tr("width (roughness)"));
    return chart;
}

ChartData structureFactorChart(const PlotInput& input)
{
    const double unit = input.angstroms.value_or(1);
    ChartData chart{
        .x = {input.angstroms ? Text::tr("k (1/Å)") : Text::tr("k"), false, 0, 3 / unit},
        .y = {Text::tr("S(k)"), true}};
    if (!input.analysis)
        return chart;
    const Model& model = input.snapshot.model;
    const std::vector<Point>& rings = input.analysis->structureFactor;
    const double peak = rings.empty() ? 0 : std::ranges::max(rings, {}, &Point::y).y;
    const double curvature = 3 * model.psi0 * model.psi0;
    const bool noisyLiquid = model.noise > 0 && model.r + curvature > 0 &&
                             input.analysis->measures.solidFraction.value_or(0) < 0.1;
    Curve measured{noisyLiquid ? Text::tr("measured") : QString()};
    Curve theory{Text::tr("linear theory"), {}, Mark::Dashed, 1};
    for (const auto [k, s] : rings) {
        measured.points << QPointF(k / unit, std::max(s, (noisyLiquid ? 1e-4 : 1e-7) * peak));
        if (noisyLiquid && k <= model.noiseCutoff)
            theory.points << QPointF(k / unit, model.noise / (model.w(k * k) + curvature));
    }
    chart.curves = {measured, theory};
    if (peak < 1e-10)
        return {
            .x = chart.x, .y = chart.y, .message = Text::tr("A uniform field scatters nothing.")};
    return chart;
}

ChartData probeChart(const PlotInput& input)
{
    ChartData chart{.x = {.label = withUnit(Text::tr("distance along the line"), input), .low = 0},
                    .y = {QStringLiteral("ψ")}};
    if (!input.probe) {
        chart.message = Text::tr("Drag a line with the probe tool (P).");
        return chart;
    }
    const Snapshot& snapshot = input.snapshot;
    const auto deformed = [&](Point p) {
        return snapshot.box.position(snapshot.grid.cell(p).x, snapshot.grid.cell(p).y);
    };
    Curve curve;
    for (const auto [distance, psi] :
         lineProbe(snapshot, deformed(input.probe->first), deformed(input.probe->second)))
        curve.points << QPointF(distance * input.angstroms.value_or(1), psi);
    chart.curves << curve;
    return chart;
}

} // namespace

QString plotTitle(Plot plot)
{
    const std::array titles{Text::tr("Stress and strain"), Text::tr("Free energy over time"),
                            Text::tr("Common tangent"),    Text::tr("Phase diagram"),
                            Text::tr("Solid fraction"),    Text::tr("Dislocation count"),
                            Text::tr("Mean grain size"),   Text::tr("Grain sizes"),
                            Text::tr("Crack length"),      Text::tr("Film height and width"),
                            Text::tr("Structure factor"),  Text::tr("Line probe")};
    return titles.at(static_cast<std::size_t>(plot));
}

ChartData chartOf(Plot plot, const PlotInput& input)
{
    const bool needsLattice = plot == Plot::Dislocations || plot == Plot::GrainSize ||
                              plot == Plot::GrainSizes || plot == Plot::CrackLength ||
                              plot == Plot::Film;
    if (needsLattice && (input.oneDimensional() || input.model.kind == ModelKind::Uniform))
        return {.message = Text::tr(
                    "This plot does not apply: the model has no two-dimensional lattice.")};
    switch (plot) {
    case Plot::StressStrain:
        return stressStrainChart(input);
    case Plot::Energy:
        return energyChart(input);
    case Plot::FreeEnergy:
        return freeEnergyChart(input);
    case Plot::PhaseDiagram:
        return phaseChart(input, phaseWindowFor(input.model));
    case Plot::SolidFraction:
        return solidFractionChart(input);
    case Plot::Dislocations:
        return measureChart(input, Text::tr("dislocations"), &Measures::dislocations, 1,
                            Text::tr("There is no triangular crystal."));
    case Plot::GrainSize:
        return grainSizeChart(input);
    case Plot::GrainSizes:
        return grainSizesChart(input);
    case Plot::CrackLength:
        return measureChart(input, withUnit(Text::tr("crack length"), input),
                            &Measures::crackLength, input.angstroms.value_or(1),
                            Text::tr("Cut a notch in a stretched crystal to measure its crack."));
    case Plot::Film:
        return filmChart(input);
    case Plot::StructureFactor:
        return structureFactorChart(input);
    case Plot::Probe:
        break;
    }
    return probeChart(input);
}

} // namespace pfc
