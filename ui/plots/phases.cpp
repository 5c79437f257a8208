#include "core/base/memo.h"
#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"
#include "ui/plots/mixture.h"

#include <QCoreApplication>
#include <QLineF>

#include <algorithm>

namespace pfc {
namespace {

/// The values of side · ψ₀ at which the regions meet at one r.
struct Row {
    double r = 0;
    std::vector<double> edges; ///< the centre, the ends of each tie line, and far away
    TieLine oneMode;
    double spinodal = 0;
};

Row rowAt(double r, const Phases& phases)
{
    const double centre = phases.side * phases.centre;
    Row row{r,
            {centre},
            phases.oneModeTies ? phases.oneModeTies(r).back() : TieLine{},
            phases.spinodal(r)};
    for (const TieLine& tie : phases.ties(r))
        row.edges.insert(row.edges.end(), {std::max(tie.low, centre), std::max(tie.high, centre)});
    row.edges.push_back(50);
    return row;
}

/// From the top of the window down. The last answers are kept, since the window seldom moves.
std::vector<Row> rowsIn(const QRectF& window, const PhasesPtr& phases)
{
    static Memo<std::tuple<QRectF, PhasesPtr, double>, std::vector<Row>> known(2);
    // Theory may have been refined.
    return known.get({window, phases, phases->ties(-0.25).back().low}, [&] {
        const int count = phases->known ? 160 : 64;
        std::vector<Row> rows;
        for (int k = 0; k <= count; ++k) {
            const double share = static_cast<double>(k) / count;
            // The boundaries of a built-in model go as √−r.
            const double root = std::lerp(std::sqrt(std::max(-window.bottom(), 0.0)),
                                          std::sqrt(std::max(-window.top(), 0.0)), share);
            rows.push_back(rowAt(phases->known
                                     ? std::clamp(std::lerp(window.bottom(), window.top(), share),
                                                  phases->known->lowest, phases->known->highest)
                                     : -root * root,
                                 *phases));
        }
        return rows;
    });
}

template <class Density>
QList<QPointF> along(const std::vector<Row>& rows, double sign, const Density& density)
{
    QList<QPointF> points;
    for (const Row& row : rows)
        points << QPointF(sign * density(row), row.r);
    return points;
}

/// Whether the tie line is long enough on the chart to carry its labels.
bool showsLever(const PlotInput& input)
{
    const std::optional<TieLine> tie = input.tie();
    return tie && std::abs(tie->high - tie->low) > 0.25 * input.phaseWindow.width();
}

/// Names a region low in the window, where it is widest. A narrow band has its name along it.
void nameRegion(ChartData& chart, const std::vector<Row>& rows, const QRectF& window, double sign,
                std::size_t region, const Phases::Region& look)
{
    const QString name = textOf(look.name);
    const auto span = [&](double share) {
        const double r = std::lerp(window.bottom(), window.top(), share);
        const Row& row = *std::ranges::min_element(
            rows, {}, [r](const Row& each) { return std::abs(each.r - r); });
        const auto visible = [&](std::size_t edge) {
            return std::clamp(sign * row.edges[edge], window.left(), window.right());
        };
        return QLineF(visible(region), row.r, visible(region + 1), row.r);
    };
    const QLineF across = span(look.labelDepth);
    const double share = across.length() / window.width();
    if (share > 0.021 * static_cast<double>(name.size()))
        chart.notes << Note{name, across.center()};
    else if (share > (region % 2 == 0 ? 0.02 : 0.045))
        chart.notes << Note{name, across.center(),
                            span(look.labelDepth + (sign > 0 ? 0.1 : -0.1)).center()};
}

void addPhases(ChartData& chart, const PlotInput& input, const QRectF& window, double sign)
{
    const PhasesPtr own = input.phases();
    const bool ownSide = sign == own->sideOf(input.model);
    const PhasesPtr shown = ownSide || !own->opposite ? own : PhasesPtr(own, own->opposite);
    const Phases& phases = *shown;
    const std::vector<Row> rows = rowsIn(window, shown);
    for (std::size_t region = 0; region < phases.regions.size(); ++region) {
        const Phases::Region& look = phases.regions[region];
        if (region + 1 < phases.regions.size()) {
            QPolygonF outline =
                along(rows, sign, [=](const Row& row) { return row.edges[region]; });
            std::ranges::reverse(outline);
            outline << along(rows, sign, [=](const Row& row) { return row.edges[region + 1]; });
            chart.areas << Area{textOf(look.name), outline, look.colour, region % 2 == 1};
        }
        // The lever has its own labels, and a name would answer a question.
        if ((ownSide || region > 0) && !input.predicting && (region % 2 == 0 || !showsLever(input)))
            nameRegion(chart, rows, window, sign, region, look);
    }
    std::vector<Row> unstable = rows;
    while (unstable.size() > 1 && unstable[1].spinodal <= unstable[1].edges.front())
        unstable.erase(unstable.begin());
    chart.curves << Curve{ownSide ? PlotText::tr("spinodal") : QString(),
                          along(unstable, sign, [](const Row& row) { return row.spinodal; }),
                          Mark::Dashed, -1};
    if (!phases.oneModeTies || showsLever(input) || input.table || input.simple)
        return;
    chart.curves << Curve{ownSide ? PlotText::tr("approximate theory") : QString(),
                          along(rows, sign, [](const Row& row) { return row.oneMode.low; }),
                          Mark::Dotted, 3}
                 << Curve{{},
                          along(rows, sign, [](const Row& row) { return row.oneMode.high; }),
                          Mark::Dotted,
                          3};
}

void addMeasuredDensities(ChartData& chart, const PlotInput& input, bool labelled)
{
    const Measures measures = input.analysis ? input.analysis->measures : Measures{};
    if (!measures.solidDensity || !measures.liquidDensity)
        return;
    const double r = input.model.r;
    const double line = 0.07 * input.phaseWindow.height();
    const auto mark = [&](const QString& name, double density, int colour, double lines) {
        chart.curves << Curve{labelled ? QString() : name, {{density, r}}, Mark::Points, colour};
        if (labelled) {
            chart.notes << Note{name + u' ' + numberText(density, 3), {density, r + lines * line}};
            chart.curves << Curve{
                {}, {{density, r}, {density, r + 0.75 * lines * line}}, Mark::Dotted, colour};
        }
    };
    mark(PlotText::tr("solid now"), *measures.solidDensity, 1, -2.2);
    mark(PlotText::tr("liquid now"), *measures.liquidDensity, 0, 2.2);
}

void addCoexistence(ChartData& chart, const PlotInput& input)
{
    const double r = input.model.r;
    const double psi0 = input.model.psi0;
    const PhaseState phase = input.phases()->at(input.model);
    const std::optional<TieLine>& tie = phase.tie;
    if (!tie)
        return;
    const bool labelled =
        showsLever(input) && phase.region + 2 == input.phases()->regions.size() && !input.table;
    // Each arm is as long as the share of the phase at the other end, and has that phase's colour.
    // An arm that left the window would not be drawn at all.
    const auto inSight = [&](double density) {
        return std::max(input.phaseWindow.left(), std::min(density, input.phaseWindow.right()));
    };
    if (!input.predicting)
        chart.curves << Curve{{}, {{inSight(tie->low), r}, {psi0, r}}, Mark::Line, 0}
                     << Curve{{}, {{psi0, r}, {inSight(tie->high), r}}, Mark::Line, 1};
    if (labelled && !input.predicting) {
        const double line = 0.07 * input.phaseWindow.height();
        const int solid = qRound(100 * phase.solidFraction);
        chart.notes << Note{PlotText::tr("%1% solid").arg(solid),
                            {(psi0 + tie->high) / 2, r + line}}
                    << Note{PlotText::tr("%1% liquid").arg(100 - solid),
                            {(psi0 + tie->low) / 2, r - line}};
    }
    addMeasuredDensities(chart, input, labelled);
}

/// Where two phases were measured they mark the two sides of the band.
void addNotebook(ChartData& chart, const PlotInput& input)
{
    Curve curve{PlotText::tr("notebook"), {}, Mark::Points, 2};
    for (const auto& [sample, measures, areas, unchanged] : input.notebook) {
        if (measures.solidDensity && measures.liquidDensity)
            curve.points << QPointF(*measures.solidDensity, sample.r)
                         << QPointF(*measures.liquidDensity, sample.r);
        else
            curve.points << QPointF(sample.psi0, sample.r);
    }
    if (!curve.points.empty())
        chart.curves << curve;
}

ChartData phaseChart(const PlotInput& input)
{
    if (hasMixture(input.model, input.snapshot.grid))
        return mixtureChart(input);
    const QRectF& window = input.phaseWindow;
    ChartData chart{.x = {PlotText::tr("mean density ψ₀"), false, window.left(), window.right()},
                    .y = {PlotText::tr("temperature r"), false, window.top(), window.bottom()}};
    const QPointF here(input.model.psi0, input.model.r);
    Curve path{{}, {}, Mark::Faded, -1};
    for (const Sample& sample : input.now.samples)
        path.points << QPointF(sample.psi0, sample.r);
    path.points << here;
    path.points.erase(std::unique(path.points.begin(), path.points.end()), path.points.end());
    chart.curves << path; // first, so that it hides nothing
    if (input.phases()) {
        for (const double sign : {1, -1})
            addPhases(chart, input, window, sign);
        addCoexistence(chart, input);
    } else {
        chart.message = input.whyNoPhases();
    }
    addNotebook(chart, input);
    // Measured points need the legend's room more than the lines and marks that are always there.
    for (Curve& curve : chart.curves)
        if (input.table && curve.name != PlotText::tr("notebook"))
            curve.name.clear();
    chart.curves << Curve{{}, {here}, Mark::Ring};
    return chart;
}

const Registration<PlotKind> phaseDiagramPlot({
    .name = "phase-diagram",
    .rank = 5,
    .title = words("Phase diagram"),
    .help = words("The stable phase for each ψ₀ and r, or in an alloy for each c₀ and r. Where it "
                  "is hatched, two phases coexist, with the densities at the ends of the line "
                  "through the ring. The marks are what is measured in the box."),
    .chart = phaseChart,
});

} // namespace
} // namespace pfc
