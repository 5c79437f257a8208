#pragma once

#include <QColor>
#include <QPalette>

namespace pfc {

enum class Theme { Dark, Light };

QPalette paletteOf(Theme theme);
/// Sets the style and the palette of the whole application.
void applyTheme(Theme theme);

bool isDark(const QPalette& palette);

/// Colours of curves that can be told apart with any colour blindness, after Okabe and Ito. Those
/// for a light background are darker. A negative index is a neutral grey.
QColor curveColour(int index, const QPalette& palette);

/// The colour a share of the way from `from` to `to`.
QColor mixed(const QColor& from, const QColor& to, double share);

} // namespace pfc
