#include "ui/classroom/lesson_panel.h"

#include "core/io/scenes/lesson.h"
#include "ui/classroom/answer_box.h"
#include "ui/classroom/lesson_player.h"
#include "ui/controls/widgets.h"
#include "ui/document/scene_words.h"
#include "ui/style/icons.h"

#include <QApplication>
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
        setFocusPolicy(Qt::TabFocus);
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
      question_(headingLabel()), choices_(new QWidget), answer_(new AnswerBox(player)),
      verdict_(headingLabel()), outcome_(plainLabel()), back_(new QPushButton(icon("left"), {})),
      showMe_(new QPushButton(tr("Show Me"))), again_(new QPushButton(tr("Restart the Step"))),
      next_(new QPushButton(tr("Next")))
{
    again_->setObjectName("lesson.again");
    again_->setToolTip(tr("Take the field back to where this step had it"));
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
    lines->insertWidget(lines->indexOf(verdict_) + 1, answer_);
    lines->addStretch(1);

    back_->setObjectName("lesson.back");
    back_->setAccessibleName(tr("Previous step"));
    back_->setToolTip(tr("Previous step (Page Up)"));
    showMe_->setObjectName("lesson.show");
    next_->setObjectName("lesson.next");
    next_->setToolTip(tr("Next step (Page Down)"));
    buttons_ = new QHBoxLayout;
    buttons_->addWidget(back_);
    buttons_->addWidget(again_, 1);
    buttons_->addWidget(showMe_, 1);
    buttons_->addWidget(next_, 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(scrolled(page), 1);
    column->addLayout(buttons_);

    connect(back_, &QPushButton::clicked, &player, &LessonPlayer::retreat);
    connect(showMe_, &QPushButton::clicked, &player, &LessonPlayer::showMe);
    connect(again_, &QPushButton::clicked, &player, &LessonPlayer::startAgain);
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
    answer_->setTextHeight(height() / (band ? 4 : 3));
    buttons_->setDirection(band ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    buttons_->setAlignment(band ? Qt::AlignTop : Qt::Alignment());
    QTimer::singleShot(0, this, &LessonPanel::fitType);
}

/// The largest type, up to the panel's own, in which the whole step is in sight.
void LessonPanel::fitType()
{
    layout()->activate();
    const auto* area = findChild<QScrollArea*>();
    QWidget* page = area->widget();
    const int least = QFontInfo(QApplication::font()).pixelSize() - 1;
    for (int size = QFontInfo(font()).pixelSize();; --size) {
        QFont type;
        type.setPixelSize(size);
        page->setFont(type);
        for (QLayout* each : page->findChildren<QLayout*>())
            each->invalidate();
        answer_->updateGeometry(); // its height for the last type is cached
        if (size <= least || (page->heightForWidth(area->width()) <= area->height() &&
                              page->minimumSizeHint().width() <= area->width()))
            return;
    }
}

QString LessonPanel::troubleText() const
{
    switch (player_.trouble()) {
    case LessonPlayer::Trouble::Meddled:
        return tr("You made a change that this step does not ask for (%1). Restart the step?")
            .arg(commandText(player_.meddling()));
    case LessonPlayer::Trouble::NoCrystal:
        return tr("All of the crystal has melted, and without a seed nothing can grow.");
    case LessonPlayer::Trouble::Slow:
        return tr("This is taking far longer than it should. Check what you have set, or restart "
                  "the step.");
    case LessonPlayer::Trouble::None:
        break;
    }
    return {};
}

QString LessonPanel::verdictText() const
{
    const LessonStep& step = *player_.step();
    if (player_.trouble() != LessonPlayer::Trouble::None)
        return troubleText();
    if (player_.stage() == LessonPlayer::Stage::Predicting)
        return player_.predictionStands()
                   ? tr("You have answered or skipped this before, so a new choice gets no points.")
                   : QString();
    if (player_.stage() == LessonPlayer::Stage::Running)
        return player_.canShow() || !step.controls.empty() ? tr("Your turn.") : tr("Watch…");
    const LessonQuestion* prediction = player_.question(true);
    if (!prediction)
        return awaitsRun(step) && !step.question ? tr("✓ Done.") : QString();
    if (!prediction->rightChoice)
        return player_.answer()
                   ? tr("You chose: %1")
                         .arg(presetText(step.prediction->choices.at(std::min<std::size_t>(
                             *player_.answer(), step.prediction->choices.size() - 1))))
                   : QString();
    const QString right = presetText(*prediction->rightChoice);
    return !player_.answer() ? tr("The answer: %1").arg(right)
           : player_.answer() == step.prediction->answer
               ? tr("✓ As you predicted.")
               : tr("Not as you predicted. The answer: %1").arg(right);
}

QString LessonPanel::nextText() const
{
    if (player_.stage() == LessonPlayer::Stage::Predicting)
        return player_.step()->prediction->points > 0 ? tr("Skip, for No Points")
                                                      : tr("Just Show It");
    if (player_.stage() == LessonPlayer::Stage::Running &&
        player_.trouble() == LessonPlayer::Trouble::None)
        return tr("Faster");
    if (player_.holdsAnswerBack())
        return tr("Show the Answer");
    return player_.index() + 1 < player_.count() ? tr("Next")
           : player_.isHomework()                ? tr("Hand In…")
           : player_.hasSequel()                 ? tr("Next Lesson")
                                                 : tr("The End");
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
    const bool troubled = player_.trouble() != LessonPlayer::Trouble::None;
    // Whoever is typing an answer keeps the keyboard.
    const bool hadFocus = isAncestorOf(QApplication::focusWidget()) &&
                          !(answer_->isAncestorOf(QApplication::focusWidget()) && step->question);
    place_->setText(tr("Step %1 of %2").arg(player_.index() + 1).arg(player_.count()));
    setOrHide(title_, presetText(step->title));
    text_->setForegroundRole(stage == Stage::Done && !step->outcome.empty()
                                 ? QPalette::PlaceholderText
                                 : QPalette::WindowText);
    setOrHide(text_, presetText(step->text));
    setOrHide(question_, stage == Stage::Predicting
                             ? questionText(step->prediction->question, step->prediction->points)
                             : QString());
    showChoices();

    answer_->follow();

    setOrHide(verdict_, verdictText());
    setOrHide(outcome_, stage == Stage::Done && !troubled && !player_.holdsAnswerBack()
                            ? presetText(step->outcome)
                            : QString());

    back_->setEnabled(player_.index() > 0);
    showMe_->setVisible(player_.canShow());
    again_->setVisible(troubled);
    const bool running = stage == Stage::Running;
    next_->setVisible(!player_.canShow() &&
                      (!running || player_.trouble() != LessonPlayer::Trouble::Meddled));
    next_->setEnabled(!last || stage != Stage::Done || player_.hasSequel() ||
                      player_.holdsAnswerBack() || player_.isHomework());
    next_->setText(nextText());
    if (hadFocus && player_.isHomework() && !answer_->isHidden() && player_.typed().empty()) {
        answer_->setFocus(); // or the digits of the answer would choose views
    } else if (hadFocus) {   // its button may have gone
        QWidget* choice = choices_->findChild<QPushButton*>();
        (choice ? choice : troubled ? again_ : showMe_->isHidden() ? next_ : showMe_)->setFocus();
    }
    QTimer::singleShot(0, this, &LessonPanel::fitType);
    QTimer::singleShot(50, this, [this, toEnd = troubled || stage == Stage::Done] {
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
    QWidget* before = back_;
    for (const std::string& choice : player_.step()->prediction->choices) {
        auto* button = new ChoiceButton(presetText(choice));
        button->setObjectName(QStringLiteral("lesson.choice.%1").arg(index));
        connect(button, &QPushButton::clicked, this, [this, index] { player_.predict(index); });
        choices_->layout()->addWidget(button);
        button->show();
        setTabOrder(before, button);
        before = button;
        ++index;
    }
}

} // namespace pfc
