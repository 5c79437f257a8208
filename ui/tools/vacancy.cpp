#include "ui/toolbox/outline.h"
#include "ui/toolbox/tool.h"

namespace pfc {
namespace {

struct VacancyTool : Tool {
    using Tool::Tool;
    void press(Point at) override { document().apply(RemoveAtom{inBox(at)}); }
    QPainterPath preview(Point at) const override { return outlineOf(Command(RemoveAtom{at})); }
};

const Registration<ToolKind> vacancyTool({
    .name = "vacancy",
    .rank = 7,
    .title = words("Vacancy"),
    .shortcut = "V",
    .hint = words("Click an atom to remove it"),
    .make = makeTool<VacancyTool>,
});

} // namespace
} // namespace pfc
