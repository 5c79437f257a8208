#include "core/theory/one_mode.h"
#include "core/theory/unit_cell.h"
#include "ui/plots/charts.h"

#include <QCoreApplication>

#include <algorithm>

namespace pfc {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(StressStrainChart)
};

constexpr double percent = 100;
constexpr double stressUnit = 1e3;

/// The slope that a perfect crystal would have in this mode of loading.
std::optional<double> perfectModulus(const PlotInput& input)
{
    const Model& model = input.snapshot.model;
    if (model.kind != ModelKind::Triangular)
        return std::nullopt;
    if (input.oneDimensional())
        return one_mode::stripeModulus(model.r, model.psi0);
    const std::optional<RelaxedCrystal> crystal = relaxedCrystal(model.r, model.psi0);
    if (!crystal)
        return std::nullopt;
    const LoadingMode mode = input.snapshot.loading.mode;
    if (mode == LoadingMode::Shear)
        return crystal->c44;
    return mode == LoadingMode::Biaxial ? crystal->c11 + crystal->c12 : crystal->youngsModulus();
}

/// The curve from the last moment without strain on.
QList<QPointF> curveOf(std::span<const Sample> samples, double since)
{
    QList<QPointF> points;
    bool strained = false;
    for (const Sample& sample : samples) {
        if (sample.time < since)
            continue;
        strained = strained || sample.strain != 0;
        if (!strained)
            points.clear();
        points << QPointF(percent * sample.strain, stressUnit * sample.stress);
    }
    return strained ? points : QList<QPointF>();
}

} // namespace

ChartData stressStrainChart(const PlotInput& input)
{
    ChartData chart{.x = {Text::tr("strain (%)")}, .y = {Text::tr("stress × 1000")}};
    if (input.model.kind == ModelKind::Uniform) {
        chart.message = Text::tr("This plot does not apply: the model has no lattice to strain.");
        return chart;
    }
    const Sample& now = input.snapshot.sample;
    const bool annealing = input.snapshot.loading.mode == LoadingMode::Free;
    const QList<QPointF> earlier = curveOf(input.earlier.samples, input.loadingSince);
    QList<QPointF> curve =
        annealing ? QList<QPointF>() : curveOf(input.now.samples, input.loadingSince);
    if (curve.empty() && (earlier.empty() || annealing)) {
        chart.x.low = chart.y.low = 0;
        chart.message = annealing ? Text::tr("The box is relaxing to zero stress.")
                                  : Text::tr("Raise the strain rate to pull on the crystal.");
        return chart;
    }
    const QPointF here(percent * now.strain, stressUnit * now.stress);
    curve << here;
    chart.curves = {
        {Text::tr("earlier run"), earlier, Mark::Faded}, {{}, curve}, {{}, {here}, Mark::Points}};

    if (const std::optional<double> modulus = perfectModulus(input); modulus && *modulus > 0) {
        // As far as the curves reach in strain, but not so far that it dwarfs them in stress.
        const QPointF start = curve.front();
        const QRectF reach = QPolygonF(curve + earlier).boundingRect().translated(-start);
        const double slope = *modulus * stressUnit / percent;
        const double low = std::max(reach.left(), 1.3 * std::min(reach.top(), 0.0) / slope);
        const double high = std::min(reach.right(), 1.3 * std::max(reach.bottom(), 0.0) / slope);
        Curve line{Text::tr("perfect crystal"), {}, Mark::Dashed, 1};
        for (int k = 0; k <= 8; ++k)
            line.points << start + std::lerp(low, high, k / 8.0) * QPointF(1, slope);
        chart.curves.prepend(line);
    }
    return chart;
}

} // namespace pfc
