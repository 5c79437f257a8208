#pragma once

#include "ui/charts/chart_layout.h"

#include <QGraphicsView>

class QCategoryAxis;
class QChart;
class QLineSeries;

namespace pfc {

/// Shows a ChartData in the widget's palette and font. It is the only user of Qt Charts.
class ChartWidget : public QGraphicsView {
    Q_OBJECT
public:
    explicit ChartWidget(QWidget* parent = nullptr);

    void setData(ChartData data);
    const ChartData& data() const { return data_; }
    const ChartLayout& chartLayout() const { return layout_; }

    /// Draws the chart at a size of its own, for a file. The widget need not be shown.
    void draw(QPainter& painter, QSizeF size);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    class Marks;

    void arrange();
    void updateAxis(QCategoryAxis& axis, const std::vector<Tick>& ticks);
    void updateLines();
    QFont smallFont() const;

    ChartData data_;
    ChartLayout layout_;
    QSizeF size_{400, 300};
    QChart* chart_;
    QCategoryAxis* xAxis_;
    QCategoryAxis* yAxis_;
    QList<QLineSeries*> lines_;
};

} // namespace pfc
