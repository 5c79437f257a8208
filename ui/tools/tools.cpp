#include "core/model/model_kind.h"
#include "core/painting/random.h"
#include "core/scenarios/advice.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/tools/heat_tool.h"
#include "ui/tools/outline.h"
#include "ui/tools/shape_tool.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QRandomGenerator>

namespace pfc {

namespace {

int freshSeed()
{
    return QRandomGenerator::global()->bounded(1'000'000);
}

bool isFlat(const Snapshot& snapshot)
{
    return snapshot.grid.nz == 1;
}
bool isDeep(const Snapshot& snapshot)
{
    return snapshot.grid.nz > 1;
}

bool isAlloy(const Snapshot& snapshot)
{
    return snapshot.model.kind->composition() != nullptr;
}

NumberField* addComposition(QBoxLayout& row, Document& document, const QString& id)
{
    NumberField* field =
        addNumber(row, QStringLiteral("c"),
                  Tool::tr("Its composition. Leave it empty to keep what is there."), {}, -1, 1);
    field->setObjectName(id + ".composition");
    field->allowEmpty(Tool::tr("as is"));
    field->setStep(0.05);
    showOnlyIf(isAlloy, row, 2, document);
    return field;
}

FillMaker eraseOptions(QBoxLayout& row, Document& document)
{
    const NumberField* composition = addComposition(row, document, "erase");
    return [=](Point) { return LiquidFill{.composition = composition->value()}; };
}

FillMaker compositionOptions(QBoxLayout& row, Document& /*document*/)
{
    NumberField* composition =
        addNumber(row, QStringLiteral("c"), Tool::tr("The composition to paint"), 0.3, -1, 1);
    composition->setStep(0.05);
    return [=](Point) { return CompositionFill{*composition->value()}; };
}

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
    lattice->addItems({Tool::tr("Triangular"), Tool::tr("Square"), Tool::tr("Stripes")});
    row.addWidget(lattice);
    showOnlyIf(isFlat, row, 1, document);
    auto* axis = new QComboBox;
    axis->setObjectName("seed.axis");
    axis->setAccessibleName(Tool::tr("What the angle turns about"));
    axis->setToolTip(axis->accessibleName());
    axis->addItems({Tool::tr("In the slice"), "[110]", "[111]"});
    row.addWidget(axis);
    showOnlyIf(isDeep, row, 1, document);
    QObject::connect(&document, &Document::opened, lattice, [lattice, &document] {
        lattice->setCurrentIndex(static_cast<int>(document.frame().snapshot->model.kind->lattice));
    });
    const NumberField* composition = addComposition(row, document, "seed");
    return [=, &document](Point origin) {
        CrystalFill fill{.lattice = static_cast<Lattice>(lattice->currentIndex()),
                         .angle = angle->value().value_or(freshSeed() % 1800 / 10.0),
                         .origin = origin,
                         .composition = composition->value()};
        if (isDeep(*document.frame().snapshot) && !angle->value()) {
            const Random::Turn turn = Random(freshSeed(), 0).nextTurn();
            fill.angle = turn.angle / degree;
            fill.axis = turn.axis;
        } else if (isDeep(*document.frame().snapshot) && axis->currentIndex() > 0) {
            fill.axis = Point{1, 1, axis->currentIndex() - 1.0};
        }
        return fill;
    };
}

FillMaker substrateOptions(QBoxLayout& row, Document& /*document*/)
{
    const NumberField* misfit = addNumber(
        row, Tool::tr("Misfit %"),
        Tool::tr("Above 0, its atoms are closer than the film's, and squeeze it."), 6, -30, 30);
    const NumberField* angle =
        addNumber(row, Tool::tr("Angle °"), Tool::tr("Of the rows of atoms"), 0, -180, 180);
    return [=](Point origin) {
        return SubstrateFill{
            .misfit = *misfit->value() / 100, .angle = *angle->value(), .origin = origin};
    };
}

FillMaker noiseOptions(QBoxLayout& row, Document& document)
{
    NumberField* amplitude = addNumber(row, Tool::tr("Amplitude"),
                                       Tool::tr("The standard deviation in each cell"), 0.1, 0, 2);
    amplitude->setStep(0.05);
    return [amplitude, &document](Point) {
        return NoiseFill{*amplitude->value(), freshSeed(),
                         isAlloy(*document.frame().snapshot) ? *amplitude->value() : 0};
    };
}

FillMaker reservoirOptions(QBoxLayout& row, Document& document)
{
    NumberField* density =
        addNumber(row, Tool::tr("Density"),
                  Tool::tr("The ψ that it keeps. Leave it empty for the present ψ₀."), {}, -2, 2);
    density->allowEmpty(QStringLiteral("ψ₀"));
    density->setStep(0.005);
    return [density, &document](Point) {
        return ReservoirFill{density->value().value_or(document.frame().snapshot->model.psi0)};
    };
}

FillMaker notchOptions(QBoxLayout& row, Document& document)
{
    QLabel* advice = adviceLabel();
    advice->setWordWrap(false);
    row.addWidget(advice);
    QObject::connect(&document, &Document::controlsChanged, advice, [advice, &document] {
        const Box grid = document.isOpen() ? document.frame().snapshot->grid : Box();
        advice->setText(grid.nz > 1 ? Tool::tr("A wall keeps a cut open")
                                    : Tool::tr("Cracks need r near −1"));
        advice->setToolTip(QString::fromStdString(adviceOnNotches(document.model(), grid)));
        advice->setVisible(!advice->toolTip().isEmpty());
    });
    return [advice, &document](Point) {
        if (!advice->toolTip().isEmpty())
            Q_EMIT document.noticed(advice->toolTip());
        return NotchFill{};
    };
}

template <class Values>
FillMaker noOptions(QBoxLayout& /*row*/, Document& /*document*/)
{
    return [](Point) { return Values{}; };
}

struct PanTool : Tool {
    using Tool::Tool;
    QCursor cursor() const override { return Qt::OpenHandCursor; }
    bool pans() const override { return true; }
};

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

struct FollowTool : Tool {
    FollowTool(Document& on, ToolInfo info, std::function<void(Point)> use)
        : Tool(on, std::move(info)), follow(std::move(use))
    {
    }
    QCursor cursor() const override { return Qt::PointingHandCursor; }
    void press(Point at) override { follow(at); }

