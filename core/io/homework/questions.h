#pragma once

#include "core/io/runs/notebook.h"
#include "core/scene/scene.h"

namespace pfc {

/// One question of a lesson, be it a prediction or one whose answer is typed.
struct LessonQuestion {
    int step = 0;
    bool isPrediction = false;
    bool wantsNumber = false;
    double points = 0;
    Notebook::Answer blank; ///< its entry in a notebook while it has no answer

    // What is right. A handout and a question for free text have neither.
    std::optional<std::string> rightChoice;
    std::optional<double> rightNumber;
    double tolerance = 0;

    bool hasKey() const { return rightChoice || rightNumber; }
    /// Absent if the lesson cannot tell.
    std::optional<bool> isRight(const std::string& given) const;
    /// The notebook's entry for what a student gave.
    Notebook::Answer answered(const std::string& given) const;
    /// What a notebook holds for it, or else the blank entry.
    Notebook::Answer answerIn(const Notebook& notebook) const;
};

/// In the order in which they are asked.
std::vector<LessonQuestion> questionsOf(const Scene& scene);
/// Whether it has a marked question.
bool isHomework(const Scene& scene);
/// Whether answers were taken out of it, as from a handout.
bool lacksAnswers(const Scene& scene);

/// A typed number, with a point or a comma, with either minus sign, and maybe as a percentage.
std::optional<double> numberInAnswer(const std::string& given);

} // namespace pfc
