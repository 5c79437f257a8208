#include "ui/panels/more_panel.h"

#include "core/solver/solver.h"
#include "ui/controls/actions.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/panels/own_sliders.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>

namespace pfc {

MorePanel::MorePanel(Document& document)
    : document_(document), grid_(new QGridLayout(this)), size_(plainLabel()), step_(quietLabel())
{
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(1, 1);
    (new ParameterSlider(document, Parameter(Parameter::noise).kindIn(),
                         {tr("noise"), tr("The strength 𝒟 of thermal noise"), 0, 0.02}))
        ->addTo(*grid_);
    new OwnSliders(document, *grid_, OwnSliders::Which::Others, this);

    mode_ = addChoice("loading", tr("loading"),
                      {tr("Pull along x"), tr("Pull along y"), tr("Shear"), tr("Pull both ways"),
                       tr("Relax to zero stress"), tr("Move the grips"), tr("Pull along z")});
    connect(mode_, &QComboBox::activated, this, [this](int index) {
        document_.apply(SetLoadingMode{static_cast<LoadingMode>(index)});
    });

    pull_ =
        addChoice("pull", tr("pull"), {tr("In time"), tr("Quasi-static: settles, with no clock")});
    connect(pull_, &QComboBox::activated, this,
            [this](int index) { document_.apply(SetQuasiStatic{index == 1}); });

    stress_ = addNumber("stress", tr("held stress"),
                        tr("The box is strained as fast as it takes to hold this stress. Setting a "
                           "strain rate lets go of it."),
                        heldStressRange);
    stress_->allowEmpty(tr("none"));
    stress_->setStep(1e-4);
    connect(stress_, &NumberField::edited, this,
            [this] { document_.apply(HoldStress{stress_->value()}); });
    addGrainRule();

    auto* sizeRow = new QWidget;
    auto* change = new QPushButton(tr("Change…"));
    change->setAccessibleName(tr("Change the grid size"));
    connect(change, &QPushButton::clicked, this, &MorePanel::resizeWanted);
    auto* row = new QHBoxLayout(sizeRow);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(size_, 1);
    row->addWidget(change);
    addRow(tr("grid"), sizeRow);

    method_ = addChoice("method", tr("solver"),
                        {tr("Spectral"), tr("The paper's Method I"), tr("The paper's Method II"),
                         tr("Draft: fast, with an inexact clock")});
    connect(method_, &QComboBox::activated, this, [this](int index) {
        setSolver([=](SolverSettings& settings) { // a step that suits one method ruins another
            settings.method = static_cast<Method>(index);
            settings.dt.reset();
        });
    });
    precision_ = addChoice("precision", tr("precision"), {tr("Single"), tr("Double")});
    connect(precision_, &QComboBox::activated, this, [this](int index) {
        setSolver(
            [=](SolverSettings& settings) { settings.precision = static_cast<Precision>(index); });
    });

    dt_ = new NumberField(tr("time step"), 1e-6, 1e3);
    dt_->setObjectName("field.dt");
    dt_->allowEmpty(tr("auto"));
    dt_->setStep(0.05);
    connect(dt_, &NumberField::edited, this, [this] {
        setSolver([this](SolverSettings& settings) { settings.dt = dt_->value(); });
    });
    addRow(tr("time step"), dt_);
    step_->setWordWrap(true);
    grid_->addWidget(step_, grid_->rowCount(), 1);

    connect(&document, &Document::frameChanged, this, &MorePanel::follow);
}

void MorePanel::addRow(const QString& name, QWidget* control)
{
    const int row = grid_->rowCount();
    grid_->addWidget(plainLabel(name), row, 0);
    grid_->addWidget(control, row, 1);
}

QComboBox* MorePanel::addChoice(const QString& id, const QString& name, const QStringList& items)
{
    auto* choice = new QComboBox;
    choice->setObjectName("choice." + id);
    choice->setAccessibleName(name);
    choice->addItems(items);
    addRow(name, choice);
    return choice;
}

NumberField* MorePanel::addNumber(const QString& id, const QString& name, const QString& help,
                                  Range range)
{
    auto* field = new NumberField(name, range.lowest, range.highest);
    field->setObjectName("field." + id);
    field->setToolTip(help);
    addRow(name, field);
    return field;
}

void MorePanel::addGrainRule()
{
    leastAngle_ = addNumber("least-angle", tr("least angle"),
                            tr("Regions whose rows differ by fewer degrees count as one grain."),
                            leastAngleRange);
    leastAngle_->setStep(0.5);
    leastAtoms_ =
        addNumber("least-atoms", tr("least atoms"),
                  tr("A region with fewer ordered atoms counts as a part of its neighbours."),
                  leastAtomsRange);
    leastAtoms_->setWhole(true);
    for (NumberField* field : {leastAngle_, leastAtoms_})
        connect(field, &NumberField::edited, this,
                [this] { document_.setGrainRule({leastAngle_->value(), leastAtoms_->value()}); });
}

void MorePanel::setSolver(const std::function<void(SolverSettings&)>& change)
{
    if (!document_.isOpen())
        return;
    SolverSettings settings = document_.frame().snapshot->solver;
    change(settings);
    document_.apply(SetSolver{settings});
}

void MorePanel::follow()
{
    if (!document_.upToDate())
        return;
    const Snapshot& snapshot = *document_.frame().snapshot;

    const auto choose = [](QComboBox* choice, auto value) {
        if (!choice->view()->isVisible())
            choice->setCurrentIndex(static_cast<int>(value));
    };
    const auto offer = [&]<class Value>(QComboBox* choice, Value /*type*/) {
        for (int row = 0; row < choice->count(); ++row)
            setObstacle(*choice, row,
                        worksIn(static_cast<Value>(row))
                            .whyNot(inQuotes(choice->itemText(row).toStdString()), snapshot.model,
                                    snapshot.grid));
    };
    offer(mode_, LoadingMode());
    offer(method_, Method());
    choose(mode_, snapshot.loading.mode);
    choose(pull_, snapshot.loading.quasiStatic);
    choose(method_, snapshot.solver.method);
    choose(precision_, snapshot.solver.precision);
    dt_->setValue(snapshot.solver.dt);
    stress_->setValue(snapshot.loading.stress);
    leastAngle_->setValue(snapshot.grainRule.angleIn(snapshot.grid));
    leastAtoms_->setValue(snapshot.grainRule.atomsIn(snapshot.grid));
    size_->setText(QString::fromStdString(toText(snapshot.grid.size())));
    const Method method = snapshot.solver.method;
    step_->setText(
        !isEuler(method)
            ? tr("Current time step: %1").arg(numberText(snapshot.sample.dt, 2))
            : tr("Stable up to about %1.")
                  .arg(numberText(eulerStabilityLimit(method, {snapshot.box, snapshot.model}, 1),
                                  2)));
}

} // namespace pfc
