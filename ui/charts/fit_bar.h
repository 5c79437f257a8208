#pragma once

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
    /// The chart with the fit as a dashed curve, whose name gives the slope and its error.
    ChartData withFit(ChartData chart) const;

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
    qsizetype curve_ = -1; ///< the one that is fitted, or −1
    double from_ = 0;
    double to_ = 0;
};

} // namespace pfc
