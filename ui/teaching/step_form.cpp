#include "ui/teaching/step_form.h"

#include "core/base/names.h"
#include "core/io/runs/series.h"
#include "core/io/scenes/lesson.h"
#include "core/scene/properties.h"
#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/document/scene_words.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

namespace pfc {
namespace {

void addNamed(QFormLayout& rows, const QString& name, QWidget* field)
{
    field->setAccessibleName(name);
    rows.addRow(name, field);
}

QStringList choicesOf(const std::optional<Prediction>& prediction)
{
    QStringList choices;
    for (const std::string& choice : prediction.value_or(Prediction{}).choices)
        choices << QString::fromStdString(choice);
    return choices;
}

} // namespace

QString commandsText(const std::vector<Command>& commands)
{
    constexpr std::size_t most = 4;
    QStringList parts;
    for (const Command& command : std::span(commands).first(std::min(most, commands.size())))
        parts << commandText(command);
    if (commands.size() > most)
        parts << StepForm::tr("and %1 more").arg(commands.size() - most);
    return parts.isEmpty() ? StepForm::tr("nothing") : parts.join("; ");
}

StepForm::StepForm(std::function<std::vector<Command>()> takeCommands,
                   std::function<ViewSettings()> takeView)
    : takeCommands_(std::move(takeCommands)), takeView_(std::move(takeView))
{
    auto* tabs = new QTabWidget;
    tabs->setObjectName("step.tabs");
    tabs->setAccessibleName(tr("Parts of the step"));
    tabs->addTab(textPage(), tr("Text"));
    tabs->addTab(scrolled(questionPage()), tr("Questions"));
    tabs->addTab(scrolled(actionPage()), tr("What Happens"));
    tabs->addTab(scrolled(endPage()), tr("When It Ends"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(tabs);
    refresh();
}

void StepForm::setStep(const LessonStep& step)
{
    step_ = step;
    refresh();
}

void StepForm::refresh()
{
    for (const std::function<void()>& refresher : refreshers_)
        refresher();
}

void StepForm::change(const QObject* field)
{
    editing_ = field;
    refresh();
    editing_ = nullptr;
    Q_EMIT edited(field);
}

QWidget* StepForm::textPage()
{
    auto* page = new QWidget;
    auto* rows = new QFormLayout(page);
    addNamed(*rows, tr("Title"), lineField("step.title", [this] { return &step_.title; }));
    addNamed(*rows, tr("Text"),
             textField(
                 "step.text", [this] { return step_.text; },
                 [this](const std::string& text) { step_.text = text; }));
    addNamed(*rows, tr("Once it is done"),
             textField(
                 "step.outcome", [this] { return step_.outcome; },
                 [this](const std::string& text) { step_.outcome = text; }));
    rows->addRow(checkField(
        "step.hide-theory", tr("Hide what theory expects, and show only what is measured"),
        [this] { return step_.hideTheory; }, [this](bool on) { step_.hideTheory = on; }));
    return page;
}

QWidget* StepForm::questionPage()
{
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    // The rows of a question are shown only while the step has it.
    const auto section = [&]<class Part>(const char* id, const QString& text,
                                         std::optional<Part>& part, const Part& fresh) {
        column->addWidget(checkField(
            id, text, [&part] { return part.has_value(); },
            [this, &part, fresh](bool on) {
                part = on ? std::optional(fresh) : std::nullopt;
                // The lever rule on the screen would answer most questions for a number.
                step_.hideTheory = step_.hideTheory || (on && std::is_same_v<Part, Question>);
            }));
        auto* fields = new QWidget;
        column->addWidget(fields);
        refreshers_.emplace_back([fields, &part] { fields->setVisible(part.has_value()); });
        return new QFormLayout(fields);
    };
    const auto points = [this]<class Part>(const char* id, std::optional<Part>& part) {
        NumberField* field = numberField(
            id, pointsRange, [&part] { return part ? part->points : 0; },
            [&part](std::optional<double> value) {
                if (part)
                    part->points = value.value_or(0);
            });
        field->setToolTip(
            tr("A question with points is marked, and a handout does not hold its answer."));
        return field;
    };

    std::optional<Prediction>& prediction = step_.prediction;
    QFormLayout* rows = section(
        "step.predicts", tr("Ask for a prediction, before the step runs"), prediction,
        {.choices = {tr("Yes").toStdString(), tr("No").toStdString()}, .answer = 0, .points = 1});
    addNamed(*rows, tr("Question"), lineField("prediction.question", [&] {
        return prediction ? &prediction->question : nullptr;
    }));
    addNamed(
        *rows, tr("Choices, one to a line"),
        textField(
            "prediction.choices", [&] { return choicesOf(prediction).join(u'\n').toStdString(); },
            [&](const std::string& text) {
                if (!prediction)
                    return;
                prediction->choices.clear();
                for (const QString& line : QString::fromStdString(text).split(u'\n'))
                    if (!line.trimmed().isEmpty())
                        prediction->choices.push_back(line.trimmed().toStdString());
                if (prediction->choices.empty())
                    prediction->choices = {"?"};
                prediction->answer =
                    std::min(prediction->answer, static_cast<int>(prediction->choices.size()) - 1);
            }));
    addNamed(*rows, tr("Right choice"),
             choiceField(
                 "prediction.answer", [&] { return choicesOf(prediction); },
                 [&] { return prediction ? prediction->answer : -1; },
                 [&](int index) {
                     if (prediction)
                         prediction->answer = index;
                 }));
    addNamed(*rows, tr("Points"), points("prediction.points", prediction));

    std::optional<Question>& question = step_.question;
    rows = section("step.asks", tr("Ask for a number, or for free text"), question, {.points = 1});
    addNamed(*rows, tr("Question"),
             lineField("question.text", [&] { return question ? &question->text : nullptr; }));
    NumberField* answer = numberField(
        "question.answer", answerRange, [&] { return question ? question->answer : std::nullopt; },
        [&](std::optional<double> value) {
            if (question)
                question->answer = value;
        });
    answer->allowEmpty(tr("free text"));
    addNamed(*rows, tr("Right number"), answer);
    addNamed(*rows, tr("Tolerance, ±"),
             numberField(
                 "question.tolerance", {0, answerRange.highest},
                 [&] { return question ? question->tolerance : 0; },
                 [&](std::optional<double> value) {
                     if (question)
                         question->tolerance = value.value_or(0);
                 }));
    addNamed(*rows, tr("Points"), points("question.points", question));
    column->addStretch();
    return page;
}

QWidget* StepForm::actionPage()
{
    auto* page = new QWidget;
    auto* rows = new QFormLayout(page);
    for (const auto& [id, name, list] :
         {std::tuple("step.setup", tr("At once"), &step_.setup),
          std::tuple("step.commands", tr("After the prediction"), &step_.commands),
          std::tuple("step.solution", tr("The student’s task"), &step_.solution)})
        addNamed(*rows, name,
                 takenField(
                     id, tr("Take What I Just Did"),
                     [commands = list] { return commandsText(*commands); },
                     [this, commands = list](bool takes) {
                         if (takes)
                             std::ranges::move(takeCommands_(), std::back_inserter(*commands));
                         else
                             commands->clear();
                     }));
    addNamed(*rows, tr("View"),
             takenField(
                 "step.view", tr("Take the Present View"),
                 [this] {
                     return step_.view ? textOf(step_.view->view->title) + "; " +
                                             textOf(step_.view->plot->title)
                                       : tr("as in the step before");
                 },
                 [this](bool takes) {
                     step_.view = takes ? std::optional(takeView_()) : std::nullopt;
                 }));

    auto* free = new QWidget;
    auto* grid = new QGridLayout(free);
    grid->setContentsMargins(0, 0, 0, 0);
    const std::array<std::pair<std::string, QString>, 10> controls{
        {{"r", wordsFor("r")},
         {"psi0", wordsFor("psi0")},
         {"strain-rate", wordsFor("strain-rate")},
         {"seed", tr("Seed")},
         {"notch", tr("Notch")},
         {"substrate", tr("Substrate")},
         {"erase", tr("Erase")},
         {"compare", tr("Compare")},
         {"settle", tr("Settle")},
         {allControls, tr("everything")}}};
    for (int place = 0; const auto& control : controls) {
        const std::string& name = control.first;
        grid->addWidget(checkField(
                            "step.free." + QString::fromStdString(name), control.second,
                            [this, name] { return std::ranges::count(step_.controls, name) > 0; },
                            [this, name](bool on) {
                                std::erase(step_.controls, name);
                                if (on)
                                    step_.controls.push_back(name);
                            }),
                        place / 3, place % 3);
        ++place;
    }
    addNamed(*rows, tr("Free to use"), free);
    addNamed(*rows, tr("Point at"),
             choiceField(
                 "step.highlight",
                 [] {
                     return QStringList{tr("nothing"),
                                        wordsFor("r"),
                                        wordsFor("psi0"),
                                        wordsFor("strain-rate"),
                                        tr("the phase diagram"),
                                        tr("the plot"),
                                        tr("Seed"),
                                        tr("Notch"),
                                        tr("Substrate"),
                                        tr("Erase"),
                                        tr("the play button")};
                 },
                 [this] { return step_.highlight ? static_cast<int>(*step_.highlight) + 1 : 0; },
                 [this](int index) {
                     step_.highlight =
                         index > 0 ? std::optional(static_cast<Control>(index - 1)) : std::nullopt;
                 }));
    return page;
}

QWidget* StepForm::endPage()
{
    auto* page = new QWidget;
    auto* rows = new QFormLayout(page);
    QLabel* help = quietLabel(tr("The step plays until all of this holds, and then pauses. With "
                                 "nothing here, it is done at once."));
    help->setWordWrap(true);
    rows->addRow(help);
    NumberField* wait = numberField(
        "step.wait", {0, limits::time}, [this] { return step_.wait; },
        [this](std::optional<double> value) { step_.wait = value; });
    wait->allowEmpty(tr("none"));
    addNamed(*rows, tr("Time that must pass"), wait);
    for (std::size_t row = 0; row < 4; ++row)
        addNamed(*rows, tr("Condition"), conditionField(row));
    QLabel* advice = adviceLabel();
    rows->addRow(advice);
    refreshers_.emplace_back([this, advice] {
        advice->setText(!step_.solution.empty() && step_.doneWhen.empty()
                            ? tr("The step has a task for the student. Add a condition that tells "
                                 "when it is done.")
                            : QString());
    });
    return page;
}

QWidget* StepForm::conditionField(std::size_t row)
{
    std::vector<Condition>& all = step_.doneWhen;
    const QString id = QStringLiteral("condition.%1.").arg(row);
    auto* field = new QWidget;
    auto* line = new QHBoxLayout(field);
    line->setContentsMargins(0, 0, 0, 0);
    const std::vector<std::string_view> names = quantityNames();
    QStringList items{tr("none")};
    for (const std::string_view name : names)
        items << wordsFor(name);
    line->addWidget(choiceField(
                        id + "quantity", [items] { return items; },
                        [=, &all] {
                            return row < all.size()
                                       ? indexOfName(all[row].quantity, names, "quantity") + 1
                                       : 0;
                        },
                        [=, &all](int index) {
                            if (index > 0 && row >= all.size())
                                all.push_back({std::string(names[index - 1])});
                            else if (index > 0)
                                all[row].quantity = names[index - 1];
                            else if (row < all.size())
                                all.erase(all.begin() + static_cast<std::ptrdiff_t>(row));
                        }),
                    1);
    for (const auto bound : {&Condition::above, &Condition::below}) {
        const bool isLower = bound == &Condition::above;
        NumberField* number = numberField(
            id + (isLower ? "above" : "below"), answerRange,
            [=, &all] { return row < all.size() ? all[row].*bound : std::nullopt; },
            [=, &all](std::optional<double> value) {
                if (row >= all.size())
                    return;
                Condition& condition = all[row];
                condition.*bound = value;
                if (condition.above && condition.below &&
                    *condition.above >= *condition.below) // the newer bound wins
                    (isLower ? condition.below : condition.above).reset();
            });
        number->allowEmpty(tr("any"));
        number->setAccessibleName(isLower ? tr("above") : tr("below"));
        line->addWidget(plainLabel(number->accessibleName()));
        line->addWidget(number);
        refreshers_.emplace_back([=, &all] { number->setEnabled(row < all.size()); });
    }
    refreshers_.emplace_back([=, &all] { field->setEnabled(row <= all.size()); });
    field->findChild<QComboBox*>()->setAccessibleName(tr("Condition"));
    return field;
}

QWidget* StepForm::lineField(const char* id, const Text& text)
{
    auto* field = new QLineEdit;
    field->setObjectName(id);
    refreshers_.emplace_back([=] {
        if (const QString wanted = text() ? QString::fromStdString(*text()) : QString();
            wanted != field->text())
            field->setText(wanted);
    });
    connect(field, &QLineEdit::textEdited, this, [=, this](const QString& typed) {
        if (text())
            *text() = typed.toStdString();
        change(field);
    });
    return field;
}

QWidget* StepForm::textField(const char* id, const std::function<std::string()>& get,
                             const std::function<void(const std::string&)>& set)
{
    auto* field = new QPlainTextEdit;
    field->setObjectName(id);
    field->setTabChangesFocus(true);
    field->setMinimumHeight(3 * fontMetrics().height());
    refreshers_.emplace_back([=, this] {
        const QSignalBlocker quiet(field);
        if (editing_ != field && field->toPlainText().toStdString() != get())
            field->setPlainText(QString::fromStdString(get()));
    });
    connect(field, &QPlainTextEdit::textChanged, this, [=, this] {
        if (field->toPlainText().toStdString() == get()) // it also tells of changes to its layout
            return;
        set(field->toPlainText().toStdString());
        change(field);
    });
    return field;
}

NumberField* StepForm::numberField(const QString& id, Range range,
                                   const std::function<std::optional<double>()>& get,
                                   const std::function<void(std::optional<double>)>& set)
{
    auto* field = new NumberField({}, range.lowest, range.highest);
    field->setObjectName(id);
    refreshers_.emplace_back([=] { field->setValue(get()); });
    connect(field, &NumberField::edited, this, [=, this] {
        set(field->value());
        change(nullptr);
    });
    return field;
}

QWidget* StepForm::checkField(const QString& id, const QString& text,
                              const std::function<bool()>& get,
                              const std::function<void(bool)>& set)
{
    auto* field = new QCheckBox(text);
    field->setObjectName(id);
    refreshers_.emplace_back([=] { field->setChecked(get()); });
    connect(field, &QCheckBox::clicked, this, [=, this](bool on) {
        set(on);
        change(nullptr);
    });
    return field;
}

QWidget* StepForm::choiceField(const QString& id, const std::function<QStringList()>& items,
                               const std::function<int()>& get, const std::function<void(int)>& set)
{
    auto* field = new QComboBox;
    field->setObjectName(id);
    field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    refreshers_.emplace_back([=, shown = QStringList()]() mutable {
        if (std::exchange(shown, items()) != items()) {
            field->clear();
            field->addItems(shown);
        }
        field->setCurrentIndex(get());
    });
    connect(field, &QComboBox::activated, this, [=, this](int index) {
        set(index);
        change(nullptr);
    });
    return field;
}

QWidget* StepForm::takenField(const QString& id, const QString& take,
                              const std::function<QString()>& summary,
                              const std::function<void(bool)>& set)
{
    auto* field = new QWidget;
    auto* line = new QHBoxLayout(field);
    line->setContentsMargins(0, 0, 0, 0);
    QLabel* label = quietLabel();
    label->setWordWrap(true);
    line->addWidget(label, 1);
    refreshers_.emplace_back([=] { label->setText(summary()); });
    for (const bool takes : {true, false}) {
        auto* button = new QPushButton(takes ? take : tr("Clear"));
        button->setObjectName(id + (takes ? ".take" : ".clear"));
        button->setAutoDefault(false);
        line->addWidget(button);
        connect(button, &QPushButton::clicked, this, [=, this] {
            set(takes);
            change(nullptr);
        });
    }
    return field;
}

} // namespace pfc
