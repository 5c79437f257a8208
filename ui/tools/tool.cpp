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
