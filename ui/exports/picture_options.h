#pragma once

#include "core/analysis/analysis.h"
#include "core/scene/presentation.h"
#include "ui/charts/chart_data.h"

#include <QColor>

#include <functional>

namespace pfc {

inline constexpr int smallestPicture = 16;
inline constexpr int largestPicture = 16384; ///< the most pixels that a side may be asked to have
inline constexpr double printedDotsPerInch = 600;

/// A plot as it stood at the time of a snapshot.
using ChartSource = std::function<ChartData(const Plot&, const Snapshot&, const Analysis&)>;

struct PictureOptions {
    ViewSettings view;         ///< which views, which marks, and the unit of length
    int width = 1920;          ///< in pixels
    std::optional<int> height; ///< what the box and the caption need, if absent
    bool colourBar = false;
    bool scaleBar = false;
    bool time = false;
    QString caption; ///< plain text, set under the field
    /// Shows this part of the box, with y up, where all of it would be shown.
    std::optional<QRectF> region;
    QColor background = Qt::white;
    int moments = 1;            ///< of a strip, each in a panel of its own
    std::optional<int> columns; ///< of those panels
    AnalysisPtr atoms;          ///< an earlier analysis, whose ids, colours and trails go on
    /// The unchanged run of a comparison takes the place of the second view. Until the run is
    /// split, both show the same.
    bool compares = false;

    std::vector<FigurePanel> panels; ///< after the first and the second view
    bool letters = false;
    bool notes = false;                ///< under the plots
    std::optional<double> millimetres; ///< the printed width, in place of the pixels
    double typeSize = FigureLayout().typeSize;
    ChartSource charts; ///< without it, the plots among the panels are empty

    /// With the layout that the view keeps, if it keeps one.
    static PictureOptions of(const ViewSettings& view, int usualWidth);
    /// The view with this layout in it.
    ViewSettings viewToKeep() const;

    std::vector<View> views() const;
    std::vector<Plot> plots() const;
    bool isDark() const { return background.lightness() < 128; }
};

} // namespace pfc
