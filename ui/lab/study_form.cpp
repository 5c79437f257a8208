#include "ui/lab/study_form.h"

#include "core/base/numbers.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>

namespace pfc {

StudyForm::StudyForm(QWidget* parent)
    : RequestForm(parent), studies_(new QListWidget), purpose_(quietLabel()), size_(new QComboBox),
      r_(new NumberField(tr("Quench depth r"), -2, 1)),
      psi0_(new NumberField(tr("Mean density"), -1.5, 1.5)), settings_(new QLineEdit),
      paperSetup_(new QCheckBox(tr("The &paper's own set-up")))
{
    studies_->setAccessibleName(tr("Study"));
    for (const Study* each : Registry<Study>::all())
        studies_->addItem(QString::fromStdString(each->title()));
    studies_->setSpacing(2);
    studies_->setCurrentRow(0);
    purpose_->setWordWrap(true);
    purpose_->setAlignment(Qt::AlignTop);
    purpose_->setMinimumHeight(4 * fontMetrics().lineSpacing());

    size_->setAccessibleName(tr("Size"));
    size_->addItems(
        {tr("Test: a few seconds"), tr("Class: up to two minutes"), tr("Paper: its own grids")});
    size_->setCurrentIndex(static_cast<int>(StudySize::Class));
    r_->setStep(0.01);
    psi0_->setStep(0.005);
    settings_->setAccessibleName(tr("More settings"));
    paperSetup_->setAccessibleName(tr("The paper's own set-up"));
    paperSetup_->setToolTip(tr("A substrate of another wave number, grips, or seeds of noise"));

    auto* fields = new QFormLayout;
    fields->addRow(tr("Si&ze"), size_);
    fields->addRow(tr("r"), r_);
    fields->addRow(tr("ψ₀"), psi0_);
    fields->addRow(tr("&More"), settings_);
    fields->addRow(paperSetup_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(studies_, 1);
    layout->addWidget(purpose_);
    layout->addLayout(fields);

    connect(studies_, &QListWidget::currentRowChanged, this, &StudyForm::showStudy);
    connect(size_, &QComboBox::currentIndexChanged, this, &StudyForm::showKnobs);
    connect(r_, &NumberField::edited, this, &StudyForm::changed);
    connect(psi0_, &NumberField::edited, this, &StudyForm::changed);
    connect(settings_, &QLineEdit::editingFinished, this, &StudyForm::changed);
    connect(paperSetup_, &QCheckBox::clicked, this, &StudyForm::changed);
    showStudy();
}

StudyRequest StudyForm::request() const
{
    StudyRequest request{std::string(study().name), studySize(), {}, paperSetup_->isChecked()};
    const Model usual = study().design(studySize()).scene.model;
    if (const double r = r_->value().value_or(usual.r); r != usual.r)
        request.settings.push_back("model.r=" + toText(r));
    if (const double psi0 = psi0_->value().value_or(usual.psi0); psi0 != usual.psi0)
        request.settings.push_back("model.psi0=" + toText(psi0));
    for (const QString& setting : settings_->text().split(u' ', Qt::SkipEmptyParts))
        request.settings.push_back(setting.toStdString());
    return request;
}

const Study& StudyForm::study() const
{
    return *Registry<Study>::all()[std::max(studies_->currentRow(), 0)];
}

StudySize StudyForm::studySize() const
{
    return static_cast<StudySize>(size_->currentIndex());
}

void StudyForm::showStudy()
{
    const Model model = study().design(studySize()).scene.model;
    purpose_->setText(QString::fromStdString(study().purpose()));
    r_->setValue(model.r);
    psi0_->setValue(model.psi0);
    settings_->clear();
    paperSetup_->setChecked(false);
    paperSetup_->setEnabled(study().hasPaperSetup());
    showKnobs();
}

void StudyForm::showKnobs()
{
    QStringList parameters;
    for (const StudyParameter& parameter : study().design(studySize()).parameters)
        parameters.append(QString::fromStdString(settingOf(parameter)));
    settings_->setPlaceholderText(tr("such as %1").arg(parameters.last()));
    settings_->setToolTip(tr("Settings with spaces between them, such as grid.nx=512 or seed=2.\n"
                             "Those of this study are now:\n%1")
                              .arg(parameters.join(u'\n')));
    Q_EMIT changed();
}

} // namespace pfc
