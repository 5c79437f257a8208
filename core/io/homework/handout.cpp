#include "core/io/homework/handout.h"

#include "core/editing/entries.h"
#include "core/io/files.h"
#include "core/io/scenes/lesson.h"
#include "core/io/scenes/source.h"
#include "core/scene/validation.h"
#include "core/simulation/simulation.h"

namespace pfc {
namespace {

void withholdAnswers(LessonStep& step)
{
    const bool marksPrediction = step.prediction && step.prediction->points > 0;
    const bool marksQuestion = step.question && step.question->points > 0;
    if (marksPrediction)
        step.prediction->answer = -1;
    if (marksPrediction || marksQuestion)
        step.outcome.clear();
    if (!marksQuestion)
        return;
    step.question = {.text = step.question->text,
                     .points = step.question->points,
                     .numeric = step.question->wantsNumber()};
    // A solution shows the answer, and the conditions that check it would confirm a guess. The
    // student gets its controls instead.
    if (!step.solution.empty()) {
        std::ranges::copy(controlsOfSolution(step), std::back_inserter(step.controls));
        step.solution.clear();
        step.doneWhen.clear();
        step.wait.reset();
    }
}

} // namespace

Scene openStart(const QString& nameOrPath)
{
    const Source source = openSource(nameOrPath);
    const bool isProject = source.kind == SourceKind::ProjectFile;
    return startOf(isProject ? openWholeScene(nameOrPath) : source.scene, ownGesturesOf(source));
}

Scene handoutOf(Scene start)
{
    start.about.next.clear();
    if (start.lesson.empty()) {
        std::string text = start.about.description;
        for (const std::string& thing : start.about.thingsToTry)
            text += "\n\n" + thing;
        start.lesson = {{.title = start.about.title,
                         .text = text,
                         .hideTheory = true,
                         .controls = {allControls}}};
    }
    std::ranges::for_each(start.lesson, withholdAnswers);
    return start;
}

void saveHandout(const QString& path, const Scene& start)
{
    Scene scene = handoutOf(start);
    validate(scene);
    saveProject(path, projectOf(Simulation(std::move(scene))));
}

} // namespace pfc
