#pragma once

#include "core/scene/command.h"

#include <QPainterPath>

// Outlines in the undeformed box, for the viewer.
namespace pfc {

QPainterPath outlineOf(const Shape& shape);
/// Empty for a command that has no place.
QPainterPath outlineOf(const Command& command);
/// A line with a ring at each end.
QPainterPath lineOutline(Point from, Point to);

} // namespace pfc
