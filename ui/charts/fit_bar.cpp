#include "ui/charts/fit_bar.h"

#include "core/theory/slope_fit.h"
#include "ui/charts/chart_widget.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMouseEvent>

namespace pfc {
namespace {

/// To the second digit of the error.
QString withError(double value, double error)
{
    const double digits =
        std::floor(std::log10(std::abs(value))) - std::floor(std::log10(error)) + 2;
    return numberText(value,
                      std::isnan(digits) ? 2 : static_cast<int>(std::clamp(digits, 1.0, 5.0))) +
           " ± " + numberText(error, 2);
}

/// The measured curve that passes nearest to a pixel, or −1.
qsizetype curveNear(QPointF pixel, const ChartData& data, const ChartLayout& layout)
{
    qsizetype nearest = -1;
    double least = HUGE_VAL;
    for (qsizetype n = 0; n < data.curves.size(); ++n) {
        const Curve& curve = data.curves[n];
        const bool isMeasured =
            curve.mark == Mark::Line || curve.mark == Mark::Points || curve.mark == Mark::Bars;
        for (const QPointF point :
             isMeasured&& curve.points.size() > 2 ? curve.points : QList<QPointF>())
            if (const double distance = QLineF(layout.toPixel(point), pixel).length();
                distance < least) {
                least = distance;
                nearest = n;
            }
    }
    return nearest;
}

} // namespace

FitBar::FitBar(ChartWidget& chart, bool offersNotebook) : chart_(chart), kind_(new QComboBox)
{
    kind_->setObjectName("fit.kind");
    kind_->setAccessibleName(tr("Kind of fit"));
    kind_->addItems({tr("Fit a line"), tr("Fit a power law")});
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(kind_, 1);
    const auto addButton = [&](const char* name, const QString& text, const auto& act) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setAccessibleName(text);
        row->addWidget(button);
        connect(button, &QToolButton::clicked, this, act);
    };
    if (offersNotebook)
        addButton("fit.record", tr("To Notebook"), [this] {
            const ChartData& shown = chart_.data();
            if (!shown.curves.empty() && shown.curves.back().colour == -1)
                Q_EMIT recorded(tr("%1 against %2, from %3 to %4: %5")
                                    .arg(shown.y.label, shown.x.label,
                                         numberText(shown.curves.back().points.front().x(), 4),
                                         numberText(shown.curves.back().points.back().x(), 4),
                                         shown.curves.back().name));
        });
    addButton("fit.remove", tr("Remove"), [this] { clear(); });
    connect(kind_, &QComboBox::activated, this, &FitBar::changed);
    chart.viewport()->installEventFilter(this);
    hide();
}

void FitBar::clear()
{
    hide();
    if (std::exchange(curve_, -1) >= 0)
        Q_EMIT changed();
}

ChartData FitBar::withFit(ChartData chart) const
{
    if (curve_ < 0 || curve_ >= chart.curves.size())
        return chart;
    std::vector<Point> points;
    for (const QPointF point : chart.curves[curve_].points)
        points.push_back({point.x(), point.y()});
    const bool isPowerLaw = kind_->currentIndex() == 1;
    const std::optional<SlopeFit> fit = fitSlope(points, from_, to_, isPowerLaw);
    if (!fit) {
        chart.caption = isPowerLaw ? tr("A power law needs three positive points in the range.")
                                   : tr("A line needs three points in the range.");
        return chart;
    }
    Curve line{
        (isPowerLaw ? tr("exponent %1") : tr("slope %1")).arg(withError(fit->slope, fit->error)),
        {},
        Mark::Dashed,
        -1};
    const Scale along{fit->from, fit->to, chart.x.log && fit->from > 0};
    for (int step = 0; step <= 24; ++step)
        line.points << QPointF(along.value(step / 24.0), (*fit)(along.value(step / 24.0)));
    chart.curves << line;
    chart.caption =
        (chart.caption + u' ' +
         tr("The fit's error is that of this one curve. Another seed may differ by more."))
            .trimmed();
    return chart;
}

void FitBar::dragTo(QPointF at)
{
    const ChartLayout& layout = chart_.chartLayout();
    if (!hasMoved_) {
        if (std::abs(at.x() - pressed_->x()) < 8)
            return;
        hasMoved_ = true;
        if (curve_ < 0)
            kind_->setCurrentIndex(layout.x.log && layout.y.log ? 1 : 0);
        curve_ = curveNear(*pressed_, chart_.data(), layout);
    }
    std::tie(from_, to_) = std::minmax({layout.toValue(*pressed_).x(), layout.toValue(at).x()});
    Q_EMIT changed();
}

bool FitBar::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (!mouse || !listening_)
        return false;
    if (event->type() == QEvent::MouseButtonPress && mouse->button() == Qt::LeftButton) {
        pressed_ = mouse->position();
        hasMoved_ = false;
        return true;
    }
    if (!pressed_)
        return false;
    dragTo(mouse->position());
    if (event->type() == QEvent::MouseButtonRelease) {
        pressed_.reset();
        setVisible(curve_ >= 0); // only now, since it takes room from the chart
        if (!hasMoved_)
            Q_EMIT clicked(mouse->position());
    }
    return true;
}

} // namespace pfc
