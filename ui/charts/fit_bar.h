#pragma once

#include "core/scene/presentation.h"
#include "ui/charts/chart_data.h"

#include <QWidget>

class QComboBox;

namespace pfc {

class ChartWidget;

/// Fits a line or a power law to the range of a chart that the user drags over. It is a row of
/// controls that shows only while there is such a range.
class FitBar : public QWidget {
    Q_OBJECT
public:
    FitBar(ChartWidget& chart, bool offersNotebook);

    /// Whether a drag on the chart is meant for it.
    void setListening(bool listening) { listening_ = listening; }
    void clear();
    const std::optional<PlotFit>& fit() const { return fit_; }
    /// It does not emit changed().
    void setFit(const std::optional<PlotFit>& fit);

Q_SIGNALS:
    void changed();
    /// A press and a release with no drag between them, in the chart's pixels.
    void clicked(QPointF at);
    /// A sentence for the notebook.
    void recorded(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void dragTo(QPointF at);

    ChartWidget& chart_;
    QComboBox* kind_;
    bool listening_ = true;
    std::optional<QPointF> pressed_;
    bool hasMoved_ = false;
    std::optional<PlotFit> fit_;
};

} // namespace pfc
