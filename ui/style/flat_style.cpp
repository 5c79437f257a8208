#include "ui/style/flat_style.h"

#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace pfc {
namespace {

bool hasKeyboardFocus(const QStyleOption& option)
{
    return option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

void drawPlate(QPainter& painter, const QRectF& area, const QColor& fill, const QColor& edge)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.restore();
}

void drawButton(QPainter& painter, const QStyleOption& option, bool raised)
{
    const QPalette& palette = option.palette;
    const QColor accent = palette.color(QPalette::Highlight);
    const bool on = option.state & (QStyle::State_On | QStyle::State_Sunken);
    const bool hovered = option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
    QColor fill = palette.color(raised ? QPalette::Button : QPalette::Window);
    if (on)
        fill = mixed(fill, accent, 0.25);
    else if (hovered)
        fill = mixed(fill, palette.color(QPalette::Text), 0.1);
    const QColor edge = on || hasKeyboardFocus(option) ? accent
                        : raised                       ? palette.color(QPalette::Mid)
                                                       : fill;
    drawPlate(painter, option.rect, fill, edge);
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* returned) const
{
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option,
                           const QWidget* widget) const
{
    if (widget && (metric == PM_SliderLength || metric == PM_SliderThickness))
        return widget->fontMetrics().height() + 2;
    return QProxyStyle::pixelMetric(metric, option, widget);
}

/// Qt's own arrows, as in its file dialog, are black in a dark theme too.
QIcon FlatStyle::standardIcon(StandardPixmap which, const QStyleOption* option,
                              const QWidget* widget) const
{
    switch (which) {
    case SP_ArrowBack:
        return icon("left");
    case SP_ArrowForward:
        return icon("right");
    case SP_FileDialogToParent:
        return icon("up");
    default:
        return QProxyStyle::standardIcon(which, option, widget);
    }
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option,
                              QPainter* painter, const QWidget* widget) const
{
    switch (element) {
    case PE_PanelButtonTool:
        drawButton(*painter, *option, !option->state.testFlag(State_AutoRaise));
        return;
    case PE_PanelButtonCommand:
        drawButton(*painter, *option, true);
        return;
    case PE_FrameLineEdit:
        drawPlate(*painter, option->rect, Qt::transparent,
                  option->palette.color(option->state & State_HasFocus ? QPalette::Highlight
                                                                       : QPalette::Mid));
        return;
    case PE_IndicatorCheckBox: // Fusion's outline is darker than a dark window
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        painter->save();
        painter->setPen(option->palette.color(QPalette::PlaceholderText));
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
        return;
    case PE_FrameStatusBarItem:
        return;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    if (element != CE_ToolBar)
        QProxyStyle::drawControl(element, option, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const
{
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control != CC_Slider || !slider || slider->orientation != Qt::Horizontal) {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
        return;
    }
    const QRectF handle = subControlRect(control, option, SC_SliderHandle, widget);
    const double radius = handle.width() / 2 - 2;
    const QPointF left(option->rect.left() + radius, handle.center().y());
    const QPointF right(option->rect.right() - radius, handle.center().y());
    const QPalette& palette = option->palette;
    const QColor accent =
        palette.color(option->state & State_Enabled ? QPalette::Highlight : QPalette::Mid);
    // A range round zero fills from its middle.
    const QPointF from = slider->minimum == -slider->maximum ? (left + right) / 2 : left;

    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(palette.color(QPalette::Mid), radius / 1.8, Qt::SolidLine, Qt::RoundCap));
    painter->drawLine(left, right);
    painter->setPen(QPen(accent, radius / 1.8, Qt::SolidLine, Qt::RoundCap));
    painter->drawLine(from, handle.center());
    painter->setPen(
        QPen(palette.color(hasKeyboardFocus(*option) ? QPalette::Text : QPalette::Window), 2));
    painter->setBrush(accent);
    painter->drawEllipse(handle.center(), radius + 0.5, radius + 0.5);
    painter->restore();
}

} // namespace pfc
