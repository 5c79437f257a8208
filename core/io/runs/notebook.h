#pragma once

#include "core/io/runs/project.h"
#include "core/io/runs/series.h"

namespace pfc {

/// What a student has measured, predicted and written. It belongs to one project.
struct Notebook {
    struct Answer {
        std::string question;
        std::string choice;
        bool right = false;
        std::string lesson; ///< its title
        std::string step;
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
    /// The first answer to a question stands.
    void add(const Answer& answer);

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
