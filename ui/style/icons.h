#pragma once

#include <QIcon>

namespace pfc {

/// resources/icons/NAME.svg in the theme's text colour, sharp at any size.
/// A `name` that begins with < is the drawing itself: SVG elements in a square of 24.
QIcon icon(const QString& name);

QIcon applicationIcon();

} // namespace pfc
