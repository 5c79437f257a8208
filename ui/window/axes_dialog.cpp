#include "ui/window/axes_dialog.h"

#include "core/scene/properties.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/window/view_controls.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace pfc {

AxesDialog::AxesDialog(ViewControls& view, Plot plot, const ChartData& shown, QWidget* parent)
    : QDialog(parent), view_(view), plot_(std::move(plot))
{
    setWindowTitle(tr("Axes: %1").arg(shown.title));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addWidget(headingLabel(tr("Horizontal axis")));
    column->addWidget(formFor(&PlotAxes::x, shown.x, "axes.x."));
    column->addWidget(headingLabel(tr("Vertical axis")));
    column->addWidget(formFor(&PlotAxes::y, shown.y, "axes.y."));
    column->addWidget(
        quietLabel(tr("Pictures and films use these too, and the scene keeps them.")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::rejected, this, [this, before = view.settings().axes] {
        view_.change([&](ViewSettings& next) { next.axes = before; });
    });
}

QWidget* AxesDialog::formFor(AxisChoices PlotAxes::* axis, const Axis& shown, const QString& name)
{
    const AxisChoices chosen = view_.settings().axesOf(plot_).*axis;
    auto* label = new QLineEdit(QString::fromStdString(chosen.label));
    auto* low = new NumberField(tr("Lowest value"), answerRange.lowest, answerRange.highest);
    auto* high = new NumberField(tr("Highest value"), answerRange.lowest, answerRange.highest);
    auto* log = new QCheckBox(tr("Logarithmic"));
    label->setObjectName(name + "label");
    low->setObjectName(name + "low");
    high->setObjectName(name + "high");
    log->setObjectName(name + "log");
    label->setAccessibleName(tr("Label"));
    label->setPlaceholderText(shown.column.isEmpty() ? shown.label : shown.column);
    log->setChecked(chosen.log);
    const auto apply = [=, this] {
        view_.change([&](ViewSettings& next) {
            PlotAxes axes = next.axesOf(plot_);

            axes.*
                axis = {label->text().toStdString(), low->value(), high->value(), log->isChecked()};
            next.setAxes(axes);
        });
    };
    auto* range = new QHBoxLayout;
    for (const auto& [field, value] : {std::pair(low, chosen.low), std::pair(high, chosen.high)}) {
        field->allowEmpty(tr("auto"));
        field->setValue(value);
        connect(field, &NumberField::edited, this, apply);
        range->addWidget(field);
    }
    range->addWidget(log);
    connect(label, &QLineEdit::textEdited, this, apply);
    connect(log, &QCheckBox::clicked, this, apply);
    auto* form = new QWidget;
    auto* rows = new QFormLayout(form);
    rows->addRow(tr("Label"), label);
    rows->addRow(tr("Range"), range);
    return form;
}

} // namespace pfc
