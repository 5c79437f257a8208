#include "core/analysis/curves.h"
#include "core/base/errors.h"
#include "core/base/memo.h"
#include "core/scene/names.h"
#include "core/simulation/perfect_crystal.h"
#include "ui/charts/plot.h"
#include "ui/controls/widgets.h"

#include <QCoreApplication>

#include <algorithm>

namespace pfc {
namespace {

constexpr double percent = 100;
constexpr double stressUnit = 1e3;

/// The time that a painted crystal's amplitudes, and the free side of the box, take to settle.
constexpr double settling = 20;

/// It is kept while the material stays the same, since a chart is made many times a second.
std::vector<Point> perfectCurve(const PlotInput& input, double reach)
{
    Model model = input.snapshot.model;
    model.r = std::round(model.r * 1e3) / 1e3;
    model.psi0 = std::round(model.psi0 * 1e3) / 1e3;
    if (const auto& check = model.kind->check)
        try {
            check(model);
        } catch (const InputError&) {
            model = input.snapshot.model;
        } // rounding has taken it too far
    const std::tuple key(model, input.snapshot.grid, input.snapshot.loading.mode,
                         std::ceil(reach / 0.05) * 0.05);
    static Memo<std::remove_const_t<decltype(key)>, std::vector<Point>> known(4);
    return known.get(key, [&] { return std::apply(perfectCrystalCurve, key); });
}

/// The samples from the last moment without strain on.
std::span<const Sample> pullOf(std::span<const Sample> samples, double since)
{
    const auto first =
        std::ranges::find_if(samples, [=](const Sample& s) { return s.time >= since; });
    const auto strained =
        std::find_if(first, samples.end(), [](const Sample& s) { return s.strain != 0; });
    return {strained == first || strained == samples.end() ? strained : strained - 1,
            samples.end()};
}

/// The perfect crystal's curve, moved along the strain so that it has the sample's stress once that
/// has relaxed: the crystal may have been strained before the pull began.
QList<QPointF> perfectLine(const PlotInput& input, std::span<const Sample> pull,
                           double Sample::* value, const QRectF& room)
{
    const auto relaxed = std::ranges::find_if(pull, [&](const Sample& sample) {
        return sample.time >= pull.front().time + settling || std::abs(sample.strain) > 0.015;
    });
    const Sample& anchor = relaxed == pull.end() ? input.snapshot.sample : *relaxed;
    const double reach = std::max(std::abs(room.left()), std::abs(room.right())) / percent;
    const std::vector<Point> curve = perfectCurve(input, std::min(reach + 0.15, 0.4));
    // What is still left of the stress on the free side adds a third of itself.
    const LoadingMode mode = input.snapshot.loading.mode;
    const bool uniaxial =
        mode == LoadingMode::X || mode == LoadingMode::Y || mode == LoadingMode::Z;
    const double sideways =
        uniaxial ? anchor.stressXX + anchor.stressYY + anchor.stressZZ - anchor.stress : 0;
    const double stress = anchor.*value - sideways / 3;
    const auto above = std::ranges::upper_bound(curve, stress, {}, &Point::y);
    if (above == curve.begin() || above == curve.end())
        return {};
    const Point below = *(above - 1);
    const double own = std::lerp(below.x, above->x, (stress - below.y) / (above->y - below.y));
    const bool adds = mode == LoadingMode::Shear;

    // As far as the curves reach in strain, but not so far that it dwarfs them in stress.
    const double spare = 0.3 * room.height();
    QList<QPointF> line;
    for (std::size_t k = 0; k + 1 < curve.size(); ++k)
        for (int part = 0; part < 8; ++part) {
            const Point p = curve[k] + part / 8.0 * (curve[k + 1] - curve[k]);
            const double strain =
                adds ? p.x - own + anchor.strain : (1 + p.x) / (1 + own) * (1 + anchor.strain) - 1;
            const QPointF point(percent * strain, stressUnit * p.y);
            if (room.adjusted(0, -spare, 0, spare).contains(point))
                line << point;
        }
    return line;
}

ChartData stressStrainChart(const PlotInput& input)
{
    ChartData chart{.x = {PlotText::tr("strain (%)")},
                    .y = {PlotText::tr("%1 × 1000").arg(textOf(pullAxis(false).label))}};
    if (!input.model.hasAtoms()) {
        chart.message =
            PlotText::tr("This plot does not apply: the model has no lattice to strain.");
        return chart;
    }
    const Sample& now = input.snapshot.sample;
    const LoadingMode mode = input.snapshot.loading.mode;
    if (mode == LoadingMode::X || mode == LoadingMode::Y || mode == LoadingMode::Z)
        chart.x.label = PlotText::tr("strain along %1 (%)").arg(QString::fromUtf8(nameOf(mode)));
    const bool annealing = mode == LoadingMode::Free;
    const std::span<const Sample> pull = pullOf(input.now.samples, input.loadingSince);
    const std::span<const Sample> earlierPull = pullOf(input.earlier.samples, input.loadingSince);
    if (annealing || (pull.empty() && earlierPull.empty())) {
        chart.x.low = chart.y.low = 0;
        chart.message = annealing ? PlotText::tr("The box is relaxing to zero stress.")
                                  : PlotText::tr("Raise the strain rate to pull on the crystal.");
        return chart;
    }

    const PullAxis axis = pullAxis(now.readsLoad == 1);
    chart.y.label = PlotText::tr("%1 × 1000").arg(textOf(axis.label));
    chart.x.quantity = "strain";
    chart.x.factor = percent;
    chart.y.quantity = axis.quantity;
    chart.y.factor = stressUnit;
    const auto value = axis.value;
    const auto pointOf = [=](const Sample& sample) {
        return QPointF(percent * sample.strain, stressUnit * sample.*value);
    };
    const auto pointsOf = [&](std::span<const Sample> samples, double until) {
        QList<QPointF> points;
        for (const Sample& sample : samples)
            if (sample.time >= paintSettles && sample.time < until && std::isfinite(sample.*value))
                points << pointOf(sample);
        return points;
    };
    const QList<QPointF> earlier = pointsOf(earlierPull, 1e300);
    const QList<QPointF> curve = pointsOf(pull, now.time) << pointOf(now);
    chart.curves = {{PlotText::tr("earlier run"), earlier, Mark::Faded},
                    {{}, curve},
                    {{}, {pointOf(now)}, Mark::Points}};
    if (const QList<QPointF> line =
            perfectLine(input, pull, value, QPolygonF(curve + earlier).boundingRect());
        !line.empty() && !input.predicting)
        chart.curves.prepend({PlotText::tr("perfect crystal"), line, Mark::Dashed, 1});
    return chart;
}

const Registration<PlotKind> stressStrainPlot({
    .name = "stress-strain",
    .rank = 0,
    .title = words("Stress and strain"),
    .help = words(
        "The stress of the box against its strain. The dashed line is a perfect crystal; the "
        "curve leaves it as defects move. With a notch or a liquid it shows the load: the "
        "stress less the liquid's pressure, which is zero once the sample has parted."),
    .chart = stressStrainChart,
    .offersZero = true,
});

} // namespace
} // namespace pfc
