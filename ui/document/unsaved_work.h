#pragma once

#include "ui/document/frame.h"

#include <optional>

namespace pfc {

/// Knows what the files hold of the open document, and so what closing it would lose.
class UnsavedWork {
public:
    enum class Loss {
        Nothing,
        Changes, ///< to the scene
        Run,     ///< the scene is in a file, but not the time that it has reached
    };

    void opened(const Frame& frame, bool isProject);
    /// After a crash, whatever it holds is in no file of the user's.
    void recovered() { kept_ = nullptr; }
    /// For work that the document does not hold, such as a table over a plot.
    void changedBeside() { changedBeside_ = true; }
    void savedProject(const Scene& scene, double time);
    /// That counts only where there is no project, which would still lack the changes.
    void savedPreset(const Scene& scene);

    /// The time that the project's file holds.
    double savedTime() const { return time_; }
    Loss lossOf(const Frame& frame) const;

private:
    enum class File { None, Preset, Project };

    void keep(File file, const Scene& scene, double time);

    File file_ = File::None;
    std::shared_ptr<const Scene> kept_;
    double time_ = 0;
    bool changedBeside_ = false;
    // A long recording takes too long to compare for every frame.
    mutable std::shared_ptr<const Scene> compared_;
    mutable bool changed_ = false;
};

} // namespace pfc
