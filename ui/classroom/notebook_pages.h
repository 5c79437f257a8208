#pragma once

#include "core/io/runs/notebook.h"
#include "ui/charts/chart_data.h"

#include <QStringList>

// How a notebook reads, in its window and on paper.
namespace pfc {

/// The quantities that its table shows: those that say something about its points.
std::vector<std::string_view> columnsOf(const Notebook& notebook);
ChartData chartOf(const Notebook& notebook, std::string_view x, std::string_view y);

/// A quantity of series.csv, in words.
QString quantityText(std::string_view name);
QString cellText(const Notebook::Record& point, std::string_view quantity);
QString answerText(const Notebook::Answer& answer);

/// Writes its table, the figures, its answers and its notes on A4 pages. Throws RunError.
void saveHandIn(const QString& path, const Notebook& notebook, const QList<ChartData>& figures);

} // namespace pfc
