#include "ui/panels/scene/scene_dialogs.h"

#include "core/model/model_kind.h"
#include "core/scene/editing/builders.h"
#include "core/scene/names.h"
#include "core/scene/properties.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/panels/scene/grid_fields.h"
#include "ui/render/layer.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>

namespace pfc {

SceneDialog::SceneDialog(const QString& title, QWidget* parent)
    : QDialog(parent), rows_(new QFormLayout)
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addLayout(rows_);
    column->addWidget(buttons);
}

NewDialog::NewDialog(QWidget* parent)
    : SceneDialog(tr("New Scene"), parent), grid_(new GridFields(384, 256, Box().dx)),
      start_(new QComboBox), model_(new QComboBox),
      conserved_(new QCheckBox(tr("Mass is conserved")))
{
    rows().addRow(tr("Size"), grid_);
    start_->setObjectName("choice.start");
    start_->setAccessibleName(tr("Start with"));
    start_->addItems(
        {tr("Liquid"), tr("Single crystal, free of stress"), tr("Bicrystal"), tr("Polycrystal")});
    rows().addRow(tr("Start with"), start_);
    strainX_ = addNumber("strain-x", tr("Pre-strain along x, %"), 0, -20, 20);
    strainY_ = addNumber("strain-y", tr("Pre-strain along y, %"), 0, -20, 20);
    angle_ = addNumber("angle", tr("Angle between the grains, °"), 10, 0, 60);
    angle_->setToolTip(tr("The nearest angle at which both grains fit the box is taken."));
    grains_ = addNumber("grains", tr("Grains"), 9, 1, 5000);
    grains_->setWhole(true);

    model_->setAccessibleName(tr("Model"));
    for (const ModelKind* model : Registry<ModelKind>::all())
        model_->addItem(textOf(model->title));
    rows().addRow(tr("Model"), model_);
    conserved_->setChecked(true);
    rows().addRow(QString(), conserved_);
    r_ = addNumber("r", tr("Temperature r"), -0.25, Parameter(Parameter::r)->range.lowest,
                   Parameter(Parameter::r)->range.highest);
    psi0_ = addNumber("psi0", tr("Density ψ₀"), 0.29, Parameter(Parameter::psi0)->range.lowest,
                      Parameter(Parameter::psi0)->range.highest);
    r_->setStep(0.05);
    psi0_->setStep(0.005);

    connect(start_, &QComboBox::currentIndexChanged, this,
            [this](int index) { showRowsFor(static_cast<Start>(index)); });
    showRowsFor(Start::Liquid);
}

NumberField* NewDialog::addNumber(const QString& id, const QString& name, double value,
                                  double lowest, double highest)
{
    auto* field = new NumberField(name, lowest, highest);
    field->setObjectName("new." + id);
    field->setValue(value);
    rows().addRow(name, field);
    return field;
}

void NewDialog::showRowsFor(Start start)
{
    for (const auto& [field, wanted] :
         {std::pair(strainX_, Start::Crystal), std::pair(strainY_, Start::Crystal),
          std::pair(angle_, Start::Bicrystal), std::pair(grains_, Start::Polycrystal)}) {
        field->setVisible(start == wanted);
        rows().labelForField(field)->setVisible(start == wanted);
    }
}

Scene NewDialog::scene() const
{
    Scene scene;
    scene.about.title = tr("Untitled").toStdString();
    scene.grid = {grid_->nx(), grid_->ny()};
    scene.model = {.kind = Named<ModelKind>(Registry<ModelKind>::names()[model_->currentIndex()]),
                   .r = *r_->value(),
                   .psi0 = *psi0_->value(),
                   .conserved = conserved_->isChecked()};
    switch (static_cast<Start>(start_->currentIndex())) {
    case Start::Crystal:
        // A pull along the other side would steer this one to zero stress.
        if (std::abs(*strainY_->value()) > std::abs(*strainX_->value()))
            scene.loading.mode = LoadingMode::Y;
        return singleCrystal(scene, *strainX_->value() / 100, *strainY_->value() / 100);
    case Start::Bicrystal:
        return bicrystal(scene, *angle_->value());
    case Start::Polycrystal:
        return polycrystal(scene, static_cast<int>(*grains_->value()));
    case Start::Liquid:
        break;
    }
    scene.view.plot = "energy";
    return scene;
}

ResizeDialog::ResizeDialog(Scene scene, QWidget* parent)
    : SceneDialog(tr("Change the Grid Size"), parent), scene_(std::move(scene)),
      grid_(new GridFields(scene_.grid.nx, scene_.grid.ny, scene_.grid.dx)),
      scaleSizes_(new QCheckBox(tr("Make the shapes larger or smaller with the box")))
{
    scaleSizes_->setChecked(true);
    rows().addRow(tr("Size"), grid_);
    rows().addRow(scaleSizes_);
    rows().addRow(quietLabel(tr("The scene runs again from the start. Atoms keep their size.")));
    grid_->setFocus(Qt::TabFocusReason);
}

Scene ResizeDialog::scene() const
{
    return resized(scene_, grid_->nx(), grid_->ny(), scaleSizes_->isChecked());
}

DescribeDialog::DescribeDialog(Scene scene, QWidget* parent)
    : SceneDialog(tr("Save as a Preset"), parent), scene_(std::move(scene)),
      title_(new QLineEdit(QString::fromStdString(scene_.about.title))),
      description_(new QPlainTextEdit(QString::fromStdString(scene_.about.description)))
{
    title_->setAccessibleName(tr("Title"));
    description_->setAccessibleName(tr("Description"));
    description_->setTabChangesFocus(true);
    rows().addRow(tr("Title"), title_);
    rows().addRow(tr("Description"), description_);
    rows().addRow(
        quietLabel(tr("A preset replays the scene from its start, with all that you did.")));
    title_->setFocus();
    title_->selectAll();
}

Scene DescribeDialog::scene() const
{
    Scene scene = scene_;
    scene.about.title = title_->text().toStdString();
    scene.about.description = description_->toPlainText().toStdString();
    return scene;
}

} // namespace pfc
