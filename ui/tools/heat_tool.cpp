#include "ui/tools/heat_tool.h"

#include "ui/controls/number_field.h"
#include "ui/tools/outline.h"

#include <QBoxLayout>
#include <QComboBox>

namespace pfc {

namespace {

FillMaker heatOptions(QBoxLayout& row, Document& /*document*/)
{
    NumberField* deltaR = addNumber(row, QStringLiteral("Δr"),
                                    HeatTool::tr("Above 0 warms, and below 0 cools."), 0.25, -2, 2);
    deltaR->setObjectName("heat.delta-r");
    deltaR->setStep(0.05);
    std::array<NumberField*, 2> velocity{};
    for (const int axis : {0, 1}) {
        velocity[axis] = addNumber(
            row, axis == 0 ? "vx" : "vy",
            HeatTool::tr("How fast the heat moves. A crystal grows at about 0.1."), 0, -10, 10);
        velocity[axis]->setObjectName(axis == 0 ? "heat.vx" : "heat.vy");
        velocity[axis]->setDigits(3);
        velocity[axis]->setStep(0.02);
    }
    return [=](Point) {
        return HeatFill{.deltaR = *deltaR->value(),
                        .velocity = {*velocity[0]->value(), *velocity[1]->value()},
                        .mode = HeatMode::Replace};
    };
}

} // namespace

HeatTool::HeatTool(Document& document, ToolInfo info)
    : ShapeTool(document, std::move(info), Form::Brush, 25, heatOptions)
{
}

void HeatTool::addOptions(QBoxLayout& row)
{
    use_ = new QComboBox;
    use_->setObjectName("heat.use");
    use_->setAccessibleName(tr("Kind of heat"));
    use_->setToolTip(tr("A region stays. A torch burns while you hold it. A gradient rises by Δr "
                        "along your drag."));
    use_->addItems({tr("Region"), tr("Torch"), tr("Gradient")});
    row.addWidget(use_);
    ShapeTool::addOptions(row);
}

HeatTool::Use HeatTool::use() const
{
    return static_cast<Use>(use_->currentIndex());
}

HeatFill HeatTool::heat() const
{
    return *fillAt({}).as<HeatFill>();
}

void HeatTool::carryTorch(Point at, double deltaR)
{
    paint({Stroke{{at}, radius()}, HeatFill{.deltaR = deltaR, .mode = HeatMode::Torch},
           radius() / 4});
}

void HeatTool::press(Point at)
{
    if (use() == Use::Region)
        return ShapeTool::press(at);
    held_ = at;
    document().beginGesture();
    if (use() == Use::Torch)
        carryTorch(at, heat().deltaR);
}

void HeatTool::drag(Point to)
{
    if (!held_)
        return ShapeTool::drag(to);
    if (use() == Use::Torch && norm(to - *held_) > radius() / 10)
        carryTorch(*(held_ = to), heat().deltaR);
}

void HeatTool::release(Point at)
{
    if (!held_)
        return ShapeTool::release(at);
    const Point along = at - *held_;
    if (use() == Use::Gradient && norm(along) > 5) {
        // The box is periodic, so the gradient lies along the nearer axis, in a band that spans it.
        HeatFill fill = heat();
        const bool alongX = std::abs(along.x) >= std::abs(along.y);
        fill.gradient = alongX ? Point{fill.deltaR / along.x, 0} : Point{0, fill.deltaR / along.y};
        fill.deltaR /= 2;
        paint({Rectangle{at - 0.5 * along, alongX ? std::abs(along.x) : plane().width(),
                         alongX ? plane().height() : std::abs(along.y)},
               fill},
              true);
    }
    cancel();
}

bool HeatTool::cancel()
{
    const std::optional<Point> held = std::exchange(held_, std::nullopt);
    if (held && use() == Use::Torch)
        carryTorch(*held, 0);
    return ShapeTool::cancel() || held;
}

QPainterPath HeatTool::preview(Point at) const
{
    switch (use()) {
    case Use::Torch:
        return outlineOf(Shape(Disc{at, radius()}));
    case Use::Gradient:
        return lineOutline(held_.value_or(at), at);
    case Use::Region:
        break;
    }
    return ShapeTool::preview(at);
}

} // namespace pfc
