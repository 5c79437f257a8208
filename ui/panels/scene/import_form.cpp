#include "ui/panels/scene/import_form.h"

#include "ui/controls/number_field.h"
#include "ui/panels/scene/grid_fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace pfc {

ImportForm::ImportForm(const std::vector<ImportRole>& roles, const Box& grid)
    : options_{.role = roles.front()}, rows_(new QFormLayout(this)), role_(new QComboBox),
      invert_(new QCheckBox(tr("Take the background for the shape"))),
      flake_(new QCheckBox(tr("Take it as a flake in a liquid"))), crop_(new QLineEdit),
      page_(new NumberField(tr("Page"), 1, 1e9)), phase_(new QComboBox),
      threshold_(new NumberField(tr("Threshold"), importThresholdRange.lowest,
                                 importThresholdRange.highest)),
      leastAngle_(
          new NumberField(tr("Least angle"), leastAngleRange.lowest, leastAngleRange.highest)),
      unit_(new QComboBox), grid_(new GridFields(grid)), proposed_(new QCheckBox)
{
    const QStringList roleTitles{tr("Grains"),
                                 tr("The shape of a seed"),
                                 tr("The shape of a notch"),
                                 tr("The shape of a substrate"),
                                 tr("The shape of a wall"),
                                 tr("Atoms"),
                                 tr("The field ψ")};
    for (const ImportRole role : roles)
        role_->addItem(roleTitles[static_cast<int>(role)], static_cast<int>(role));
    crop_->setPlaceholderText(tr("all: drag on the file to crop"));
    crop_->setToolTip(tr("The pixels to keep: left, top, width and height"));
    page_->setWhole(true);
    threshold_->allowEmpty(tr("automatic"));
    threshold_->setToolTip(
        tr("The least contrast of a boundary or a shape, in per cent of the picture's"));
    leastAngle_->allowEmpty(tr("automatic"));
    leastAngle_->setToolTip(tr("Neighbouring points that differ by less are one grain"));
    phase_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    rows_->setContentsMargins({});
    const auto add = [this](const char* name, const QString& label, QWidget* field) {
        field->setObjectName(name);
        field->setAccessibleName(label);
        rows_->addRow(label, field);
    };
    add("choice.role", tr("Take it as"), role_);
    rows_->addRow(invert_);
    rows_->addRow(flake_);
    add("import.crop", tr("Keep"), crop_);
    add("import.page", tr("Page"), page_);
    add("import.phase", tr("Phase"), phase_);
    add("import.threshold", tr("Threshold (%)"), threshold_);
    add("import.least-angle", tr("Least angle (°)"), leastAngle_);
    add("import.unit", tr("Unit"), unit_);
    add("import.grid", tr("Grid"), grid_);
    proposed_->setObjectName("import.proposed");
    rows_->addRow(proposed_);
    connectFields();
    showReport({});
}

void ImportForm::connectFields()
{
    const auto on = [this](auto* field, auto signal, const auto& change) {
        connect(field, signal, this, [=, this] {
            change();
            Q_EMIT edited();
        });
    };
    on(role_, &QComboBox::currentIndexChanged, [this] {
        const auto role = static_cast<ImportRole>(role_->currentData().toInt());
        const bool staysAPicture = std::max(role, options_.role) < ImportRole::Atoms;
        options_ = {.role = role,
                    .invert = options_.invert,
                    .crop = staysAPicture ? options_.crop : std::nullopt,
                    .page = options_.page};
    });
    on(invert_, &QCheckBox::clicked, [this] { options_.invert = invert_->isChecked(); });
    on(flake_, &QCheckBox::clicked, [this] { options_.isFlake = flake_->isChecked(); });
    on(page_, &NumberField::edited, [this] { options_.page = static_cast<int>(*page_->value()); });
    on(phase_, &QComboBox::activated,
       [this] { options_.phase = phase_->currentData().toString().toStdString(); });
    on(threshold_, &NumberField::edited, [this] { options_.threshold = threshold_->value(); });
    on(leastAngle_, &NumberField::edited, [this] { options_.leastAngle = leastAngle_->value(); });
    on(unit_, &QComboBox::activated, [this] {
        const QVariant unit = unit_->currentData();
        options_.unit =
            unit.isNull() ? std::nullopt : std::optional(static_cast<ImportUnit>(unit.toInt()));
    });
    on(grid_, &GridFields::edited, [this] { options_.takesProposedGrid = false; });
    on(proposed_, &QCheckBox::clicked,
       [this] { options_.takesProposedGrid = proposed_->isChecked(); });
    connect(crop_, &QLineEdit::editingFinished, this, [this] {
        const std::optional<QRect> typed = parseCrop(crop_->text());
        if (crop_->isModified()) // text that is no rectangle gives way to the last one
            setCrop(typed || crop_->text().trimmed().isEmpty() ? typed : options_.crop);
    });
}

