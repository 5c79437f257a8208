#include "core/fills/crystal.h"
#include "core/painting/random.h"
#include "ui/controls/number_field.h"
#include "ui/toolbox/shape_tool.h"

#include <QBoxLayout>
#include <QComboBox>

namespace pfc {
namespace {

FillMaker seedOptions(QBoxLayout& row, Document& document)
{
    NumberField* angle = addNumber(
        row, Tool::tr("Angle °"),
        Tool::tr("Of the rows of atoms. Leave it empty for a random one."), {}, -180, 180);
    angle->setObjectName("seed.angle");
    angle->allowEmpty(Tool::tr("random"));
    auto* lattice = new QComboBox;
    lattice->setObjectName("seed.lattice");
    lattice->setAccessibleName(Tool::tr("Lattice"));
    lattice->addItem(Tool::tr("The model's lattice"));
    for (const Lattice* each : Registry<Lattice>::all())
        if (&latticeIn(Box(), *each) == each)
            lattice->addItem(QString::fromStdString(each->title.text()),
                             QString::fromUtf8(each->name));
    row.addWidget(lattice);
    showOnlyIn(notInSpace, row, 1, document);
    auto* axis = new QComboBox;
    axis->setObjectName("seed.axis");
    axis->setAccessibleName(Tool::tr("What the angle turns about"));
    axis->setToolTip(axis->accessibleName());
    axis->addItems({Tool::tr("In the slice"), "[110]", "[111]"});
    row.addWidget(axis);
    showOnlyIn(inSpace, row, 1, document);
    QObject::connect(&document, &Document::opened, lattice,
                     [lattice] { lattice->setCurrentIndex(0); });
    const NumberField* composition = addComposition(row, document, "seed");
    return [=, &document](Point origin) {
        CrystalFill fill = CrystalFill::ownOf(document.model());
        if (lattice->currentIndex() > 0)
            fill.lattice = Named<Lattice>(lattice->currentData().toString().toStdString());
        fill.angle = angle->value().value_or(freshSeed() % 1800 / 10.0);
        fill.origin = origin;
        fill.composition = composition->value();
        const std::optional<Turn> any =
            Random(freshSeed(), 0).nextTurnInSpace(document.frame().snapshot->grid);
        if (any && !angle->value()) {
            fill.angle = any->angle / degree;
            fill.axis = any->axis;
        } else if (any && axis->currentIndex() > 0) {
            fill.axis = Point{1, 1, axis->currentIndex() - 1.0};
        }
        return fill;
    };
}

const Registration<ToolKind> seedTool({
    .name = "seed",
    .rank = 0,
    .title = words("Seed"),
    .shortcut = "S",
    .hint = words("Drag to paint a seed"),
    .make = makeTool<ShapeTool, ShapeTool::Form::Brush, 12, seedOptions>,
});

} // namespace
} // namespace pfc
