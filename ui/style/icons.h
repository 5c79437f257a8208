#pragma once

#include <QIcon>

namespace pfc {

/// resources/icons/NAME.svg in the theme's text colour, sharp at any size.
QIcon icon(const QString& name);

QIcon applicationIcon();

} // namespace pfc