GridSize ImportForm::gridSize() const
{
    return {grid_->nx(), grid_->ny(), grid_->nz()};
}

void ImportForm::setCrop(std::optional<QRect> part)
{
    options_.crop = part;
    crop_->setText(part ? QString("%1, %2, %3, %4")
                              .arg(part->x())
                              .arg(part->y())
                              .arg(part->width())
                              .arg(part->height())
                        : QString());
    Q_EMIT edited();
}

void ImportForm::showReport(const ImportReport& report)
{
    // A choice that was made stays in sight, since it may be why the file is refused.
    const bool isShape = options_.role > ImportRole::Grains && options_.role < ImportRole::Atoms;
    rows_->setRowVisible(invert_, isShape);
    rows_->setRowVisible(flake_, report.hasCell || options_.isFlake);
    rows_->setRowVisible(crop_, !report.size.isEmpty() || options_.crop);
    if (!options_.crop && !crop_->isModified())
        crop_->clear();
    rows_->setRowVisible(page_, report.pages > 1 || options_.page);
    page_->setValue(options_.page.value_or(report.page));
    rows_->setRowVisible(threshold_, report.hasThreshold || options_.threshold);
    threshold_->setValue(options_.threshold ? options_.threshold : report.threshold);
    rows_->setRowVisible(leastAngle_, report.leastAngle || options_.leastAngle);
    leastAngle_->setValue(options_.leastAngle ? options_.leastAngle : report.leastAngle);

    rows_->setRowVisible(phase_, report.phases.size() > 1 || !options_.phase.empty());
    phase_->clear();
    if (options_.role == ImportRole::Atoms)
        phase_->addItem(tr("all species"));
    for (const std::string& phase : report.phases)
        phase_->addItem(QString::fromStdString(phase), QString::fromStdString(phase));
    phase_->setCurrentIndex(std::max(phase_->findData(QString::fromStdString(report.phase)), 0));

    const QStringList unitTitles{tr("degrees"), tr("radians"), tr("ångströms"), tr("nanometres"),
                                 tr("micrometres")};
    rows_->setRowVisible(unit_, !report.units.empty() || options_.unit);
    unit_->clear();
    unit_->addItem(tr("automatic"));
    for (const ImportUnit unit : report.units)
        unit_->addItem(unitTitles[static_cast<int>(unit)], static_cast<int>(unit));
    if (report.unit)
        unit_->setCurrentIndex(unit_->findData(static_cast<int>(*report.unit)));

    const bool isField = options_.role == ImportRole::Psi;
    rows_->setRowVisible(grid_, options_.role < ImportRole::Atoms);
    rows_->setRowVisible(proposed_, report.proposedGrid.has_value());
    proposed_->setChecked(options_.takesProposedGrid);
    grid_->setEnabled(!report.proposedGrid || !options_.takesProposedGrid);
    if (report.proposedGrid)
        proposed_->setText(
            isField
                ? tr("Take the proposed grid: dx = %1").arg(numberText(report.proposedGrid->dx, 3))
                : tr("Take the proposed grid: %1")
                      .arg(QString::fromStdString(toText(report.proposedGrid->size()))));
}

} // namespace pfc
