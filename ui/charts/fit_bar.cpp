#include "ui/charts/fit_bar.h"

#include "ui/charts/chart_fit.h"
#include "ui/charts/chart_widget.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMouseEvent>

namespace pfc {
namespace {

/// The measured curve that passes nearest to a pixel, or −1.
int curveNear(QPointF pixel, const ChartData& data, const ChartLayout& layout)
{
    int nearest = -1;
    double least = HUGE_VAL;
    const QList<const Curve*> curves = measuredCurves(data);
    for (int n = 0; n < curves.size(); ++n) {
        for (const QPointF point :
             curves[n]->points.size() > 2 ? curves[n]->points : QList<QPointF>())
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
            if (const Curve* line = fitIn(shown))
                Q_EMIT recorded(tr("%1 against %2, from %3 to %4: %5")
                                    .arg(shown.y.label, shown.x.label,
                                         numberText(line->points.front().x(), 4),
                                         numberText(line->points.back().x(), 4), line->name));
        });
    addButton("fit.remove", tr("Remove"), [this] { clear(); });
    connect(kind_, &QComboBox::activated, this, [this](int index) {
        if (fit_)
            fit_->powerLaw = index == 1;
        Q_EMIT changed();
    });
    chart.viewport()->installEventFilter(this);
    hide();
}

void FitBar::clear()
{
    hide();
    if (std::exchange(fit_, std::nullopt))
        Q_EMIT changed();
}

void FitBar::setFit(const std::optional<PlotFit>& fit)
{
    if (pressed_)
        return;
    fit_ = fit;
    kind_->setCurrentIndex(fit && fit->powerLaw ? 1 : 0);
    setVisible(fit.has_value());
}

void FitBar::dragTo(QPointF at)
{
    const ChartLayout& layout = chart_.chartLayout();
    if (!hasMoved_) {
        if (std::abs(at.x() - pressed_->x()) < 8)
            return;
        hasMoved_ = true;
        if (!fit_)
            kind_->setCurrentIndex(layout.x.log && layout.y.log ? 1 : 0);
        const int curve = curveNear(*pressed_, chart_.data(), layout);
        fit_ = curve < 0
                   ? std::nullopt
                   : std::optional(PlotFit{.powerLaw = kind_->currentIndex() == 1, .curve = curve});
    }
    const auto valueAt = [&](QPointF pixel) {
        return std::clamp(layout.toValue(pixel).x(), layout.x.low, layout.x.high);
    };
    if (fit_)
        std::tie(fit_->from, fit_->to) = std::minmax({valueAt(*pressed_), valueAt(at)});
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
        setVisible(fit_.has_value()); // only now, since it takes room from the chart
        if (!hasMoved_)
            Q_EMIT clicked(mouse->position());
    }
    return true;
}

} // namespace pfc
