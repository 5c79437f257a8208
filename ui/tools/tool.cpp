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

void showOnlyIf(bool (*fits)(const Snapshot&), QBoxLayout& row, int count, Document& document)
{
    for (int index = row.count() - count; index < row.count(); ++index) {
        QWidget* widget = row.itemAt(index)->widget();
        QObject::connect(&document, &Document::opened, widget,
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
