#include "ui/document/unsaved_work.h"

namespace pfc {
namespace {

/// A run that took the solver longer than this is worth a question, even if it is a preset's.
constexpr double longEffort = 60;

/// The scene without what only says how to show it. Whoever has no file is exploring, and then a
/// slider that was moved is no work to keep.
Scene workOf(Scene scene, bool withControls)
{
    scene.about = {};
    scene.view = {};
    scene.lesson = {};
    std::erase_if(scene.events, [=](const Event& event) {
        return !withControls && event.gesture != 0 &&
               (std::holds_alternative<SetParameter>(event.command) ||
                std::holds_alternative<SetLoadingMode>(event.command) ||
                std::holds_alternative<SetQuasiStatic>(event.command) ||
                std::holds_alternative<SetSolver>(event.command) ||
                std::holds_alternative<HoldStress>(event.command) ||
                std::holds_alternative<ZeroStrain>(event.command));
    });
    return scene;
}

/// A presenter who only clicks through a lesson's questions has nothing to save.
std::string workOf(Notebook notebook)
{
    std::erase_if(notebook.answers, [](const Notebook::Answer& answer) {
        return answer.choice.empty() && !answer.marked;
    });
    return notebook.toText();
}

} // namespace

void UnsavedWork::keep(File file, const Scene& scene, double time)
{
    file_ = file;
    kept_ = std::make_shared<const Scene>(workOf(scene, file != File::None));
    keptLesson_ = scene.lesson;
    time_ = time;
    changedBeside_ = false;
    compared_ = nullptr;
}

void UnsavedWork::keep(const Notebook& notebook)
{
    keptNotebook_ = workOf(notebook);
    comparedNotebook_ = nullptr;
}

void UnsavedWork::opened(const Frame& frame, bool isProject)
{
    keep(isProject ? File::Project : File::None, *frame.scene, frame.openedAt);
    keep(isProject ? *frame.notebook : Notebook());
}

void UnsavedWork::savedProject(const Project& project)
{
    keep(File::Project, project.scene, project.state->time());
    Project::Extras extras = project.extras;
    keep(takeNotebook(extras));
}

void UnsavedWork::savedPreset(const Scene& scene)
{
    if (file_ != File::Project && kept_)
        keep(File::Preset, scene, 0);
}

UnsavedWork::Loss UnsavedWork::lossOf(const Frame& frame) const
{
    if (!frame.scene)
        return {};
    if (std::exchange(comparedNotebook_, frame.notebook) != frame.notebook)
        notebookChanged_ = workOf(*frame.notebook) != keptNotebook_;
    if (!kept_ || changedBeside_)
        return {.changes = true, .notebook = notebookChanged_};
    // In a lesson that has no project, the painting is the exercise.
    const bool isExercise = file_ != File::Project && !frame.scene->lesson.empty();
    if (std::exchange(compared_, frame.scene) != frame.scene)
        changed_ = frame.scene->lesson != keptLesson_ ||
                   (!isExercise && workOf(*frame.scene, file_ != File::None) != *kept_);
    if (isExercise)
        return {.changes = changed_, .notebook = notebookChanged_};
    const bool counts = file_ != File::None || frame.effort > longEffort;
    return {changed_, counts && frame.lastTime > time_, notebookChanged_};
}

} // namespace pfc