    std::function<void(Point)> follow;
};

struct VacancyTool : Tool {
    using Tool::Tool;
    void press(Point at) override { document().apply(RemoveAtom{inBox(at)}); }
    QPainterPath preview(Point at) const override { return outlineOf(Command(RemoveAtom{at})); }
};

} // namespace

std::vector<Tool*> Tool::all(Document& on, const LineUse& probe,
                             const std::function<void(Point)>& follow)
{
    using Form = ShapeTool::Form;
    return {
        new ShapeTool(on, {"seed", tr("Seed"), Qt::Key_S, tr("Drag to paint a seed")}, Form::Brush,
                      12, seedOptions),
        new ShapeTool(on, {"notch", tr("Notch"), Qt::Key_N, tr("Drag to cut a notch of liquid")},
                      Form::Brush, 5, notchOptions),
        new ShapeTool(
            on, {"substrate", tr("Substrate"), Qt::Key_U, tr("Drag to lay down a fixed crystal")},
            Form::Brush, 13, substrateOptions),
        new ShapeTool(on,
                      {"erase", tr("Erase"), Qt::Key_E,
                       tr("Drag to melt crystals, and remove substrates and heat")},
                      Form::Brush, 18, eraseOptions),
        new PanTool(on,
                    {"pan", tr("Pan"), Qt::Key_H, tr("Drag to move the view, and scroll to zoom")}),
        new ScatterTool(
            on, {"scatter", tr("Scatter"), Qt::Key_C, tr("Click to scatter seeds over the box")}),
        new ShapeTool(on,
                      {"noise", tr("Noise"), Qt::Key_O, tr("Drag to stir the field with noise")},
                      Form::Brush, 15, noiseOptions),
        new VacancyTool(on,
                        {"vacancy", tr("Vacancy"), Qt::Key_V, tr("Click an atom to remove it")}),
        new LineTool(on,
                     {"dislocation", tr("Dislocations"), Qt::Key_D,
                      tr("Drag across a crystal to put a dislocation at each end"), isFlat},
                     [&on](Point from, Point to) { on.apply(InsertDislocations{from, to}); }),
        new ShapeTool(
            on, {"wall", tr("Wall"), Qt::Key_W, tr("Drag to build a wall that no crystal enters")},
            Form::Line, 6, noOptions<WallFill>),
        new ShapeTool(on,
                      {"reservoir", tr("Reservoir"), Qt::Key_B,
                       tr("Drag out a region that keeps its density")},
                      Form::Rectangle, 10, reservoirOptions),
        new ShapeTool(on,
                      {"grip", tr("Grip"), Qt::Key_G,
                       tr("Clamp each end of a solid, then load by grips"), isFlat},
                      Form::Rectangle, 6, noOptions<GripFill>),
        new LineTool(
            on, {"probe", tr("Probe"), Qt::Key_P, tr("Drag a line to plot ψ along it"), isFlat},
            probe),
        new FollowTool(on,
                       {"follow", tr("Follow"), Qt::Key_J,
                        tr("Click a grain, or a marked dislocation, to follow it"), isFlat},
                       follow),
        new HeatTool(on, {"heat", tr("Heat"), Qt::Key_Q, tr("Drag to warm or cool")}),
        new ShapeTool(on,
                      {"composition", tr("Composition"), Qt::Key_X,
                       tr("Drag to paint the composition c"), isAlloy},
                      Form::Brush, 15, compositionOptions)};
}

} // namespace pfc
