#include "core/fills/reservoir.h"
#include "ui/controls/number_field.h"
#include "ui/toolbox/shape_tool.h"

namespace pfc {
namespace {

FillMaker reservoirOptions(QBoxLayout& row, Document& document)
{
    NumberField* density =
        addNumber(row, Tool::tr("Density"),
                  Tool::tr("The ψ that it keeps. Leave it empty for the present ψ₀."), {}, -2, 2);
    density->allowEmpty(QStringLiteral("ψ₀"));
    density->setStep(0.005);
    return [density, &document](Point) {
        return ReservoirFill{density->value().value_or(document.frame().snapshot->model.psi0)};
    };
}

const Registration<ToolKind> reservoirTool({
    .name = "reservoir",
    .rank = 10,
    .title = words("Reservoir"),
    .shortcut = "B",
    .hint = words("Drag out a region that keeps its density"),
    .make = makeTool<ShapeTool, ShapeTool::Form::Rectangle, 10, reservoirOptions>,
});

} // namespace
} // namespace pfc
