#include "ui/classroom/lesson_panel.h"

#include "core/io/scenes/lesson.h"
#include "ui/classroom/lesson_player.h"
#include "ui/controls/widgets.h"
#include "ui/style/icons.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>

namespace pfc {
namespace {

/// A button whose text wraps.
class ChoiceButton : public QPushButton {
public:
    explicit ChoiceButton(const QString& text)
    {
        QLabel* label = plainLabel(text);
        label->setWordWrap(true);
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(10, 6, 10, 6);
        row->addWidget(label);
        setAccessibleName(text);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    }
    QSize sizeHint() const override { return layout()->sizeHint(); }
    QSize minimumSizeHint() const override { return layout()->minimumSize(); }
};

void setOrHide(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

} // namespace

LessonPanel::LessonPanel(LessonPlayer& player)
    : player_(player), place_(quietLabel()), title_(headingLabel()), text_(plainLabel()),
      question_(headingLabel()), choices_(new QWidget), verdict_(headingLabel()),
      outcome_(plainLabel()), back_(new QPushButton(icon("left"), {})),
      showMe_(new QPushButton(tr("Show Me"))), next_(new QPushButton(tr("Next")))
{
    text_->setObjectName("lesson.text");
    outcome_->setObjectName("lesson.outcome");
    verdict_->setObjectName("lesson.verdict");
    verdict_->setForegroundRole(QPalette::Link);
    (new QVBoxLayout(choices_))->setContentsMargins(0, 0, 0, 0);

    auto* page = new QWidget;
    auto* lines = new QVBoxLayout(page);
    lines->setContentsMargins(4, 4, 4, 4);
    heading_ = new QVBoxLayout;
    heading_->addWidget(place_);
    heading_->addWidget(title_, 1);
    lines->addLayout(heading_);
    lines->setSpacing(8);
    for (QLabel* label : {text_, question_, verdict_, outcome_}) {
        label->setWordWrap(true);
        lines->addWidget(label);
    }
    lines->insertWidget(lines->indexOf(question_) + 1, choices_);
    lines->addStretch(1);

    back_->setObjectName("lesson.back");
    back_->setAccessibleName(tr("Previous step"));
    back_->setToolTip(tr("Previous step (Page Up)"));
    showMe_->setObjectName("lesson.show");
    next_->setObjectName("lesson.next");
    next_->setToolTip(tr("Next step (Page Down)"));
    buttons_ = new QHBoxLayout;
    buttons_->addWidget(back_);
    buttons_->addWidget(showMe_, 1);
    buttons_->addWidget(next_, 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(scrolled(page), 1);
    column->addLayout(buttons_);

    connect(back_, &QPushButton::clicked, &player, &LessonPlayer::retreat);
    connect(showMe_, &QPushButton::clicked, &player, &LessonPlayer::showMe);
    connect(next_, &QPushButton::clicked, &player, &LessonPlayer::advance);
    connect(&player, &LessonPlayer::changed, this, &LessonPanel::follow);
}

QSize LessonPanel::sizeHint() const
{
    return {19 * fontMetrics().height(), 400};
}

void LessonPanel::resizeEvent(QResizeEvent* /*event*/)
{
    const bool band = width() > 2 * height();
    for (QLayout* each : std::initializer_list<QLayout*>{layout(), heading_, choices_->layout()})
        static_cast<QBoxLayout*>(each)->setDirection(band ? QBoxLayout::LeftToRight
                                                          : QBoxLayout::TopToBottom);
    layout()->setContentsMargins(0, 0, band ? 12 : 0, 2);
    buttons_->setDirection(band ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    buttons_->setAlignment(band ? Qt::AlignTop : Qt::Alignment());
}

void LessonPanel::follow()
{
    const LessonStep* step = player_.step();
    setVisible(step != nullptr);
    if (!step)
        return;
    using Stage = LessonPlayer::Stage;
    const Stage stage = player_.stage();
    const bool last = player_.index() + 1 == player_.count();
    place_->setText(tr("Step %1 of %2").arg(player_.index() + 1).arg(player_.count()));
    setOrHide(title_, QString::fromStdString(step->title));
    text_->setForegroundRole(stage == Stage::Done && !step->outcome.empty()
                                 ? QPalette::PlaceholderText
                                 : QPalette::WindowText);
    setOrHide(text_, QString::fromStdString(step->text));
    setOrHide(question_, stage == Stage::Predicting
                             ? QString::fromStdString(step->prediction->question)
                             : QString());
    showChoices();

    QString verdict;
    if (stage == Stage::Running)
        verdict = player_.canShow() ? tr("Your turn.") : tr("Watch…");
    else if (stage == Stage::Done && step->prediction && player_.answer())
        verdict = player_.answer() == step->prediction->answer
                      ? tr("✓ As you predicted.")
                      : tr("Not as you predicted. The answer: %1")
                            .arg(QString::fromStdString(
                                step->prediction->choices.at(step->prediction->answer)));
    else if (stage == Stage::Done && awaitsRun(*step))
        verdict = tr("✓ Done.");
    setOrHide(verdict_, verdict);
    setOrHide(outcome_, stage == Stage::Done ? QString::fromStdString(step->outcome) : QString());

    back_->setEnabled(player_.index() > 0);
    showMe_->setVisible(player_.canShow());
    next_->setVisible(!player_.canShow());
    next_->setEnabled(!last || stage == Stage::Predicting);
    next_->setText(stage == Stage::Predicting ? tr("Just Show It")
                   : last                     ? tr("The End")
                   : stage == Stage::Running  ? tr("Skip")
                                              : tr("Next"));
    QTimer::singleShot(50, this, [this, toEnd = stage == Stage::Done && !step->outcome.empty()] {
        QScrollBar* bar = findChild<QScrollArea*>()->verticalScrollBar();
        bar->setValue(toEnd ? bar->maximum() : 0);
    });
}

void LessonPanel::showChoices()
{
    for (QPushButton* old : choices_->findChildren<QPushButton*>()) {
        old->setParent(nullptr);
        old->deleteLater(); // one of them may have just been clicked
    }
    choices_->setVisible(player_.stage() == LessonPlayer::Stage::Predicting);
    if (choices_->isHidden())
        return;
    int index = 0;
    for (const std::string& choice : player_.step()->prediction->choices) {
        auto* button = new ChoiceButton(QString::fromStdString(choice));
        button->setObjectName(QStringLiteral("lesson.choice.%1").arg(index));
        connect(button, &QPushButton::clicked, this, [this, index] { player_.predict(index); });
        choices_->layout()->addWidget(button);
        ++index;
    }
}

} // namespace pfc
