#include "ui/toolbox/tool.h"

namespace pfc {
namespace {

struct FollowTool : Tool {
    using Tool::Tool;
    QCursor cursor() const override { return Qt::PointingHandCursor; }
    void press(Point at) override { Q_EMIT picked(at); }
};

const Registration<ToolKind> followTool({
    .name = "follow",
    .rank = 13,
    .title = words("Follow"),
    .shortcut = "J",
    .hint = words("Click a grain, or a marked dislocation, to follow it"),
    .worksIn = notInSpace,
    .make = makeTool<FollowTool>,
});

} // namespace
} // namespace pfc
