#include "core/fills/wall.h"
#include "ui/toolbox/shape_tool.h"

namespace pfc {
namespace {

const Registration<ToolKind> wallTool({
    .name = "wall",
    .rank = 9,
    .title = words("Wall"),
    .shortcut = "W",
    .hint = words("Drag to build a wall that no crystal enters"),
    .make = makeTool<ShapeTool, ShapeTool::Form::Line, 6, noOptions<WallFill>>,
});

} // namespace
} // namespace pfc
