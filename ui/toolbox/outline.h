#pragma once

#include "core/analysis/analysis.h"
#include "core/scene/command.h"

#include <QPainterPath>

// Outlines in the undeformed box, for the viewer.
namespace pfc {

QPainterPath outlineOf(const Shape& shape);
/// Empty for a command that has no place.
QPainterPath outlineOf(const Command& command);
/// What an analysis has found, in the undeformed box `grid`: a grain's boundaries and its centre.
QPainterPath outlineOf(const Grain& grain, const Analysis& analysis, const Box& grid);
/// A ring round its core.
QPainterPath outlineOf(const Dislocation& dislocation, const Analysis& analysis, const Box& grid);
/// With a ring at each tip.
QPainterPath crackPaths(const Analysis& analysis, const Box& grid);
/// A line with a ring at each end.
QPainterPath lineOutline(Point from, Point to);

} // namespace pfc
