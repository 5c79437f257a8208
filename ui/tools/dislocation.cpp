#include "ui/toolbox/tool.h"

namespace pfc {
namespace {

struct DislocationTool : LineTool {
    using LineTool::LineTool;
    void use(Point from, Point to) override { document().apply(InsertDislocations{from, to}); }
};

const Registration<ToolKind> dislocationTool({
    .name = "dislocation",
    .rank = 8,
    .title = words("Dislocations"),
    .shortcut = "D",
    .hint = words("Drag across a crystal to put a dislocation at each end"),
    .worksIn = notInSpace,
    .make = makeTool<DislocationTool>,
});

} // namespace
} // namespace pfc
