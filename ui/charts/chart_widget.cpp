#include "ui/charts/chart_widget.h"

#include "ui/charts/chart_marks.h"
#include "ui/controls/number_field.h"
#include "ui/render/ticks.h"
#include "ui/style/theme.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QResizeEvent>

#include <cmath>

namespace pfc {
namespace {

/// Round values in the scale, at most about `most` of them.
std::vector<Tick> ticksOf(const Scale& scale, double most)
{
    std::vector<Tick> ticks;
    if (scale.log && scale.high > 8 * scale.low) {
        const double decades = std::log10(scale.high / scale.low);
        const int stride = static_cast<int>(std::ceil(decades / most));
        for (int power = static_cast<int>(std::floor(std::log10(scale.low)));
             std::pow(10, power) <= scale.high; power += stride)
            for (const int digit : {1, 2, 5})
                if (const double value = digit * std::pow(10, power);
                    (digit == 1 || decades < std::max(1.3, most / 3)) && value >= scale.low &&
                    value <= scale.high)
                    ticks.push_back({scale.fraction(value), numberText(value, 5)});
        return ticks;
    }
    const double step = roundBelow(2.3 * (scale.high - scale.low) / most);
    const bool extreme = step < 2e-5 || step >= 1e6;
    for (auto k = static_cast<long>(std::ceil(scale.low / step - 1e-6));
         k * step <= scale.high + 1e-6 * step; ++k)
        if (k > 0 || !scale.log)
            ticks.push_back({scale.fraction(k * step),
                             extreme ? numberText(k * step) : tickText(k * step, step)});
    return ticks;
}

/// Leaves out every other tick until no two labels touch, along an axis of this length.
std::vector<Tick> thinned(std::vector<Tick> ticks, const QFontMetricsF& metrics, double length)
{
    const auto touch = [&](const Tick& a, const Tick& b) {
        return 2 * length * (b.fraction - a.fraction) <
               metrics.horizontalAdvance(a.text + u' ' + b.text);
    };
    while (std::ranges::adjacent_find(ticks, touch) != ticks.end()) {
        for (std::size_t k = 1; 2 * k < ticks.size(); ++k)
            ticks[k] = ticks[2 * k];
        ticks.resize((ticks.size() + 1) / 2);
    }
    return ticks;
}

/// The points in the plot, as fractions of it. Those too near the last add nothing but cost.
QList<QPointF> visiblePath(const Curve& curve, const ChartLayout& layout)
{
    QList<QPointF> path;
    const QPointF nearest(1.5 / layout.area.width(), 1.5 / layout.area.height());
    for (const QPointF& point : curve.points) {
        if (!layout.shows(point))
            continue;
        const QPointF at(layout.x.fraction(point.x()), layout.y.fraction(point.y()));
        if (path.empty() || &point == &curve.points.back() ||
            std::abs(at.x() - path.back().x()) > nearest.x() ||
            std::abs(at.y() - path.back().y()) > nearest.y())
            path << at;
    }
    return path;
}

} // namespace

/// Paints our own marks between the items of the chart.
class ChartWidget::Marks : public QGraphicsItem {
public:
    Marks(ChartWidget& widget, bool over)
        : QGraphicsItem(widget.chart_), widget_(widget), over_(over)
    {
        // Qt Charts has its grid at 2 and its lines at 4.
        setZValue(over ? 20 : 3);
    }

