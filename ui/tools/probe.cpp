#include "ui/toolbox/tool.h"

namespace pfc {
namespace {

struct ProbeTool : LineTool {
    using LineTool::LineTool;
    void use(Point from, Point to) override { Q_EMIT probed(from, to); }
};

const Registration<ToolKind> probeTool({
    .name = "probe",
    .rank = 12,
    .title = words("Probe"),
    .shortcut = "P",
    .hint = words("Drag a line to plot ψ along it"),
    .worksIn = notInSpace,
    .make = makeTool<ProbeTool>,
});

} // namespace
} // namespace pfc
