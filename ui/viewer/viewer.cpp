#include "ui/viewer/viewer.h"

#include "core/base/parallel.h"
#include "core/simulation/preview.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/render/layer.h"
#include "ui/render/overlays.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QPainter>

namespace pfc {
namespace {

/// Light on dark, so that it shows on any colours. It is drawn again across the periodic edges.
void drawOutline(QPainter& painter, const Pane& pane, const QPainterPath& outline,
                 Qt::PenStyle style, double scale)
{
    if (outline.isEmpty())
        return;
    const Box& grid = pane.layer.grid;
    const QRectF box(0, 0, grid.width(), grid.height());
    const QRectF bounds = outline.boundingRect().adjusted(-0.01, -0.01, 0.01, 0.01);
    const QTransform toPixel = pane.shapeToPixel();
    for (const int i : {0, -1, 1}) {
        for (const int j : {0, -1, 1}) {
            const QPointF shift(i * box.width(), j * box.height());
            const bool image = i != 0 || j != 0;
            if (image && (pane.layer.isCurve() || !box.intersects(bounds.translated(shift))))
                continue;
            painter.save();
            if (image)
                painter.setClipRect(toPixel.mapRect(box), Qt::IntersectClip);
            const QPainterPath path = toPixel.map(outline.translated(shift));
            if (style == Qt::DashLine)
                painter.fillPath(path, QColor(255, 255, 255, 50));
            painter.strokePath(path, QPen(QColor(0, 0, 0, 150), 3.2 * scale));
            painter.strokePath(path, QPen(Qt::white, 1.4 * scale, style));
            painter.restore();
        }
    }
}

} // namespace

Viewer::Viewer(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("The field"));
    setAccessibleDescription(
        tr("The arrow keys move the pointer, and Enter uses the tool there. With "
           "Shift they drag the tool, and with Control they move the view."));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Viewer::setSnapshot(SnapshotPtr snapshot, bool playing, std::vector<Paint> dabs,
                         std::int64_t request)
{
    if (snapshot_ && snapshot_->grid != snapshot->grid)
        analysis_ = nullptr;
    snapshot_ = std::move(snapshot);
    playing_ = playing;
    dabs_ = std::move(dabs);
    request_ = request;
    redraw();
}

void Viewer::setAnalysis(AnalysisPtr analysis)
{
    if (analysis == analysis_)
        return;
    analysis_ = std::move(analysis);
    if (playing_)
        return; // it comes with the next frame
    if (settings_.view->needsAnalysis || (settings_.second.value_or("psi"))->needsAnalysis)
        redraw();
    else if (settings_.hasMarks())
        update();
}

void Viewer::setSettings(const ViewSettings& settings)
{
    settings_ = settings;
    redraw();
}

void Viewer::setHandler(PointerHandler* handler)
{
    if (handler_)
        handler_->cancel();
    handler_ = handler;
    drag_ = Drag::None;
    setCursor(handler ? handler->cursor() : QCursor());
    update();
}

void Viewer::setHint(const QString& hint)
{
    hint_ = hint;
    update();
}

void Viewer::setOutline(const QPainterPath& outline)
{
    outline_ = outline;
    update();
}

void Viewer::setTrace(const QPainterPath& trace)
{
    trace_ = trace;
    update();
}

void Viewer::setViewpoint(const Viewpoint& viewpoint)
{
    viewpoint_ = viewpoint;
    redraw();
}

void Viewer::redraw()
{
    if (!snapshot_ || width() < 16 || height() < 16)
        return;
    job_.request([this]() -> LatestJob::Job {
        PaneRequest request{snapshot_,
                            analysis_,
                            {settings_.view},
                            viewpoint_,
                            size().expandedTo({16, 16}),
                            devicePixelRatioF(),
                            palette().color(QPalette::Base),
                            playing_,
                            legendScale(),
                            settings_};
        if (settings_.second)
            request.views.push_back(*settings_.second);
        request.turning = drag_ == Drag::Turn;
        return [this, request, last = panes_, dabs = dabs_, number = request_]() mutable {
            QElapsedTimer timer;
            timer.start();
            // A hand that waits for its paint gets every core.
            std::optional<SerialScope> serial;
            if (request.playing && dabs.empty())
                serial.emplace();
            if (!dabs.empty())
                request.snapshot =
                    std::make_shared<const Snapshot>(withDabs(*request.snapshot, dabs));
            std::vector<Pane> panes = drawPanes(request, last);
            return [this, number, panes = std::move(panes),
                    seconds = 1e-9 * static_cast<double>(timer.nsecsElapsed())] {
                panes_ = panes;
                requestShown_ = number;
                update();
                Q_EMIT drawn(seconds);
                if (pointer_)
                    Q_EMIT readoutChanged();
            };
        };
    });
}

void Viewer::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QRegion bare(rect());
    for (const Pane& pane : panes_)
        bare -= pane.area;
    for (const QRect& strip : bare)
        painter.fillRect(strip,
                         palette().color(panes_.size() > 1 ? QPalette::Window : QPalette::Base));
    for (const Pane& pane : panes_)
        drawPane(painter, pane);
    drawFocus(painter, *this);
    // The window has moved to a screen with another scale factor.
    if (!panes_.empty() && !job_.busy() &&
        panes_.front().image.devicePixelRatio() != devicePixelRatioF())
        redraw();
}

