#pragma once

#include "core/base/point.h"
#include "core/io/csv.h"
#include "core/io/json.h"

#include <functional>
#include <string>
#include <vector>

// What a study hands back, as plain values.
namespace pfc {

enum class TraceStyle { Line, Dashed, Points, LinePoints };

struct Trace {
    std::string label; ///< empty to stay out of the legend
    TraceStyle style = TraceStyle::Line;
    int colour = 0; ///< traces that belong together share it; −1 is grey
    std::vector<Point> points;
    std::vector<double> errors; ///< ± in y for each point, or empty
    std::vector<int> runs;      ///< the run that each point stands for, or one for all, or none
    std::string key;            ///< in a table, if that is not the label
};

struct Figure {
    std::string name; ///< of its files
    std::string title;
    std::string xLabel;
    std::string yLabel;
    std::vector<Trace> traces;
    bool logX = false;
    bool logY = false;
    std::string yColumn; ///< of its table, if that is not the label
    std::string xColumn;
};

struct Report {
    Json summary;
    CsvTable table;
    std::vector<Figure> figures;          ///< the main one first
    std::string finding;                  ///< in a few sentences, or empty if there is none
    CsvTable curves;                      ///< over time, if the table has only each run's end
    std::map<std::string, CsvTable> more; ///< further tables, by the names of their files

    /// Puts a further sentence after the finding. An empty one changes nothing.
    void addToFinding(const std::string& sentence);
};

/// A formula's graph from `from` to `to`. Points where it is not finite are left out.
std::vector<Point> graphOf(const std::function<double(double)>& formula, double from, double to,
                           int points = 60);

} // namespace pfc
