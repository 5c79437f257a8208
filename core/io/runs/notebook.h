#pragma once

#include "core/io/runs/project.h"
#include "core/io/runs/series.h"

namespace pfc {

/// What a student has measured, predicted and written. It belongs to one project.
struct Notebook {
    struct Answer {
        std::string question;
        std::string choice;        ///< what was chosen or typed. Empty if the question was skipped
        std::optional<bool> right; ///< absent if the lesson does not hold the answer
        std::string lesson;        ///< its title
        std::string step;
        int repeat =
            0; ///< the number of earlier questions with the same text in steps of the same title
        bool shownFirst = false; ///< the student saw the answer before giving this one
        bool mayChange = false;  ///< nothing has told the student whether it is right
        bool marked = false;

        bool isTo(const Answer& other) const
        {
            return question == other.question && lesson == other.lesson && step == other.step &&
                   repeat == other.repeat;
        }
    };

    struct Record : Observation {
        std::string scene; ///< the title of the one in which it was taken
    };

    std::string name;
    std::string notes;
    std::vector<Record> points;
    std::vector<Answer> answers;

    bool isEmpty() const
    {
        return name.empty() && notes.empty() && points.empty() && answers.empty();
    }
    /// Whether its points come from more than one scene.
    bool spansScenes() const;
    /// The first answer to a question stands, unless it may change.
    void add(const Answer& answer);
    /// Empties it, but for the marked answers that stand.
    void clear();

    std::string toText() const;
    /// Throws InputError.
    static Notebook fromText(const std::string& text);
};

using NotebookPtr = std::shared_ptr<const Notebook>;

/// Takes the notebook out of a project's extras. One that cannot be read stays among them under
/// another name, with a warning.
Notebook takeNotebook(Project::Extras& extras);
void putNotebook(Project::Extras& extras, const Notebook& notebook);

} // namespace pfc
