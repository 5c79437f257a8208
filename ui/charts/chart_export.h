#pragma once

#include "ui/charts/chart_data.h"

#include <QImage>

#include <functional>
#include <string>

namespace pfc {

struct ChartStyle {
    QColor background = Qt::white;
    int typeSize = 15; ///< in the painter's units
};

/// Draws at the painter's origin. On another thread than the GUI's, it waits for that one's event
/// loop, and throws Cancelled if its job is cancelled meanwhile.
void drawChart(QPainter& painter, const ChartData& data, QSizeF size, const ChartStyle& style = {});

/// Writes what `draw` paints as a PDF, or as an SVG if the path does not end in .pdf. Text and
/// curves stay vectors. Atomic. Throws RunError.
void writeDrawing(const QString& path, QSizeF size, double unitsPerInch, const QString& title,
                  const std::function<void(QPainter&)>& draw);

/// Writes the chart on white, as PNG, PDF, SVG or CSV by the path's extension, atomically. Call it
/// on the GUI thread of a QApplication. Throws InputError for another extension, and RunError.
void exportChart(const ChartData& data, const QString& path, QSize size = {640, 440});

/// On white, at twice the size in pixels.
QImage chartImage(const ChartData& data, QSize size);

/// A row for each point of each curve and area: its name, x, y, and the error if any curve has one.
std::string chartCsv(const ChartData& data);

} // namespace pfc
