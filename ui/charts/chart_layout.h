#pragma once

#include "ui/charts/chart_data.h"
#include "ui/render/ticks.h"

#include <QRectF>

namespace pfc {

struct Scale {
    double low = 0;
    double high = 1;
    bool log = false;

    double fraction(double value) const;
    double value(double fraction) const;
    bool operator==(const Scale&) const = default;
};

/// Where a chart's values fall in its plot area.
struct ChartLayout {
    Scale x;
    Scale y;
    QRectF area;
    std::vector<Tick> topTicks;
    std::vector<Tick> rightTicks;
    double rightLabelAt = 0; ///< its x
    QRectF caption;

    /// With ranges that hold the data, and end on round numbers so that they seldom move.
    static ChartLayout fitted(const ChartData& data);

    QPointF toPixel(QPointF value) const;
    QPointF toValue(QPointF pixel) const;
    /// Whether the point can be drawn and lies within the ranges.
    bool shows(QPointF value) const;
};

} // namespace pfc
