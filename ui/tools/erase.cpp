#include "core/fills/liquid.h"
#include "ui/controls/number_field.h"
#include "ui/toolbox/shape_tool.h"

namespace pfc {
namespace {

FillMaker eraseOptions(QBoxLayout& row, Document& document)
{
    const NumberField* composition = addComposition(row, document, "erase");
    return [=](Point) { return LiquidFill{.composition = composition->value()}; };
}

const Registration<ToolKind> eraseTool({
    .name = "erase",
    .rank = 3,
    .title = words("Erase"),
    .shortcut = "E",
    .hint = words("Drag to melt crystals, and remove substrates and heat"),
    .make = makeTool<ShapeTool, ShapeTool::Form::Brush, 18, eraseOptions>,
});

} // namespace
} // namespace pfc
