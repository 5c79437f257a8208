#pragma once

#include "ui/charts/chart_data.h"

#include <QImage>

#include <string>

namespace pfc {

/// Writes the chart on white, as PNG, PDF, SVG or CSV by the path's extension, atomically. Call it
/// on the GUI thread of a QApplication. Throws InputError for another extension, and RunError.
void exportChart(const ChartData& data, const QString& path, QSize size = {640, 440});

/// On white, at twice the size in pixels.
QImage chartImage(const ChartData& data, QSize size);

/// A row for each point of each curve and area: its name, x, y, and the error if any curve has one.
std::string chartCsv(const ChartData& data);

} // namespace pfc
