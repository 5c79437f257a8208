#include "ui/plots/charts.h"
#include "ui/plots/phase_boundaries.h"

#include <QCoreApplication>
#include <QLineF>

#include <algorithm>

namespace pfc {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(PhaseChart)
};

/// The densities, for ψ₀ > 0, at which the regions meet at one r.
struct Row {
    double r = 0;
    std::array<double, 6> edges{}; ///< 0, the ends of the two tie lines, and far away
    TieLine oneMode;
    double spinodal = 0;
};

Row rowAt(double r, bool oneDimensional)
{
    const double unstable = spinodal(r).value_or(0);
    const TieLine none{unstable, unstable};
    if (oneDimensional) {
        const TieLine tie = oneModeStripeLiquid(r).value_or(none);
        return {r, {0, tie.low, tie.low, tie.low, tie.high, 5}, tie, unstable};
    }
    const TieLine stripes = oneModeStripeTriangular(r).value_or(TieLine{});
    const TieLine rough = oneModeTriangularLiquid(r).value_or(none);
    const TieLine melting = convergedTie(r).value_or(rough);
    return {r, {0, stripes.low, stripes.high, melting.low, melting.high, 5}, rough, unstable};
}

/// From the top of the window down. The last answer is kept, since the window seldom moves.
const std::vector<Row>& rowsIn(const QRectF& window, bool oneDimensional)
{
    static std::vector<Row> rows;
    static std::tuple<QRectF, bool, bool> kept;
    const std::tuple key(window, oneDimensional, convergedTie(-0.25).has_value());
    if (key == kept)
        return rows;
    kept = key;
    rows.clear();
    // The boundaries go as √−r.
    constexpr int count = 64;
    const double first = std::sqrt(std::max(-window.bottom(), 0.0));
    const double last = std::sqrt(std::max(-window.top(), 0.0));
    for (int k = 0; k <= count; ++k)
        rows.push_back(rowAt(-std::pow(std::lerp(first, last, static_cast<double>(k) / count), 2),
                             oneDimensional));
    return rows;
}

template <class Density>
QList<QPointF> along(const std::vector<Row>& rows, double sign, const Density& density)
{
    QList<QPointF> points;
    for (const Row& row : rows)
        points << QPointF(sign * density(row), row.r);
    return points;
}

/// Names a region low in the window, where it is widest. A narrow band has its name along it.
void nameRegion(ChartData& chart, const std::vector<Row>& rows, const QRectF& window, double sign,
                std::size_t region, const QString& name)
{
    const auto span = [&](double share) {
        const double r = std::lerp(window.bottom(), window.top(), share);
        const Row& row = *std::ranges::min_element(
            rows, {}, [r](const Row& each) { return std::abs(each.r - r); });
        const auto visible = [&](std::size_t edge) {
            return std::clamp(sign * row.edges[edge], window.left(), window.right());
        };
        return QLineF(visible(region), row.r, visible(region + 1), row.r);
    };
    constexpr std::array heights{0.84, 0.66, 0.84, 0.8, 0.52};
    const QLineF across = span(heights[region]);
    const double share = across.length() / window.width();
    if (share > 0.021 * static_cast<double>(name.size()))
        chart.notes << Note{name, across.center()};
    else if (share > 0.045)
        chart.notes << Note{name, across.center(),
                            span(heights[region] + (sign > 0 ? 0.1 : -0.1)).center()};
}

void addPhases(ChartData& chart, const PlotInput& input, const QRectF& window, double sign)
{
    const std::vector<Row>& rows = rowsIn(window, input.oneDimensional());
    const std::array names{input.oneDimensional() ? Text::tr("periodic") : Text::tr("stripes"),
                           Text::tr("stripes + crystal"), Text::tr("crystal"),
                           input.oneDimensional() ? Text::tr("coexistence")
                                                  : Text::tr("liquid + crystal"),
                           Text::tr("liquid")};
    constexpr std::array colours{2, -1, 1, 3};
    const bool ownSide = sign * input.model.atomSign() < 0;
    for (std::size_t region = 0; region < names.size(); ++region) {
        if (region < colours.size()) {
            QPolygonF outline =
                along(rows, sign, [=](const Row& row) { return row.edges[region]; });
            std::ranges::reverse(outline);
            outline << along(rows, sign, [=](const Row& row) { return row.edges[region + 1]; });
            chart.areas << Area{names[region], outline, colours[region]};
        }
        if (ownSide || region > 0)
            nameRegion(chart, rows, window, sign, region, names[region]);
    }
    chart.curves << Curve{ownSide ? Text::tr("spinodal") : QString(),
                          along(rows, sign, [](const Row& row) { return row.spinodal; }),
                          Mark::Dashed, -1};
    if (input.oneDimensional())
        return;
    chart.curves << Curve{ownSide ? Text::tr("one-mode") : QString(),
                          along(rows, sign, [](const Row& row) { return row.oneMode.low; }),
                          Mark::Dotted, 3}
                 << Curve{{},
                          along(rows, sign, [](const Row& row) { return row.oneMode.high; }),
                          Mark::Dotted,
                          3};
}

void addCoexistence(ChartData& chart, const PlotInput& input)
{
    const double r = input.model.r;
    const std::optional<TieLine> tie = phaseOf(input.model, input.oneDimensional()).tie;
    if (tie)
        chart.curves << Curve{{}, {{tie->low, r}, {tie->high, r}}, Mark::Line, 4};
    if (!input.analysis)
        return;
    const Measures& measures = input.analysis->measures;
    if (tie && measures.solidDensity && measures.liquidDensity)
        chart.curves << Curve{Text::tr("solid now"), {{*measures.solidDensity, r}}, Mark::Points, 1}
                     << Curve{Text::tr("liquid now"),
                              {{*measures.liquidDensity, r}},
                              Mark::Points,
                              0};
}

} // namespace

ChartData phaseChart(const PlotInput& input, const QRectF& window)
{
    ChartData chart{.x = {Text::tr("mean density ψ₀"), false, window.left(), window.right()},
                    .y = {Text::tr("temperature r"), false, window.top(), window.bottom()}};
    if (hasPhaseDiagram(input.model)) {
        for (const double sign : {1, -1})
            addPhases(chart, input, window, sign);
        addCoexistence(chart, input);
    } else {
        chart.message =
            Text::tr("The phases are drawn only for the triangular model with conserved mass.");
    }
    const QPointF here(input.model.psi0, input.model.r);
    Curve path{{}, {}, Mark::Faded, -1};
    for (const Sample& sample : input.now.samples)
        path.points << QPointF(sample.psi0, sample.r);
    path.points << here;
    path.points.erase(std::unique(path.points.begin(), path.points.end()), path.points.end());
    chart.curves << path << Curve{{}, {here}, Mark::Ring};
    return chart;
}

QRectF phaseWindowFor(const Model& model)
{
    const double depth = std::max(model.r > -0.45 ? 0.55 : 1.15, -1.1 * model.r);
    const double reach = std::max(0.42 + 0.42 * depth, 1.1 * std::abs(model.psi0));
    const bool negative = model.psi0 < -0.02;
    return {QPointF(negative ? -reach : -0.03, -depth),
            QPointF(negative ? 0.03 : reach, std::max(0.06, model.r + 0.06))};
}

} // namespace pfc
