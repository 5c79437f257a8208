#include "core/fills/grip.h"
#include "ui/toolbox/shape_tool.h"

namespace pfc {
namespace {

const Registration<ToolKind> gripTool({
    .name = "grip",
    .rank = 11,
    .title = words("Grip"),
    .shortcut = "G",
    .hint = words("Clamp each end of a solid, then load by grips"),
    .worksIn = worksIn(LoadingMode::Grips),
    .make = makeTool<ShapeTool, ShapeTool::Form::Rectangle, 6, noOptions<GripFill>>,
});

} // namespace
} // namespace pfc
