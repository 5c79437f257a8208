#include "ui/charts/phase_diagram.h"

#include "ui/charts/plot.h"
#include "ui/controls/glossary.h"
#include "ui/controls/widgets.h"
#include "ui/render/ticks.h"

#include <QMouseEvent>
#include <QPainter>

#include <utility>

namespace pfc {
namespace {

/// A window that is given in the terms of the usual model, in those of this one.
QRectF carriedOver(const QRectF& window, const Model& model)
{
    const Equivalent like = model.equivalent();
    return {QPointF(like.psi(window.left()), window.top() + model.r - like.r),
            QPointF(like.psi(window.right()), window.bottom() + model.r - like.r)};
}

/// A window with only the liquid, the crystal and their coexistence, or none if the model has no
/// such phases.
QRectF meltingWindowFor(const PlotInput& input)
{
    const double depth = std::max(0.4, -1.3 * input.model.r);
    const std::vector<TieLine> ties = input.phases() && !input.model.kind->typed
                                          ? input.phases()->ties(-depth)
                                          : std::vector<TieLine>();
    if (ties.size() != 2)
        return {};
    const double sign = input.model.side();
    return QRectF(QPointF(sign * (ties[0].high + 0.005), -depth),
                  QPointF(sign * (ties[1].high + 0.06), 0.03))
        .normalized();
}

/// One that the tie line through the model's point half fills, or none if there is no such line.
QRectF bandWindowFor(const PlotInput& input)
{
    const std::optional<TieLine> tie = input.tie();
    if (!tie || std::abs(tie->high - tie->low) < 0.005)
        return {};
    const QPointF half(1.1 * std::abs(tie->high - tie->low),
                       0.3 * std::abs(input.model.equivalent().r));
    const QPointF middle((tie->low + tie->high) / 2, input.model.r);
    return {middle - half, middle + half};
}

} // namespace

QRectF phaseWindowFor(const PlotInput& input)
{
    const Model& model = input.model;
    if (input.across() != Parameter::psi0) {
        const double reach = std::max(0.65, 1.1 * std::abs(model.means()[1]));
        return {QPointF(-reach, std::min(-0.4, model.r - 0.05)),
                QPointF(reach, std::max(-0.05, model.r + 0.05))};
    }
    if (const QRectF near = input.simple ? meltingWindowFor(input) : QRectF();
        near.contains(model.psi0, model.r))
        return near;
    const double r = model.equivalent().r;
    const double psi0 = model.equivalent().density(model.psi0);
    const PhasesPtr phases = input.phases();
    const double usual = phases && phases->usualDepth ? *phases->usualDepth
                         : r > -0.45                  ? 0.55
                                                      : 1.15;
    const double depth = std::max(usual, -1.1 * r);
    const double reach = std::max(0.42 + 0.42 * depth, 1.1 * std::abs(psi0));
    const bool negative = psi0 < -0.02;
    return carriedOver({QPointF(negative ? -reach : -0.03, -depth),
                        QPointF(negative ? 0.03 : reach, std::max(0.06, r + 0.06))},
                       model);
}

PhaseDiagram::PhaseDiagram(QWidget* parent) : ChartWidget(parent), band_(new QToolButton(this))
{
    band_->setObjectName("button.band");
    band_->setText(tr("Zoom to coexistence"));
    band_->setAccessibleName(band_->text());
    band_->setToolTip(explanation({"coexistence"}));
    band_->setCheckable(true);

    connect(band_, &QToolButton::clicked, this, [this](bool on) {
        wantsBand_ = on;
        window_ = {};
        Q_EMIT windowChanged();
    });
    setAccessibleName(tr("Phase diagram"));
    setToolTip("<p>" +
               tr("Drag the ring to change the material. Scroll to zoom, and drag with the right "
                  "button to pan.") +
               "</p>" + explanation({"spinodal", "approximate-theory"}));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setCursor(Qt::PointingHandCursor);
}

void PhaseDiagram::refresh(const PlotInput& input)
{
    const QPointF marker(input.model[input.across().kindIn(input.model)], input.model.r);
    const QRectF band = bandWindowFor(input);
    wholePlane_ = carriedOver({QPointF(-1.2, -1.5), QPointF(1.2, 0.4)}, input.model);
    const bool backInBand = wantsBand_ && !band_->isChecked() && !band.isEmpty() && !hasFocus();
    if (window_.isEmpty() ||
        (marker != marker_ && !dragging_ && (!window_.contains(marker) || backInBand))) {
        band_->setChecked(wantsBand_ && !band.isEmpty());
        window_ = band_->isChecked() ? band : phaseWindowFor(input);
    }
    band_->setEnabled(band_->isChecked() || !band.isEmpty());
    marker_ = marker;
    PlotInput framed = input;
    framed.phaseWindow = window_;
    setData(chartOf("phase-diagram", framed));
}

void PhaseDiagram::paintEvent(QPaintEvent* event)
{
    ChartWidget::paintEvent(event);
    QPainter painter(viewport());
    drawFocus(painter, *this);
}

void PhaseDiagram::resizeEvent(QResizeEvent* event)
{
    ChartWidget::resizeEvent(event);
    Q_EMIT windowChanged();
}

void PhaseDiagram::refit()
{
    wantsBand_ = true;
    window_ = {};
    Q_EMIT windowChanged();
}

void PhaseDiagram::dragTo(QPointF value)
{
    const double grain = roundBelow(window_.width() / 500);
    const auto tidy = [grain](double v, double low, double high) {
        return std::round(std::clamp(v, low + grain, high - grain) / grain) / std::round(1 / grain);
    };
    // The marker may leave the band, and the window then follows it.
    const QRectF reach = band_->isChecked() ? wholePlane_ : window_;
    if (!window_.isEmpty())
        Q_EMIT dragged(tidy(value.x(), reach.left(), reach.right()),
                       tidy(value.y(), reach.top(), reach.bottom()));
}

void PhaseDiagram::setWindow(QRectF window)
{
    window.setSize(window.size().boundedTo(wholePlane_.size()));
    window.moveLeft(std::max(wholePlane_.left(),
                             std::min(window.left(), wholePlane_.right() - window.width())));
    window.moveTop(std::max(wholePlane_.top(),
                            std::min(window.top(), wholePlane_.bottom() - window.height())));
    window_ = window;
    Q_EMIT windowChanged();
}

void PhaseDiagram::zoom(double factor, QPointF about)
{
    if (window_.width() / factor > 0.02)
        setWindow({about + (window_.topLeft() - about) / factor, window_.size() / factor});
}

void PhaseDiagram::mousePressEvent(QMouseEvent* event)
{
    lastPixel_ = event->position();
    if (event->button() != Qt::LeftButton ||
        !chartLayout().area.adjusted(-8, -8, 8, 8).contains(lastPixel_))
        return;
    dragging_ = true;
    Q_EMIT dragStarted();
    // The ring is grabbed where it is. A press elsewhere takes it there.
    grip_ = chartLayout().toPixel(marker_) - lastPixel_;
    if (std::hypot(grip_.x(), grip_.y()) > 0.7 * fontMetrics().height()) {
        grip_ = {};
        dragTo(chartLayout().toValue(lastPixel_));
    }
}

void PhaseDiagram::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        mousePressEvent(event);
    else
        refit();
}

void PhaseDiagram::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF value = chartLayout().toValue(event->position());
    if (dragging_ && event->position() != lastPixel_)
        dragTo(chartLayout().toValue(event->position() + grip_));
    else if (event->buttons() & (Qt::RightButton | Qt::MiddleButton))
        setWindow(window_.translated(chartLayout().toValue(lastPixel_) - value));
    lastPixel_ = event->position();
}

void PhaseDiagram::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (std::exchange(dragging_, false) && !window_.contains(marker_))
        refit();
}

void PhaseDiagram::wheelEvent(QWheelEvent* event)
{
    zoom(std::pow(1.25, event->angleDelta().y() / 120.0), chartLayout().toValue(event->position()));
}

void PhaseDiagram::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPointF arrow((key == Qt::Key_Right) - (key == Qt::Key_Left),
                        (key == Qt::Key_Up) - (key == Qt::Key_Down));
    if (!arrow.isNull()) {
        if (!event->isAutoRepeat())
            Q_EMIT dragStarted();
        dragTo(marker_ + roundBelow(window_.width() / 100) * arrow);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 0.8 : 1.25, marker_);
    } else if (key == Qt::Key_Home) {
        refit();
    } else {
        event->ignore();
    }
}

} // namespace pfc
