#pragma once

#include "ui/charts/chart_widget.h"
#include "ui/charts/plot.h"

class QToolButton;

namespace pfc {

/// A window that shows the model's point among the phases around it.
QRectF phaseWindowFor(const PlotInput& input);

/// The phase diagram, with a marker to drag. The wheel zooms, the right button pans, and a double
/// right click or Home fits it again.
class PhaseDiagram : public ChartWidget {
    Q_OBJECT
public:
    explicit PhaseDiagram(QWidget* parent = nullptr);

    void refresh(const PlotInput& input);
    /// Fits the window to the marker at the next refresh.
    void refit();
    /// For its owner to put in a layout.
    QToolButton* zoomButton() const { return band_; }

Q_SIGNALS:
    void dragStarted();
    void dragged(double across, double r);
    /// It wants a refresh.
    void windowChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void dragTo(QPointF value);
    void zoom(double factor, QPointF about);
    void setWindow(QRectF window);

    QToolButton* band_;
    bool wantsBand_ = true;
    QPointF grip_;      ///< from the pointer to the marker
    QRectF window_;     ///< empty until it is fitted
    QRectF wholePlane_; ///< all that the marker can reach
    QPointF marker_;
    QPointF lastPixel_;
    bool dragging_ = false;
};

} // namespace pfc
