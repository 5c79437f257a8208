#pragma once

#include "ui/document/frame.h"

#include <optional>

namespace pfc {

/// Knows what the files hold of the open document, and so what closing it would lose.
class UnsavedWork {
public:
    struct Loss {
        bool changes = false; ///< to the scene
        bool run = false;     ///< no file holds the time that it has reached
        bool notebook = false;

        bool any() const { return changes || run || notebook; }
    };

    void opened(const Frame& frame, bool isProject);
    /// After a crash, whatever it holds is in no file of the user's.
    void recovered() { kept_ = nullptr; }
    /// For work that the document does not hold, such as a table over a plot.
    void changedBeside() { changedBeside_ = true; }
    void savedProject(const Project& project);
    /// That counts only where there is no project, which would still lack the changes.
    void savedPreset(const Scene& scene);

    Loss lossOf(const Frame& frame) const;

private:
    enum class File { None, Preset, Project };

    void keep(File file, const Scene& scene, double time);
    void keep(const Notebook& notebook);

    File file_ = File::None;
    std::shared_ptr<const Scene> kept_;
    std::vector<LessonStep> keptLesson_;
    double time_ = 0;
    std::string keptNotebook_; ///< as text
    bool changedBeside_ = false;
    // A long recording takes too long to compare for every frame.
    mutable std::shared_ptr<const Scene> compared_;
    mutable bool changed_ = false;
    mutable NotebookPtr comparedNotebook_;
    mutable bool notebookChanged_ = false;
};

} // namespace pfc
