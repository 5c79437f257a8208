#include "ui/panels/scene/event_dialog.h"

#include "core/scene/properties.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/panels/scene/command_form.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace pfc {

EventDialog::EventDialog(const QString& title, const Command& command, const Scene& scene,
                         std::optional<double> time, const QString& emptyTime, QWidget* parent)
    : QDialog(parent), time_(new NumberField(tr("time"), 0, limits::time)), form_(new CommandForm)
{
    setWindowTitle(title);
    time_->setObjectName("property.time");
    time_->setDigits(7);
    time_->setStep(50);
    time_->allowEmpty(emptyTime);
    time_->setValue(time);
    form_->fixKind();
    form_->setCommand(command, scene);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* rows = new QFormLayout(this);
    rows->setSizeConstraint(QLayout::SetFixedSize);
    rows->addRow(tr("at time"), time_);
    rows->addRow(form_);
    rows->addRow(buttons);
}

void EventDialog::adviseWith(const std::function<QString(const Command&)>& advice)
{
    QLabel* label = adviceLabel();
    auto* rows = static_cast<QFormLayout*>(layout());
    rows->insertRow(rows->rowCount() - 1, label);
    const auto show = [=, this] { label->setText(advice(command())); };
    connect(form_, &CommandForm::edited, this, show);
    show();
}

std::optional<double> EventDialog::time() const
{
    return time_->value();
}

const Command& EventDialog::command() const
{
    return form_->command();
}

} // namespace pfc
