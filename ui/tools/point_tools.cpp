#include "ui/tools/point_tools.h"

#include "ui/style/number_field.h"
#include "ui/tools/outline.h"

#include <QRandomGenerator>

namespace pfc {

PanTool::PanTool(Document& document)
    : Tool(document, {"pan", tr("Pan"), Qt::Key_H, tr("Drag to move the view, and scroll to zoom")})
{
}

ScatterTool::ScatterTool(Document& document)
    : Tool(document,
           {"scatter", tr("Scatter"), Qt::Key_C, tr("Click to scatter seeds over the box")})
{
}

void ScatterTool::addOptions(QBoxLayout& row)
{
    count_ = addNumber(row, tr("Seeds"), tr("How many"), 12, 1, 5000);
    count_->setWhole(true);
    radius_ = addNumber(row, tr("Radius"), tr("Atoms are about 7 apart."), 10, 1, 200);
}

void ScatterTool::press(Point /*at*/)
{
    document().apply(ScatterSeeds{static_cast<int>(*count_->value()), *radius_->value(),
                                  SeedKind::Crystal,
                                  QRandomGenerator::global()->bounded(1'000'000)});
}

VacancyTool::VacancyTool(Document& document)
    : Tool(document, {"vacancy", tr("Vacancy"), Qt::Key_V, tr("Click an atom to remove it")})
{
}

QPainterPath VacancyTool::preview(Point at) const
{
    return outlineOf(Command(RemoveAtom{at}));
}

DislocationTool::DislocationTool(Document& document)
    : LineTool(document, {"dislocation", tr("Dislocations"), Qt::Key_D,
                          tr("Drag across a crystal to put a dislocation at each end")})
{
}

ProbeTool::ProbeTool(Document& document)
    : LineTool(document, {"probe", tr("Probe"), Qt::Key_P, tr("Drag a line to plot ψ along it")})
{
}

} // namespace pfc
