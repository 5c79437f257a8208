#include "ui/toolbox/tool.h"

namespace pfc {
namespace {

struct PanTool : Tool {
    using Tool::Tool;
    QCursor cursor() const override { return Qt::OpenHandCursor; }
    bool pans() const override { return true; }
};

const Registration<ToolKind> panTool({
    .name = "pan",
    .rank = 20,
    .title = words("Pan"),
    .shortcut = "H",
    .hint = words("Drag to move the view, and scroll to zoom"),
    .make = makeTool<PanTool>,
});

} // namespace
} // namespace pfc
