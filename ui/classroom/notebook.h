#pragma once

#include "core/io/runs/series.h"
#include "ui/charts/chart_data.h"

#include <QStringList>

namespace pfc {

/// What a student has measured, predicted and written.
struct Notebook {
    struct Answer {
        std::string question;
        std::string choice;
        bool right = false;
        std::string lesson; ///< its title
        std::string step;
    };

    std::string name;
    std::string notes;
    std::vector<Observation> points;
    std::vector<Answer> answers;

    bool isEmpty() const
    {
        return name.empty() && notes.empty() && points.empty() && answers.empty();
    }
    /// The first answer to a question stands.
    void add(const Answer& answer);
    /// Adds what it lacks of another.
    void merge(const Notebook& other);

    /// The quantities that its table shows: those that say something about these points.
    std::vector<std::string_view> columns() const;
    ChartData chart(std::string_view x, std::string_view y) const;

    std::string toText() const;
    /// Throws InputError.
    static Notebook fromText(const std::string& text);
};

/// A quantity of series.csv, in words.
QString quantityText(std::string_view name);
QString cellText(const Observation& point, std::string_view quantity);

/// Writes its table, the figures, its answers and its notes on A4 pages. Throws RunError.
void saveHandIn(const QString& path, const Notebook& notebook, const QList<ChartData>& figures);

} // namespace pfc
