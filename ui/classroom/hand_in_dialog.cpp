#include "ui/classroom/hand_in_dialog.h"

#include "core/io/homework/questions.h"
#include "ui/controls/widgets.h"
#include "ui/document/document.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pfc {

HandInDialog::HandInDialog(Document& document, QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Hand In"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* name = new QLineEdit(QString::fromStdString(document.notebook().name));
    name->setObjectName("hand-in.name");
    name->setAccessibleName(tr("Your name"));

    QStringList open;
    for (const LessonQuestion& question : questionsOf(*document.frame().scene)) {
        const Notebook::Answer answer = question.answerIn(document.notebook());
        if (!answer.shownFirst &&
            (question.wantsNumber ? !numberInAnswer(answer.choice) : answer.choice.empty()))
            open << tr("step %1").arg(question.step + 1);
    }
    open.removeDuplicates();
    QLabel* advice = adviceLabel();
    advice->setText(
        open.isEmpty()
            ? tr("No question is left open.")
            : tr("There is no answer yet in %1. You can go back there.").arg(open.join(", ")));
    QLabel* purpose = quietLabel(tr("Hand in the project, since that is what gets marked. The PDF "
                                    "is for reading and printing."));
    purpose->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* project =
        buttons->addButton(tr("Save the Project…"), QDialogButtonBox::AcceptRole);
    QPushButton* pdf = buttons->addButton(tr("Export a PDF…"), QDialogButtonBox::ActionRole);
    project->setObjectName("hand-in.project");
    pdf->setObjectName("hand-in.pdf");
    auto* rows = new QFormLayout;
    rows->addRow(tr("Your name"), name);
    auto* column = new QVBoxLayout(this);
    column->addLayout(rows);
    for (QWidget* part : std::initializer_list<QWidget*>{advice, purpose, buttons})
        column->addWidget(part);
    resize(30 * fontMetrics().height(), heightForWidth(30 * fontMetrics().height()));

    const auto needName = [=] {
        project->setEnabled(!name->text().trimmed().isEmpty());
        pdf->setEnabled(project->isEnabled());
    };
    needName();
    connect(name, &QLineEdit::textEdited, this,
            [=, &document, goesOn = false](const QString& text) mutable {
                document.editNotebook(
                    [typed = text.toStdString()](Notebook& notebook) { notebook.name = typed; },
                    std::exchange(goesOn, true));
                needName();
            });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, &HandInDialog::projectWanted);
    connect(pdf, &QPushButton::clicked, this, &HandInDialog::pdfWanted);
}

} // namespace pfc
