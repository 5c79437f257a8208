#pragma once

#include "ui/charts/chart_layout.h"

#include <QPainter>
#include <QPalette>

// What Qt Charts lacks, or makes an item a point for. Sizes follow the painter's font.
namespace pfc {

bool isLine(Mark mark);
QPen penOf(const Curve& curve, const QPalette& palette, double fontHeight);

/// Under the lines: areas and bars.
void drawGround(QPainter& painter, const ChartData& data, const ChartLayout& layout,
                const QPalette& palette);
/// Over them: titles, points, error bars, notes, the legend and the message.
void drawMarks(QPainter& painter, const ChartData& data, const ChartLayout& layout,
               const QPalette& palette);

} // namespace pfc
