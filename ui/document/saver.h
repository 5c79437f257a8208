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
    using Dress = std::function<void(Project&)>;

    Saver(Document& document, Dress dress);

    /// `then` is called once the file is whole, and never if the save fails.
    /// It is given the scene and the time that the file holds.
    using Saved = std::function<void(const Scene&, double)>;
    void saveProject(const QString& path, Saved then = {});
    /// Any other file. `work` throws to fail.
    void write(std::function<void()> work, std::function<void()> then = {});
    void autosaveNow(const std::function<void()>& then = {});
    /// The project that the document belongs to, which an autosave keeps as the extra `homeExtra`.
    void setHome(const QString& path) { home_ = path; }
    static constexpr const char* homeExtra = "home.txt";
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

    void writeProject(const QString& path, Saved then);
    void enqueue(Task task);
    void startNext();

    Document& document_;
    Dress dress_;
    Autosave autosave_;
    QTimer autosaveTimer_;
    QString home_;
    std::deque<Task> queue_;
    int pending_ = 0;
    int autosavedEdits_ = 0;
    double autosavedEffort_ = 0;
    LatestJob job_;
};

} // namespace pfc