    QRectF boundingRect() const override { return {0, 0, 1e4, 1e4}; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/,
               QWidget* /*on*/) override
    {
        painter->setFont(widget_.smallFont());
        (over_ ? drawMarks : drawGround)(*painter, widget_.data_, widget_.layout_,
                                         widget_.palette());
    }

private:
    ChartWidget& widget_;
    bool over_;
};

ChartWidget::ChartWidget(QWidget* parent)
    : QGraphicsView(parent), chart_(new QChart), xAxis_(new QCategoryAxis),
      yAxis_(new QCategoryAxis)
{
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene()->addItem(chart_);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->setMargins({});
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    // The axes run from 0 to 1 and are labelled by us, which gives linear and log scales one path.
    for (QCategoryAxis* axis : {xAxis_, yAxis_}) {
        axis->setRange(0, 1);
        axis->setStartValue(-1);
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setTruncateLabels(false);
        chart_->addAxis(axis, axis == xAxis_ ? Qt::AlignBottom : Qt::AlignLeft);
    }
    new Marks(*this, false);
    new Marks(*this, true);

    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    setInteractive(false);
    setAcceptDrops(false);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Chart"));
    arrange();
}

void ChartWidget::setData(ChartData data)
{
    if (data == data_)
        return;
    data_ = std::move(data);
    setAccessibleDescription(data_.message.isEmpty()
                                 ? tr("%1 against %2").arg(data_.y.label, data_.x.label)
                                 : data_.message);
    arrange();
}

QFont ChartWidget::smallFont() const
{
    // In pixels, so that a PDF or an SVG lays out its text as the screen does.
    QFont small = font();
    small.setPixelSize(qRound(0.92 * QFontInfo(font()).pixelSize()));
    return small;
}

void ChartWidget::arrange()
{
    layout_ = ChartLayout::fitted(data_);
    const QFontMetricsF metrics(smallFont());
    const double line = metrics.height();
    const double top = ((data_.title.isEmpty() ? 0.7 : 2.4) + (data_.top ? 1.8 : 0)) * line;
    layout_.caption =
        metrics.boundingRect({4, 0, size_.width() - 8, 0}, Qt::TextWordWrap, data_.caption);
    layout_.caption.setHeight(data_.caption.isEmpty() ? 0 : layout_.caption.height() + 2);
    layout_.caption.setWidth(size_.width() - 8);
    layout_.caption.moveBottom(size_.height());
    const double height =
        std::max(20.0, size_.height() - top - 2.9 * line - layout_.caption.height());
    const auto inUnits = [](const Scale& scale, const SecondAxis& axis, double most) {
        const double from = axis.offset + axis.scale * scale.low;
        const double to = axis.offset + axis.scale * scale.high;
        std::vector<Tick> ticks;
        if (!scale.log && std::abs(to - from) > 1e-9 * std::abs(to))
            ticks = ticksOf({std::min(from, to), std::max(from, to)}, std::max(3.0, most));
        for (Tick& tick : ticks)
            tick.fraction = from < to ? tick.fraction : 1 - tick.fraction;
        return ticks;
    };
    double widest = metrics.horizontalAdvance(QStringLiteral("−0.0"));
    const std::vector<Tick> yTicks = ticksOf(layout_.y, std::max(3.0, height / (2 * line)));
    for (const Tick& tick : yTicks)
        widest = std::max(widest, metrics.horizontalAdvance(tick.text));
    const double left = widest + 1.2 * line + 12;
    double right = (layout_.x.high >= 1000 || layout_.x.log ? 1.8 : 1.1) * line;
    if (data_.right) {
        layout_.rightTicks = inUnits(layout_.y, *data_.right, height / (2 * line));
        for (const Tick& tick : layout_.rightTicks)
            right = std::max(right, metrics.horizontalAdvance(tick.text) + 1.2 * line + 8);
        layout_.rightLabelAt = size_.width() - 1.1 * line;
    }
    if (data_.top)
        layout_.topTicks =
            inUnits(layout_.x, *data_.top, (size_.width() - left - right) / (3.6 * line));
    // Left to itself, Qt Charts gives most of a small chart to its margins, and elides its labels.
    layout_.area = QRectF(left, top, std::max(20.0, size_.width() - left - right), height);

    chart_->resize(size_);
    setSceneRect({{}, size_});
    if (chart_->plotArea() != layout_.area) {
        chart_->setPlotArea(layout_.area);
        // Qt Charts moves an axis to a new plot area only when its labels change.
        for (QCategoryAxis* axis : {xAxis_, yAxis_})
            updateAxis(*axis, {});
    }
    updateAxis(*xAxis_,
               thinned(ticksOf(layout_.x, std::max(3.0, layout_.area.width() / (3.6 * line))),
                       metrics, layout_.area.width()));
    updateAxis(*yAxis_, yTicks);
    updateLines();
    viewport()->update();
}

void ChartWidget::updateAxis(QCategoryAxis& axis, const std::vector<Tick>& ticks)
{
    const QColor base = palette().color(QPalette::Base);
    const QColor text = palette().color(QPalette::Text);
    axis.setLabelsFont(smallFont());
    axis.setLabelsColor(mixed(base, text, 0.8));
    axis.setLinePen({mixed(base, text, 0.4), 1});
    axis.setGridLinePen({mixed(base, text, 0.1), 1});

    // Each change lays the whole axis out again.
    const QStringList old = axis.categoriesLabels();
    if (std::ranges::equal(ticks, old, [&](const Tick& tick, const QString& label) {
            return tick.text == label && tick.fraction == axis.endValue(label);
        }))
        return;
    for (const QString& label : old)
        axis.remove(label);
    for (const Tick& tick : ticks)
        axis.append(tick.text, tick.fraction);
}

void ChartWidget::updateLines()
{
    qsizetype used = 0;
    for (const Curve& curve : data_.curves) {
        if (!isLine(curve.mark))
            continue;
        if (used == lines_.size()) {
            lines_ << new QLineSeries;
            chart_->addSeries(lines_.back());
            lines_.back()->attachAxis(xAxis_);
            lines_.back()->attachAxis(yAxis_);
        }
        QLineSeries& line = *lines_[used++];
        line.setPen(penOf(curve, palette(), QFontMetricsF(smallFont()).height()));
        if (const QList<QPointF> path = visiblePath(curve, layout_); path != line.points())
            line.replace(path);
    }
    for (; used < lines_.size(); ++used)
        lines_[used]->clear();
}

void ChartWidget::draw(QPainter& painter, QSizeF size)
{
    size_ = size;
    arrange();
    chart_->layout()->activate();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(sceneRect(), palette().color(QPalette::Base));
    scene()->render(&painter, sceneRect(), sceneRect());
}

QSize ChartWidget::sizeHint() const
{
    return QSize(20, 9) * fontMetrics().height();
}

QSize ChartWidget::minimumSizeHint() const
{
    return QSize(13, 9) * fontMetrics().height();
}

void ChartWidget::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    size_ = viewport()->size();
    arrange();
}

void ChartWidget::changeEvent(QEvent* event)
{
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        arrange();
}

} // namespace pfc
