#pragma once

#include "core/io/runs/autosave.h"
#include "ui/document/document.h"

#include <deque>

namespace pfc {

/// Writes the document's files off the GUI thread, in order, and keeps an autosave of it.
class Saver : public QObject {
    Q_OBJECT
public:
    /// Adds what the window keeps to a project, or to the scene of a preset.
    using AddWindowState = std::function<void(Project&)>;

    Saver(Document& document, AddWindowState addWindowState);

    /// Is called once the file is whole, with what it holds, and never if the save fails.
    using Saved = std::function<void(const Project&, const FileStamp&)>;
    /// The save fails if the file that it would replace does not have the `expected` stamp.
    void saveProject(const QString& path, const std::optional<FileStamp>& expected = {},
                     Saved then = {});
    /// Any other file. `work` throws to fail.
    void write(std::function<void()> work, std::function<void()> then = {});
    void autosaveNow(const std::function<void()>& then = {});
    /// The file that the document belongs to, as it was when it was last read or written.
    struct Home {
        QString path;
        FileStamp stamp;

        /// That which an autosave keeps. Those of version 0.2 have no stamp, so their file counts
        /// as changed.
        static Home in(const Project::Extras& extras);
    };
    const Home& home() const { return home_; }
    void setHome(Home home) { home_ = std::move(home); }
    void setAutosaveInterval(int milliseconds) { autosaveTimer_.setInterval(milliseconds); }
    bool busy() const { return pending_ > 0; }

Q_SIGNALS:
    void failed(const QString& text);
    void autosaveFailed(const QString& text);
    void idle();

private:
    struct Task {
        std::function<void()> work;
        std::function<void()> then;
        bool automatic = false; ///< its failure must not interrupt the user
    };

    void writeProject(const QString& path, const std::optional<FileStamp>& expected, Saved then);
    void enqueue(Task task);
    void startNext();

    Document& document_;
    AddWindowState addWindowState_;
    Autosave autosave_;
    QTimer autosaveTimer_;
    Home home_;
    std::deque<Task> queue_;
    int pending_ = 0;
    std::tuple<int, double, NotebookPtr> autosaved_; ///< the edits, the effort and the notebook
    LatestJob job_;
};

} // namespace pfc
