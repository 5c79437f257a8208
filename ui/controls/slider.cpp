#include "ui/controls/slider.h"

#include <QMouseEvent>
#include <QStyleOptionSlider>

#include <algorithm>
#include <cmath>

namespace pfc {

Slider::Slider(const QString& name) : QSlider(Qt::Horizontal)
{
    setAccessibleName(name);
}

QRect Slider::handle() const
{
    QStyleOptionSlider option;
    initStyleOption(&option);
    return style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
}

double Slider::positionsAPixel() const
{
    return static_cast<double>(maximum() - minimum()) / std::max(width() - handle().width(), 1);
}

void Slider::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    grabbedAt_ = event->position().x();
    setSliderDown(true);
    if (const QRect grip = handle().adjusted(-3, 0, 3, 0);
        grabbedAt_ < grip.left() || grabbedAt_ > grip.right() + 1)
        setValue(minimum() + qRound((grabbedAt_ - handle().width() / 2.0) * positionsAPixel()));
    grabbedValue_ = value();
}

void Slider::mouseMoveEvent(QMouseEvent* event)
{
    if (!isSliderDown())
        return;
    constexpr double finePixels = 12;
    const double moved = event->position().x() - grabbedAt_;
    const double fine = std::clamp(moved, -finePixels, finePixels);
    setValue(grabbedValue_ +
             qRound(fine * std::min(positionsAPixel(), 1.0) + (moved - fine) * positionsAPixel()));
}

void Slider::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        setSliderDown(false);
}

} // namespace pfc
