#include "core/fills/composition.h"
#include "ui/controls/number_field.h"
#include "ui/toolbox/shape_tool.h"

namespace pfc {
namespace {

FillMaker compositionOptions(QBoxLayout& row, Document& /*document*/)
{
    NumberField* composition =
        addNumber(row, QStringLiteral("c"), Tool::tr("The composition to paint"), 0.3, -1, 1);
    composition->setStep(0.05);
    return [=](Point) { return CompositionFill{*composition->value()}; };
}

const Registration<ToolKind> compositionTool({
    .name = "composition",
    .rank = 15,
    .title = words("Composition"),
    .shortcut = "X",
    .hint = words("Drag to paint the composition c"),
    .worksIn = inAlloys,
    .make = makeTool<ShapeTool, ShapeTool::Form::Brush, 15, compositionOptions>,
});

} // namespace
} // namespace pfc
