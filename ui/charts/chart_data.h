#pragma once

#include <QList>
#include <QPolygonF>
#include <QString>

#include <optional>
#include <string>

// A chart as a plain value, for the screen and for export alike. All text is plain.
namespace pfc {

enum class Mark {
    Line,
    Dashed, ///< for theory
    Dotted,
    Faded,  ///< for an earlier run
    Points, ///< their shape follows their colour
    Bars,
    Ring, ///< where we are now
};

struct Curve {
    QString name; ///< in the legend, unless empty
    QList<QPointF>
        points; ///< those that are not finite, or not positive on a log axis, are skipped
    Mark mark = Mark::Line;
    int colour = 0; ///< for curveColour()
    QList<double>
        errors;  ///< of each point, or empty. They are drawn as bars, and round a line as a band
    QString key; ///< in a table, if that is not the name
    bool isFit = false;
    bool operator==(const Curve&) const = default;
};

struct Area {
    QString name;
    QPolygonF outline;
    int colour = 0;
    bool hatched = false;
    bool operator==(const Area&) const = default;
};

struct Note {
    QString text;
    QPointF at;
    std::optional<QPointF> towards; ///< turns the text to run along the line to this point
    bool operator==(const Note&) const = default;
};

struct Axis {
    QString label;
    bool log = false;
    std::optional<double> low; ///< from the data if absent
    std::optional<double> high;
    std::string quantity; ///< of series.csv, if the axis shows one, times `factor`
    double factor = 1;
    QString column; ///< in a table, if that is not the label
    bool operator==(const Axis&) const = default;
};

/// An axis again in other units, offset + scale · value, on the far side of the plot.
struct SecondAxis {
    QString label;
    double offset = 0;
    double scale = 1;
    bool operator==(const SecondAxis&) const = default;
};

struct ChartData {
    QString title;
    Axis x;
    Axis y;
    QList<Curve> curves;
    QList<Area> areas;
    QList<Note> notes;
    QString message; ///< shown over the plot: why it is empty
    QString caption; ///< under it: where its data come from
    std::optional<SecondAxis> top;
    std::optional<SecondAxis> right;
    bool operator==(const ChartData&) const = default;
};

} // namespace pfc
