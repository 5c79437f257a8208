#include "core/fills/heat.h"
#include "ui/controls/number_field.h"
#include "ui/toolbox/outline.h"
#include "ui/toolbox/shape_tool.h"

#include <QBoxLayout>
#include <QComboBox>

namespace pfc {
namespace {

FillMaker heatOptions(QBoxLayout& row, Document& /*document*/)
{
    NumberField* deltaR = addNumber(row, QStringLiteral("Δr"),
                                    Tool::tr("Above 0 warms, and below 0 cools."), 0.25, -2, 2);
    deltaR->setObjectName("heat.delta-r");
    deltaR->setStep(0.05);
    std::array<NumberField*, 2> velocity{};
    for (const int axis : {0, 1}) {
        velocity[axis] = addNumber(
            row, axis == 0 ? "vx" : "vy",
            Tool::tr("How fast the heat moves. A crystal grows at about 0.1."), 0, -10, 10);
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

/// Paints heat that stays or moves, carries a torch, or lays a gradient along a drag.
class HeatTool : public ShapeTool {
public:
    HeatTool(Document& on, const ToolKind& kind) : ShapeTool(on, kind, Form::Brush, 25, heatOptions)
    {
    }

    void addOptions(QBoxLayout& row) override
    {
        use_ = new QComboBox;
        use_->setObjectName("heat.use");
        use_->setAccessibleName(Tool::tr("Kind of heat"));
        use_->setToolTip(
            Tool::tr("A region stays. A torch burns while you hold it. A gradient rises by Δr "
                     "along your drag."));
        use_->addItems({Tool::tr("Region"), Tool::tr("Torch"), Tool::tr("Gradient")});
        row.addWidget(use_);
        ShapeTool::addOptions(row);
    }

    void press(Point at) override
    {
        if (use() == Use::Region)
            return ShapeTool::press(at);
        held_ = at;
        document().beginGesture();
        if (use() == Use::Torch)
            carryTorch(at, heat().deltaR);
    }

    void drag(Point to) override
    {
        if (!held_)
            return ShapeTool::drag(to);
        if (use() == Use::Torch && norm(to - *held_) > radius() / 10)
            carryTorch(*(held_ = to), heat().deltaR);
    }

    void release(Point at) override
    {
        if (!held_)
            return ShapeTool::release(at);
        const Point along = at - *held_;
        if (use() == Use::Gradient && norm(along) > 5) {
            // The box is periodic, so the gradient lies along the nearer axis, in a band that spans
            // it.
            HeatFill fill = heat();
            const bool alongX = std::abs(along.x) >= std::abs(along.y);
            fill.gradient =
                alongX ? Point{fill.deltaR / along.x, 0} : Point{0, fill.deltaR / along.y};
            fill.deltaR /= 2;
            paint({Rectangle{at - 0.5 * along, alongX ? std::abs(along.x) : plane().width(),
                             alongX ? plane().height() : std::abs(along.y)},
                   fill},
                  true);
        }
        cancel();
    }

    bool cancel() override
    {
        const std::optional<Point> held = std::exchange(held_, std::nullopt);
        if (held && use() == Use::Torch)
            carryTorch(*held, 0);
        return ShapeTool::cancel() || held;
    }

    QPainterPath preview(Point at) const override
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

private:
    enum class Use { Region, Torch, Gradient };

    Use use() const { return static_cast<Use>(use_->currentIndex()); }
    HeatFill heat() const { return *fillAt({}).as<HeatFill>(); }
    void carryTorch(Point at, double deltaR)
    {
        paint({Stroke{{at}, radius()}, HeatFill{.deltaR = deltaR, .mode = HeatMode::Torch},
               radius() / 4});
    }

    QComboBox* use_ = nullptr;
    std::optional<Point> held_; ///< where the torch is, or where the gradient begins
};

const Registration<ToolKind> heatTool({
    .name = "heat",
    .rank = 14,
    .title = words("Heat"),
    .shortcut = "Q",
    .hint = words("Drag to warm or cool"),
    .make = makeTool<HeatTool>,
});

} // namespace
} // namespace pfc
