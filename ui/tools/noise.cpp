#include "core/fills/noise.h"
#include "ui/controls/number_field.h"
#include "ui/toolbox/shape_tool.h"

namespace pfc {
namespace {

FillMaker noiseOptions(QBoxLayout& row, Document& document)
{
    NumberField* amplitude = addNumber(row, Tool::tr("Amplitude"),
                                       Tool::tr("The standard deviation in each cell"), 0.1, 0, 2);
    amplitude->setStep(0.05);
    return [amplitude, &document](Point) {
        return NoiseFill{*amplitude->value(), freshSeed(),
                         document.model().kind->composition() ? *amplitude->value() : 0};
    };
}

const Registration<ToolKind> noiseTool({
    .name = "noise",
    .rank = 6,
    .title = words("Noise"),
    .shortcut = "O",
    .hint = words("Drag to stir the field with noise"),
    .make = makeTool<ShapeTool, ShapeTool::Form::Brush, 15, noiseOptions>,
});

} // namespace
} // namespace pfc
