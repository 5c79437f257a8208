#include "core/fills/substrate.h"
#include "ui/controls/number_field.h"
#include "ui/toolbox/shape_tool.h"

namespace pfc {
namespace {

FillMaker substrateOptions(QBoxLayout& row, Document& /*document*/)
{
    const NumberField* misfit = addNumber(
        row, Tool::tr("Misfit %"),
        Tool::tr("Above 0, its atoms are closer than the film's, and squeeze it."), 6, -30, 30);
    const NumberField* angle =
        addNumber(row, Tool::tr("Angle °"), Tool::tr("Of the rows of atoms"), 0, -180, 180);
    return [=](Point origin) {
        return SubstrateFill{
            .misfit = *misfit->value() / 100, .angle = *angle->value(), .origin = origin};
    };
}

const Registration<ToolKind> substrateTool({
    .name = "substrate",
    .rank = 2,
    .title = words("Substrate"),
    .shortcut = "U",
    .hint = words("Drag to lay down a fixed crystal"),
    .make = makeTool<ShapeTool, ShapeTool::Form::Brush, 13, substrateOptions>,
});

} // namespace
} // namespace pfc
