#pragma once

#include "core/io/autosave.h"
#include "ui/document/document.h"

#include <deque>

namespace pfc {

/// Writes the document's files off the GUI thread, in order, and keeps an autosave of it.
class Saver : public QObject {
    Q_OBJECT
public:
    /// Adds what the window keeps to a project, or to the scene of a preset.
    using Dress = std::function<void(Project&)>;

    Saver(Document& document, Dress dress);

    /// `then` is called once the file is whole, and never if the save fails.
    void saveProject(const QString& path, std::function<void()> then = {});
    /// Any other file. `work` throws to fail.
    void write(std::function<void()> work, std::function<void()> then = {});
    void autosaveNow(const std::function<void()>& then = {});
    void setAutosaveInterval(int milliseconds) { autosaveTimer_.setInterval(milliseconds); }
    bool busy() const { return pending_ > 0; }

    /// Whether anything was painted or placed that no file holds. Moving a slider is no such work.
    bool hasUnsavedPainting() const;
    /// Whether anything at all was done that no file holds. Playing on can be repeated, so it does
    /// not count.
    bool hasUnsavedEvents() const;
    void markSaved(const Scene& scene);
    /// After a recovery, whatever the scene holds is in no file of the user's.
    void markUnsaved() { saved_.reset(); }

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

    void writeProject(const QString& path, std::function<void(const Scene&)> then);
    void enqueue(Task task);
    void startNext();

    Document& document_;
    Dress dress_;
    Autosave autosave_;
    QTimer autosaveTimer_;
    std::optional<std::vector<Command>> saved_ = std::vector<Command>();
    std::vector<Event> savedEvents_;
    std::deque<Task> queue_;
    int pending_ = 0;
    int autosavedEdits_ = 0;
    LatestJob job_;
};

} // namespace pfc
