#include "ui/toolbox/tool.h"

#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/toolbox/outline.h"

#include <QBoxLayout>

#include <QRandomGenerator>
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
    return slice() ? slice()->toBox(onSlice) : onSlice;
}

void Tool::paint(Paint paint, bool through) const
{
    const Direction axis = depth_.axis;
    if (const std::optional<Slice> cut = slice()) {
        mapPoints(paint.shape, [this](Point p) { return inBox(p); });
        if (through || through_ || std::holds_alternative<Polygon>(paint.shape))
            paint.through = axis;
        if (auto* block = std::get_if<Rectangle>(&paint.shape)) {
            const Point sides =
                lifted({block->width, block->height, std::min(block->width, block->height)}, axis);
            *block = {block->centre, sides.x, sides.y, sides.z};
        }
        paint.fill.kind().lift(paint.fill.values, *cut);
    }
    document_.continueGesture(paint);
}

int freshSeed()
{
    return QRandomGenerator::global()->bounded(1'000'000);
}

NumberField* addComposition(QBoxLayout& row, Document& document, const QString& tool)
{
    NumberField* field =
        addNumber(row, QStringLiteral("c"),
                  Tool::tr("Its composition. Leave it empty to keep what is there."), {}, -1, 1);
    field->setObjectName(tool + ".composition");
    field->allowEmpty(Tool::tr("as is"));
    field->setStep(0.05);
    showOnlyIn(inAlloys, row, 2, document);
    return field;
}

void showOnlyIn(const WorksIn& where, QBoxLayout& row, int count, Document& document)
{
    for (int index = row.count() - count; index < row.count(); ++index) {
        QWidget* widget = row.itemAt(index)->widget();
        QObject::connect(&document, &Document::frameChanged, widget, [=, &document] {
            const Snapshot& now = *document.frame().snapshot;
            widget->setVisible(where.holds(now.model, now.grid));
        });
    }
}

void LineTool::release(Point at)
{
    if (const std::optional<Point> from = std::exchange(from_, std::nullopt);
        from && norm(at - *from) > 1)
        use(*from, at);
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
