#include "core/io/homework/questions.h"

#include "core/io/text.h"

#include <QString>
#include <map>

namespace pfc {

std::optional<double> numberInAnswer(const std::string& given)
{
    const QString text =
        QString::fromStdString(given).trimmed().replace(u'−', u'-').replace(u',', u'.');
    const bool isPercentage = text.endsWith(u'%');
    const std::optional<double> number =
        parseNumber(text.chopped(isPercentage ? 1 : 0).trimmed().toStdString());
    return number && isPercentage ? *number / 100 : number;
}

std::optional<bool> LessonQuestion::isRight(const std::string& given) const
{
    if (rightChoice)
        return given == *rightChoice;
    if (!rightNumber)
        return std::nullopt;
    // An answer at the very edge of the tolerance is right, whatever the round-off.
    const auto isNear = [this](double number) {
        return std::abs(number - *rightNumber) <=
               tolerance + 1e-12 * (tolerance + std::abs(*rightNumber));
    };
    const std::optional<double> number = numberInAnswer(given);
    // The lecturer may have given the right percentage as 45 or as 0.45.
    return number &&
           (isNear(*number) || (given.find('%') != std::string::npos && isNear(100 * *number)));
}

Notebook::Answer LessonQuestion::answered(const std::string& given) const
{
    Notebook::Answer answer = blank;
    answer.choice = given;
    answer.right = given.empty() ? std::nullopt : isRight(given);
    return answer;
}

Notebook::Answer LessonQuestion::answerIn(const Notebook& notebook) const
{
    const auto found = std::ranges::find_if(
        notebook.answers, [this](const Notebook::Answer& answer) { return answer.isTo(blank); });
    return found == notebook.answers.end() ? blank : *found;
}

std::vector<LessonQuestion> questionsOf(const Scene& scene)
{
    std::vector<LessonQuestion> questions;
    std::map<std::pair<std::string, std::string>, int> repeats;
    for (int place = 0; const LessonStep& step : scene.lesson) {
        const auto add = [&](const std::string& text, LessonQuestion question) {
            question.step = place;
            question.blank = {.question = text,
                              .lesson = scene.about.title,
                              .step = step.title,
                              .repeat = repeats[{step.title, text}]++,
                              .mayChange = !question.isPrediction && !question.hasKey(),
                              .marked = question.points > 0};
            questions.push_back(std::move(question));
        };
        if (const std::optional<Prediction>& asked = step.prediction)
            add(asked->question,
                {.isPrediction = true,
                 .points = asked->points,
                 .rightChoice = asked->answer < 0
                                    ? std::nullopt
                                    : std::optional(asked->choices.at(asked->answer))});
        if (const std::optional<Question>& asked = step.question)
            add(asked->text, {.wantsNumber = asked->wantsNumber(),
                              .points = asked->points,
                              .rightNumber = asked->answer,
                              .tolerance = asked->tolerance});
        ++place;
    }
    return questions;
}

bool lacksAnswers(const Scene& scene)
{
    return std::ranges::any_of(questionsOf(scene), [](const LessonQuestion& question) {
        return (question.isPrediction || question.wantsNumber) && !question.hasKey();
    });
}

bool isHomework(const Scene& scene)
{
    return std::ranges::any_of(questionsOf(scene),
                               [](const LessonQuestion& question) { return question.points > 0; });
}

} // namespace pfc
