#pragma once

#include "core/io/runs/notebook.h"
#include "ui/charts/chart_data.h"

#include <QImage>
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

/// The notebook's answers, with an empty one for each question of the scene that was never reached.
std::vector<Notebook::Answer> answersOf(const Notebook& notebook, const Scene& scene);

/// A name for a file, without an extension, from the scene's title and the student's name.
QString handInName(const Scene& scene, const Notebook& notebook);

/// What the main window adds to a notebook's PDF.
struct HandInFigures {
    QImage field;
    QList<ChartData> charts;
};

/// Writes the scene's title, the name, the answers, the notes, the table and the figures on A4
/// pages. Throws RunError.
void saveHandIn(const QString& path, const Scene& scene, const Notebook& notebook,
                const HandInFigures& figures);

} // namespace pfc
