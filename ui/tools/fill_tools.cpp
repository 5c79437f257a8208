#include "ui/tools/fill_tools.h"

#include "ui/style/number_field.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QRandomGenerator>

namespace pfc {

SeedTool::SeedTool(Document& document)
    : ShapeTool(document, {"seed", tr("Seed"), Qt::Key_S, tr("Drag to paint a seed")}, Form::Brush,
                12)
{
}

void SeedTool::addFillOptions(QBoxLayout& row)
{
    angle_ = addNumber(row, tr("Angle °"),
                       tr("Of the rows of atoms. Leave it empty for a random one."), {}, -180, 180);
    angle_->setObjectName("seed.angle");
    angle_->allowEmpty(tr("random"));
    lattice_ = new QComboBox;
    lattice_->setObjectName("seed.lattice");
    lattice_->setAccessibleName(tr("Lattice"));
    lattice_->addItems({tr("Triangular"), tr("Square"), tr("Stripes")});
    row.addWidget(lattice_);
    connect(&document(), &Document::opened, lattice_, [this] {
        const bool square = snapshot().model.kind == ModelKind::TwoMode;
        lattice_->setCurrentIndex(static_cast<int>(square ? Lattice::Square : Lattice::Triangular));
    });
}

Fill SeedTool::makeFill(Point origin)
{
    return CrystalFill{static_cast<Lattice>(lattice_->currentIndex()),
                       angle_->value().value_or(QRandomGenerator::global()->bounded(1800) / 10.0),
                       origin};
}

NotchTool::NotchTool(Document& document)
    : ShapeTool(document, {"notch", tr("Notch"), Qt::Key_N, tr("Drag to cut a notch of liquid")},
                Form::Brush, 5)
{
}

SubstrateTool::SubstrateTool(Document& document)
    : ShapeTool(document,
                {"substrate", tr("Substrate"), Qt::Key_U, tr("Drag to lay down a fixed crystal")},
                Form::Brush, 13)
{
}

void SubstrateTool::addFillOptions(QBoxLayout& row)
{
    misfit_ =
        addNumber(row, tr("Misfit %"),
                  tr("Above 0, its atoms are closer than the film's, and squeeze it."), 6, -30, 30);
    angle_ = addNumber(row, tr("Angle °"), tr("Of the rows of atoms"), 0, -180, 180);
}

Fill SubstrateTool::makeFill(Point origin)
{
    return SubstrateFill{
        .misfit = *misfit_->value() / 100, .angle = *angle_->value(), .origin = origin};
}

EraseTool::EraseTool(Document& document)
    : ShapeTool(
          document,
          {"erase", tr("Erase"), Qt::Key_E, tr("Drag to melt crystals and remove substrates")},
          Form::Brush, 18)
{
}

NoiseTool::NoiseTool(Document& document)
    : ShapeTool(document,
                {"noise", tr("Noise"), Qt::Key_O, tr("Drag to stir the field with noise")},
                Form::Brush, 15)
{
}

void NoiseTool::addFillOptions(QBoxLayout& row)
{
    amplitude_ =
        addNumber(row, tr("Amplitude"), tr("The standard deviation in each cell"), 0.1, 0, 2);
    amplitude_->setStep(0.05);
}

Fill NoiseTool::makeFill(Point /*origin*/)
{
    return NoiseFill{*amplitude_->value(), QRandomGenerator::global()->bounded(1'000'000)};
}

WallTool::WallTool(Document& document)
    : ShapeTool(document,
                {"wall", tr("Wall"), Qt::Key_W, tr("Drag to build a wall that no crystal enters")},
                Form::Line, 6)
{
}

ReservoirTool::ReservoirTool(Document& document)
    : ShapeTool(
          document,
          {"reservoir", tr("Reservoir"), Qt::Key_B, tr("Drag out a region that keeps its density")},
          Form::Rectangle, 10)
{
}

void ReservoirTool::addFillOptions(QBoxLayout& row)
{
    density_ = addNumber(row, tr("Density"),
                         tr("The ψ that it keeps. Leave it empty for the present ψ₀."), {}, -2, 2);
    density_->allowEmpty(QStringLiteral("ψ₀"));
    density_->setStep(0.005);
}

Fill ReservoirTool::makeFill(Point /*origin*/)
{
    return ReservoirFill{density_->value().value_or(snapshot().model.psi0)};
}

GripTool::GripTool(Document& document)
    : ShapeTool(
          document,
          {"grip", tr("Grip"), Qt::Key_G, tr("Clamp each end of a solid, then load by grips")},
          Form::Rectangle, 6)
{
}

} // namespace pfc
