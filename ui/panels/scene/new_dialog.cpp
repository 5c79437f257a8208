#include "ui/panels/scene/new_dialog.h"

#include "core/editing/builders.h"
#include "core/editing/mirror.h"
#include "core/fills/bicrystal.h"
#include "core/fills/noise.h"
#include "core/free_energy/formula/typed_energy.h"
#include "core/free_energy/model_kind.h"
#include "core/scenarios/advice.h"
#include "ui/controls/number_field.h"
#include "ui/panels/scene/grid_fields.h"
#include "ui/panels/scene/material_dialog.h"
#include "ui/render/layer.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>

namespace pfc {
namespace {

/// Every new scene has ψ₀ < 0, as the lessons do: atoms are peaks, and the crystal is the denser
/// phase.
const Scene bareStart{.grid = {384, 256}, .model = {.r = -0.25, .psi0 = -0.29}};

} // namespace

NewDialog::NewDialog(QWidget* parent, const Scene& open)
    : SceneDialog(tr("New Scene"), parent), grid_(new GridFields(bareStart.grid)),
      start_(new QComboBox), model_(new QComboBox),
      conserved_(new QCheckBox(tr("Mass is conserved"))),
      deep_(new QCheckBox(tr("Three dimensions"))),
      twist_(new QCheckBox(tr("A twist boundary, in place of a tilt"))),
      edit_(new QPushButton(tr("Edit the formula…"))),
      typed_(open.model.kind->typed ? open : Scene{.model = asFormula(bareStart.model)}),
      offered_(bareStart)
{
    start_->setObjectName("choice.start");
    start_->setAccessibleName(tr("Start with"));
    start_->addItems(
        {tr("Liquid"), tr("Single crystal, free of stress"), tr("Bicrystal"), tr("Polycrystal")});
    rows().addRow(tr("Start with"), start_);
    deep_->setObjectName("new.deep");
    twist_->setObjectName("new.twist");
    rows().addRow(QString(), deep_);
    rows().addRow(tr("Size"), grid_);
    rows().addRow(QString(), twist_);
    addNumber("strain-x", tr("Pre-strain along x, %"), 0, {-20, 20}, int(Start::Crystal));
    addNumber("strain-y", tr("Pre-strain along y, %"), 0, {-20, 20}, int(Start::Crystal));
    addNumber("angle", tr("Angle between the grains, °"), 10, {0, 60}, int(Start::Bicrystal))
        ->setToolTip(tr("The nearest angle at which both grains fit the box is taken."));
    addNumber("grains", tr("Grains"), 9, {1, 5000}, int(Start::Polycrystal))->setWhole(true);
    for (const Scenario* each : Registry<Scenario>::all()) {
        for (const Scenario::Question& question : each->questions)
            addNumber(QString::fromUtf8(question.name), textOf(question.label), question.usual,
                      question.range, start_->count())
                ->setStep(question.usual > 0 ? std::min(1.0, question.usual / 4)
                                             : question.range.highest / 1000);
        start_->addItem(tr("Experiment: %1").arg(textOf(each->title)));
    }

    model_->setObjectName("choice.model");
    model_->setAccessibleName(tr("Model"));
    for (const ModelKind* model : Registry<ModelKind>::all())
        model_->addItem(textOf(model->title));
    rows().addRow(tr("Model"), model_);
    edit_->setObjectName("new.formula");
    edit_->setAccessibleName(edit_->text());
    edit_->setAutoDefault(false);
    connect(edit_, &QPushButton::clicked, this, &NewDialog::editFormula);
    rows().addRow(QString(), edit_);
    if (open.model.kind->typed)
        model_->setCurrentIndex(indexOfName("formula", Registry<ModelKind>::names(), "model"));
    conserved_->setChecked(true);
    rows().addRow(QString(), conserved_);
    r_ = addNumber("r", tr("Temperature r"), bareStart.model.r,
                   Parameter(Parameter::r).kindIn().range, -1);
    psi0_ = addNumber("psi0", tr("Mean density ψ₀"), bareStart.model.psi0,
                      Parameter(Parameter::psi0).kindIn().range, -1);
    r_->setStep(0.05);
    psi0_->setStep(0.005);

    connect(start_, &QComboBox::currentIndexChanged, this, &NewDialog::showStart);
    connect(model_, &QComboBox::currentIndexChanged, this, &NewDialog::showStart);
    connect(deep_, &QCheckBox::toggled, this, &NewDialog::showStart);
    connect(conserved_, &QCheckBox::toggled, this, &NewDialog::advise);
    connect(grid_, &GridFields::edited, this, &NewDialog::advise);
    showStart();
}

NumberField* NewDialog::addNumber(const QString& id, const QString& name, double value, Range range,
                                  int start)
{
    auto* field = new NumberField(name, range.lowest, range.highest);
    field->setObjectName("new." + id);
    field->setValue(value);
    rows().addRow(name, field);
    fields_.emplace(start, field);
    connect(field, &NumberField::edited, this, &NewDialog::advise);
    return field;
}

const Scenario* NewDialog::scenario() const
{
    const int index = start_->currentIndex() - int(Start::Count);
    return index < 0 ? nullptr : Registry<Scenario>::all()[index];
}

std::vector<double> NewDialog::answers() const
{
    std::vector<double> values;
    for (const auto& [start, field] : fields_)
        if (start == start_->currentIndex())
            values.push_back(*field->value());
    return values;
}

bool NewDialog::isFormula() const
{
    return Registry<ModelKind>::all()[model_->currentIndex()]->typed != nullptr;
}

void NewDialog::editFormula()
{
    auto* dialog = new MaterialDialog({.grid = offered_.grid, .model = scene().model}, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        typed_ = dialog->scene();
        showStart();
    });
    dialog->open();
}

