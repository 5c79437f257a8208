#include "ui/panels/scene/scene_dialogs.h"

#include "core/editing/builders.h"
#include "core/free_energy/model_kind.h"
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
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pfc {

SceneDialog::SceneDialog(const QString& title, QWidget* parent)
    : QDialog(parent), rows_(new QFormLayout), advice_(adviceLabel())
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addLayout(rows_);
    column->addWidget(advice_);
    column->addWidget(buttons);
}

void SceneDialog::showAdvice(const std::vector<std::string>& texts)
{
    QStringList lines;
    for (const std::string& text : texts)
        if (!text.empty())
            lines << QString::fromStdString(text);
    advice_->setText(lines.join(u'\n'));
}

void SceneDialog::setAcceptable(bool acceptable)
{
    findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->setEnabled(acceptable);
}

ResizeDialog::ResizeDialog(Scene scene, QWidget* parent)
    : SceneDialog(tr("Change the Grid Size"), parent), scene_(std::move(scene)),
      grid_(new GridFields(scene_.grid)), keep_(new QComboBox)
{
    keep_->setObjectName("choice.keep");
    keep_->setAccessibleName(tr("Keep"));
    keep_->addItems({tr("the picture: shapes and grains grow with the box"),
                     tr("the size of shapes and grains: there are more grains")});
    rows().addRow(tr("Size"), grid_);
    rows().addRow(tr("Keep"), keep_);
    rows().addRow(quietLabel(tr("The scene runs again from the start. Atoms keep their size.")));
    grid_->setFocus(Qt::TabFocusReason);
}

Scene ResizeDialog::scene() const
{
    return resized(scene_, grid_->nx(), grid_->ny(), keep_->currentIndex() == 0, grid_->nz());
}

DescribeDialog::DescribeDialog(Scene scene, const QString& title, const QString& purpose,
                               QWidget* parent)
    : SceneDialog(title, parent), scene_(std::move(scene)),
      title_(new QLineEdit(QString::fromStdString(scene_.about.title))),
      description_(new QPlainTextEdit(QString::fromStdString(scene_.about.description)))
{
    title_->setAccessibleName(tr("Title"));
    description_->setAccessibleName(tr("Description"));
    description_->setTabChangesFocus(true);
    rows().addRow(tr("Title"), title_);
    rows().addRow(tr("Description"), description_);
    QLabel* note = quietLabel(purpose);
    note->setWordWrap(true);
    note->setFixedWidth(30 * fontMetrics().height());
    note->setFixedHeight(note->heightForWidth(note->width()));
    rows().addRow(note);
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
