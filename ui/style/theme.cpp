#include "ui/style/theme.h"

#include "ui/style/flat_style.h"

#include <QApplication>
#include <QToolTip>

#include <array>

namespace pfc {

QPalette paletteOf(Theme theme)
{
    const bool dark = theme == Theme::Dark;
    const QColor window(dark ? 0x20242c : 0xf1f2f5);
    const QColor base(dark ? 0x15181e : 0xffffff);
    const QColor button(dark ? 0x2e343f : 0xfafbfc);
    const QColor text(dark ? 0xe4e8ee : 0x1b2028);
    const QColor accent(dark ? 0x4fb3e8 : 0x0a6cae);

    QPalette palette(button, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.04));
    palette.setColor(QPalette::Mid, mixed(window, text, 0.22));
    palette.setColor(QPalette::ToolTipBase, button);
    palette.setColor(QPalette::PlaceholderText, mixed(window, text, 0.66));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, dark ? base : QColor(Qt::white));
    palette.setColor(QPalette::Link, accent);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(window, text, 0.38));
    }
    return palette;
}

void applyTheme(Theme theme)
{
    if (!dynamic_cast<FlatStyle*>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(paletteOf(theme));
}

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Base).lightness() < 128;
}

QColor curveColour(int index, const QPalette& palette)
{
    constexpr std::array<QRgb, 6> onDark{0x56b4e9, 0xf0a830, 0x2fc99a,
                                         0xe08fc0, 0xf0e442, 0xf27a3d};
    constexpr std::array<QRgb, 6> onLight{0x0072b2, 0xd27d00, 0x008a64,
                                          0xb4508a, 0x857a00, 0xc44800};
    if (index < 0)
        return mixed(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.7);
    return {(isDark(palette) ? onDark : onLight)[static_cast<std::size_t>(index) % onDark.size()]};
}

QColor mixed(const QColor& from, const QColor& to, double share)
{
    const auto mix = [share](int a, int b) { return qRound(a + share * (b - a)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace pfc
