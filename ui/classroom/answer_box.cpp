#include "ui/classroom/answer_box.h"

#include "ui/classroom/lesson_player.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pfc {

QString questionText(const std::string& text, double points)
{
    return points == 0 ? presetText(text)
           : points == 1
               ? AnswerBox::tr("%1 (1 point)").arg(presetText(text))
               : AnswerBox::tr("%1 (%2 points)").arg(presetText(text), numberText(points));
}

AnswerBox::AnswerBox(LessonPlayer& player)
    : player_(player), question_(headingLabel()), number_(new QLineEdit),
      check_(new QPushButton(tr("Check"))), text_(new QPlainTextEdit), verdict_(plainLabel())
{
    number_->setObjectName("answer.number");
    number_->setPlaceholderText(tr("Type a number"));
    number_->setAccessibleName(tr("Your answer"));
    number_->setMaxLength(40);
    check_->setObjectName("answer.check");
    text_->setObjectName("answer.text");
    text_->setPlaceholderText(tr("Your answer"));
    text_->setAccessibleName(tr("Your answer"));
    text_->setTabChangesFocus(true);

    verdict_->setObjectName("answer.verdict");
    verdict_->setForegroundRole(QPalette::Link);
    verdict_->setWordWrap(true);

    auto* row = new QHBoxLayout;
    row->addWidget(number_);
    row->addWidget(check_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(question_);
    column->addLayout(row);
    column->addWidget(text_);
    column->addWidget(verdict_);

    connect(number_, &QLineEdit::textEdited, this, &AnswerBox::take);
    connect(text_, &QPlainTextEdit::textChanged, this, [this] { take(text_->toPlainText()); });
    connect(number_, &QLineEdit::returnPressed, this, &AnswerBox::check);
    connect(check_, &QPushButton::clicked, this, &AnswerBox::check);
}

void AnswerBox::setTextHeight(int pixels)
{
    text_->setFixedHeight(pixels);
}

void AnswerBox::take(const QString& text)
{
    if (const LessonQuestion* asked = player_.question(false);
        asked && !asked->hasKey() && text.toStdString() != player_.typed())
        player_.giveAnswer(text.toStdString());
    verdict_->setText(verdict());
    verdict_->setHidden(verdict_->text().isEmpty());
}

void AnswerBox::check()
{
    if (player_.holdsAnswerBack() && numberInAnswer(number_->text().toStdString()))
        player_.giveAnswer(number_->text().toStdString());
}

QString AnswerBox::verdict() const
{
    const LessonQuestion* asked = player_.question(false);
    if (!asked || !asked->wantsNumber)
        return {};
    if (asked->hasKey() && !player_.holdsAnswerBack()) {
        const QString right = numberText(*asked->rightNumber);
        return player_.typed().empty() ? tr("The answer: %1").arg(right)
               : asked->isRight(player_.typed()) == true
                   ? tr("✓ Right. The answer: %1").arg(right)
                   : tr("Not quite. The answer: %1").arg(right);
    }
    if (number_->text().trimmed().isEmpty())
        return {};
    if (!numberInAnswer(number_->text().toStdString()))
        return tr("Type only a number, such as %1.").arg(numberText(-0.25));
    return asked->hasKey() ? QString() : tr("Noted. You can change it until you hand in.");
}

void AnswerBox::follow()
{
    const LessonQuestion* asked = player_.question(false);
    setVisible(asked && player_.stage() != LessonPlayer::Stage::Predicting);
    if (!asked)
        return;
    const QString typed = QString::fromStdString(player_.typed());
    // A number that has yet to be checked stays, while the step goes from one stage to the next.
    const std::pair place(asked->step, asked->blank.question);
    if ((std::exchange(place_, place) != place || !player_.holdsAnswerBack() ||
         number_->isReadOnly()) &&
        number_->text() != typed)
        number_->setText(typed);
    if (const QSignalBlocker quiet(text_); text_->toPlainText() != typed)
        text_->setPlainText(typed);
    question_->setText(questionText(asked->blank.question, asked->points));
    number_->setVisible(asked->wantsNumber);
    number_->setReadOnly(asked->hasKey() && !player_.holdsAnswerBack());
    check_->setVisible(player_.holdsAnswerBack());
    text_->setVisible(!asked->wantsNumber);
    setFocusProxy(asked->wantsNumber ? static_cast<QWidget*>(number_) : text_);

    take(typed);
}

} // namespace pfc