double Viewer::legendScale() const
{
    return static_cast<double>(QFontInfo(font()).pixelSize()) /
           QFontInfo(QApplication::font()).pixelSize();
}

void Viewer::drawPane(QPainter& painter, const Pane& pane) const
{
    painter.save();
    painter.setClipRect(pane.area);
    painter.drawImage(pane.area.topLeft(), pane.image);
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = legendScale();
    const OverlayStyle style{scale, settings_.angstroms, true};
    const bool real = pane.layer.inRealSpace();
    if (real && !pane.isUnchangedRun) {
        drawOutline(painter, pane, outline_, Qt::DashLine, scale);
        drawOutline(painter, pane, trace_, Qt::SolidLine, 1.4 * scale);
        if (handler_) {
            handler_->unitsInAPixel = 1 / pane.camera.scale;
            drawOutline(painter, pane, handler_->handles(), Qt::SolidLine, 1.4 * scale);
        }
        if (const std::optional<Point> at = shapePoint(); at && handler_ && drag_ != Drag::Pan)
            drawOutline(painter, pane, handler_->preview(*at), Qt::SolidLine, scale);
    }

    painter.translate(pane.area.topLeft());
    const AnalysisPtr& analysis =
        analysis_ && pane.isUnchangedRun ? analysis_->unchanged : analysis_;
    if (analysis && real && !pane.layer.isCurve())
        drawMarks(painter, *analysis, settings_, pane.camera, style);
    if (const std::string& run = pane.layer.snapshot->label; !run.empty())
        drawLabel(painter, QString::fromStdString(run), QRectF({}, pane.area.size()), style);
    else if (!hint_.isEmpty() && &pane == &panes_.front())
        drawLabel(painter, hint_, QRectF({}, pane.area.size()), style);
    painter.restore();

    painter.fillRect(pane.legend, palette().color(QPalette::Base));
    QRectF colours = pane.legend;
    QRectF length = pane.legend;
    if (pane.legend.top() == pane.area.top()) { // one above the other, each as if it had a strip
        colours.setLeft(colours.left() - 78 * scale);
        length.adjust(30 * scale, 0, 200 * scale, -60 * scale);
    }
    drawColourBar(painter, pane.layer, colours, style);
    drawScaleBar(painter, pane.layer, pane.camera, length, style);
}

QString Viewer::readout() const
{
    const Pane* pane = activePane();
    if (!pane || !pointer_)
        return {};
    Point at = pane->positionAt(*pointer_);
    if (pane->layer.isCurve())
        at.y = 0;
    const std::optional<double> value = pane->layer.valueAt(at);
    if (!value)
        return {};
    const QString text =
        tr("%1 = %2").arg(QString::fromUtf8(pane->layer.view->symbol), numberText(*value, 3));
    if (pane->layer.slice) {
        at = pane->layer.slice->toBox(at);
        return tr("%1 at (%2, %3, %4)")
            .arg(text)
            .arg(qRound(at.x))
            .arg(qRound(at.y))
            .arg(qRound(at.z));
    }
    return pane->layer.inRealSpace()
               ? tr("%1 at (%2, %3)").arg(text).arg(qRound(at.x)).arg(qRound(at.y))
               : text;
}

void Viewer::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

void Viewer::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        redraw();
}

} // namespace pfc
