#include "ui/controls/number_field.h"
#include "ui/toolbox/tool.h"

namespace pfc {
namespace {

struct ScatterTool : Tool {
    using Tool::Tool;
    void addOptions(QBoxLayout& row) override
    {
        count = addNumber(row, Tool::tr("Seeds"), Tool::tr("How many"), 12, 1, 5000);
        count->setWhole(true);
        radius =
            addNumber(row, Tool::tr("Radius"), Tool::tr("Atoms are about 7 apart."), 10, 1, 200);
    }
    void press(Point /*at*/) override
    {
        document().apply(ScatterSeeds{static_cast<int>(*count->value()), *radius->value(),
                                      SeedKind::Crystal, freshSeed()});
    }

    NumberField* count = nullptr;
    NumberField* radius = nullptr;
};

const Registration<ToolKind> scatterTool({
    .name = "scatter",
    .rank = 5,
    .title = words("Scatter"),
    .shortcut = "C",
    .hint = words("Click to scatter seeds over the box"),
    .make = makeTool<ScatterTool>,
});

} // namespace
} // namespace pfc
