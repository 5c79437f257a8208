#include "core/fills/notch.h"
#include "core/scenarios/advice.h"
#include "ui/controls/widgets.h"
#include "ui/toolbox/shape_tool.h"

#include <QBoxLayout>

namespace pfc {
namespace {

FillMaker notchOptions(QBoxLayout& row, Document& document)
{
    QLabel* advice = adviceLabel();
    advice->setWordWrap(false);
    row.addWidget(advice);
    QObject::connect(&document, &Document::controlsChanged, advice, [advice, &document] {
        const Box grid = document.isOpen() ? document.frame().snapshot->grid : Box();
        advice->setText(notInSpace.holds(document.model(), grid)
                            ? Tool::tr("Cracks need r near −1")
                            : Tool::tr("A wall keeps a cut open"));
        advice->setToolTip(QString::fromStdString(adviceOnNotches(document.model(), grid)));
        advice->setVisible(!advice->toolTip().isEmpty());
    });
    return [advice, &document](Point) {
        if (!advice->toolTip().isEmpty())
            Q_EMIT document.noticed(advice->toolTip());
        return NotchFill{};
    };
}

const Registration<ToolKind> notchTool({
    .name = "notch",
    .rank = 1,
    .title = words("Notch"),
    .shortcut = "N",
    .hint = words("Drag to cut a notch of liquid"),
    .make = makeTool<ShapeTool, ShapeTool::Form::Brush, 5, notchOptions>,
});

} // namespace
} // namespace pfc