Scene NewDialog::usualScene() const
{
    Scene scene = scenario() ? mirrored(scenario()->base) : bareStart;
    if (deep_->isChecked() && !scenario())
        scene = {.grid = {96, 96, 1.1, 1.1, 0, 96, 1.1},
                 .model = {.r = -0.25, .psi0 = -0.3},
                 .view = {.second = "spheres"}};
    if (isFormula()) {
        scene.model = typed_.model;
        if (!scene.model.builtIn())
            scene.grid =
                scene.grid.scaled(typed_.grid.dx / scene.grid.dx).withSize(scene.grid.size());
    }
    if (!scenario() && Registry<ModelKind>::all()[model_->currentIndex()]->composition()) {
        scene.model.psi0 = -0.325;
        scene.view.view = "composition";
        scene.view.pace = 200;
    }
    return scene;
}

void NewDialog::showStart()
{
    rows().setRowVisible(deep_, !scenario());
    rows().setRowVisible(edit_, isFormula());
    model_->setItemText(0, textOf(usualLattice(usualScene().grid).title));
    rows().setRowVisible(twist_,
                         deep_->isChecked() && start_->currentIndex() == int(Start::Bicrystal));
    for (const auto& [start, field] : fields_)
        rows().setRowVisible(field, start < 0 || start == start_->currentIndex());
    const Scene before = std::exchange(offered_, usualScene());
    if (offered_.grid != before.grid)
        grid_->setGrid(offered_.grid);
    if (offered_.model != before.model) {
        r_->setValue(offered_.model.r);
        psi0_->setValue(offered_.model.psi0);
    }
    advise();
}

void NewDialog::advise()
{
    job_.request([this]() -> LatestJob::Job {
        return [this, built = scene(), chosen = scenario(), given = answers()] {
            std::vector<std::string> texts = adviceOn(built);
            const auto* paint =
                built.initial.empty() ? nullptr : std::get_if<Paint>(&built.initial.front());
            if (const auto angle =
                    paint ? paint->fill.traits(built.grid).fittedAngle : std::nullopt)
                texts.push_back(phrase(
                    "The grains will be %1° apart, which is the nearest angle that fits the box.",
                    {toText(*angle, 4)}));
            if (chosen && chosen->forecast)
                texts.push_back(chosen->forecast(built, given));
            return [this, texts] { showAdvice(texts); };
        };
    });
}

Scene NewDialog::scene() const
{
    Scene scene = offered_;
    scene.about.title = tr("Untitled").toStdString();
    scene.grid = scene.grid.withSize({grid_->nx(), grid_->ny(), grid_->nz()});
    scene.model = {.kind = Named<ModelKind>(Registry<ModelKind>::names()[model_->currentIndex()]),
                   .r = *r_->value(),
                   .psi0 = *psi0_->value(),
                   .conserved = conserved_->isChecked()};
    if (isFormula()) {
        scene.model.kind = typed_.model.kind;
        scene.model.own = typed_.model.own;
        scene.model.lattice = typed_.model.lattice;
    }
    scene = filled(scene);
    // An even alloy at c = 0 would stay so for ever.
    if (scene.model.kind->composition())
        scene.initial.emplace_back(
            Paint{Everywhere{}, NoiseFill{.amplitude = 0, .composition = 0.1}});
    return scene;
}

Scene NewDialog::filled(Scene scene) const
{
    const std::vector<double> given = answers();
    if (scenario())
        return scenario()->build(scene, given);
    switch (static_cast<Start>(start_->currentIndex())) {
    case Start::Crystal:
        // A pull along the other side would steer this one to zero stress.
        if (std::abs(given[1]) > std::abs(given[0]))
            scene.loading.mode = LoadingMode::Y;
        return singleCrystal(scene, given[0] / 100, given[1] / 100);
    case Start::Bicrystal:
        return annealedFirst(bicrystal(scene, given[0],
                                       inSpace.holds(scene.model, scene.grid) && twist_->isChecked()
                                           ? BoundaryKind::Twist
                                           : BoundaryKind::Tilt));
    case Start::Polycrystal:
        return polycrystal(scene, static_cast<int>(given[0]));
    default:
        scene.view.plot = "energy";
        return scene;
    }
}

} // namespace pfc
