#include "ui/tools/tool.h"

#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/tools/outline.h"

#include <QBoxLayout>

#include <utility>

namespace pfc {

NumberField* addNumber(QBoxLayout& row, const QString& name, const QString& help,
                       std::optional<double> value, double lowest, double highest)
{
    auto* field = new NumberField(name, lowest, highest);
    field->setDigits(4);
    field->setValue(value);
    field->setToolTip(help);
    row.addSpacing(6);
    row.addWidget(plainLabel(name));
    row.addWidget(field);
    return field;
}

Point Tool::inBox(Point onSlice) const
{
    const Box& grid = snapshot().grid;
    const double length = flattened({grid.width(), grid.height(), grid.depth()}, depth_.axis).z;
    return grid.nz == 1
               ? onSlice
               : lifted({onSlice.x, onSlice.y, std::round(100 * depth_.slice * length) / 100},
                        depth_.axis);
}

void Tool::paint(Paint paint, bool through) const
{
    const Direction axis = depth_.axis;
    if (snapshot().grid.nz > 1) {
        mapPoints(paint.shape, [this](Point p) { return inBox(p); });
        if (through || through_ || std::holds_alternative<Polygon>(paint.shape))
            paint.through = axis;
        if (auto* block = std::get_if<Rectangle>(&paint.shape)) {
            const Point sides =
                lifted({block->width, block->height, std::min(block->width, block->height)}, axis);
            *block = {block->centre, sides.x, sides.y, sides.z};
        }
        if (auto* crystal = std::any_cast<CrystalFill>(&paint.fill.values)) {
            crystal->origin = inBox(crystal->origin.value_or(Point{}));
            crystal->axis =
                crystal->axis.value_or(cross(lifted({1, 0}, axis), lifted({0, 1}, axis)));
        } else if (auto* substrate = std::any_cast<SubstrateFill>(&paint.fill.values)) {
            substrate->origin = inBox(substrate->origin.value_or(Point{}));
        } else if (auto* heat = std::any_cast<HeatFill>(&paint.fill.values)) {
            heat->velocity = lifted(heat->velocity, axis);
            heat->gradient = lifted(heat->gradient, axis);
        }
    }
    document_.continueGesture(paint);
}

void showOnlyIf(bool (*fits)(const Snapshot&), QBoxLayout& row, int count, Document& document)
{
    for (int index = row.count() - count; index < row.count(); ++index) {
        QWidget* widget = row.itemAt(index)->widget();
        QObject::connect(&document, &Document::frameChanged, widget,
                         [=, &document] { widget->setVisible(fits(*document.frame().snapshot)); });
    }
}

void LineTool::release(Point at)
{
    if (const std::optional<Point> from = std::exchange(from_, std::nullopt);
        from && norm(at - *from) > 1)
        use_(*from, at);
}

bool LineTool::cancel()
{
    return std::exchange(from_, std::nullopt).has_value();
}

QPainterPath LineTool::preview(Point at) const
{
    return lineOutline(from_.value_or(at), at);
}

} // namespace pfc
