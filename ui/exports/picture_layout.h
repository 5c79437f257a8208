#pragma once

#include "ui/exports/picture_options.h"

#include <QFont>
#include <QRectF>

namespace pfc {

/// Where the parts of a figure lie, in pixels. Type and marks are sized in points, as on a screen,
/// and each point is some number of pixels.
struct PictureLayout {
    QSize size;
    double pixelsInPoint = 1;
    std::vector<QRectF> fields;     ///< for each view, one for each moment
    std::vector<QRectF> colourBars; ///< for each view, and empty for one that has none
    std::vector<QRectF> charts;
    QRectF caption;
};

inline constexpr double captionMargin = 10;
inline constexpr int captionFlags = Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap;
/// The size in points of the type of labels, ticks and letters.
inline constexpr int labelType = 12;

QFont figureFont(int points);
QFont captionFont(const PictureOptions& options);

/// Throws InputError if a side would be too long.
PictureLayout layoutOf(const PictureOptions& options, const Box& box);

} // namespace pfc
