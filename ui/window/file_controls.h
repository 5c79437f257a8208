#pragma once

#include "ui/document/saver.h"
#include "ui/document/unsaved_work.h"
#include "ui/window/recent_menu.h"

#include <deque>

class QAction;

namespace pfc {

/// New, open, save and recent files, and the questions that keep work from being lost.
class FileControls : public QObject {
    Q_OBJECT
public:
    FileControls(Document& document, Saver::AddWindowState addWindowState, QWidget* window);

    Saver& saver() { return saver_; }
    /// The document's scene, with the view as it is now.
    Scene sceneNow() const;
    /// The same as a student is to get it: see startOf().
    Scene startNow() const;
    /// While that is so, a preset is the lesson, and not the run that the author has tried.
    void setWritingLesson(bool writing) { writingLesson_ = writing; }
    /// Asks for a new name, and offers this one.
    void saveUnder(const QString& name);

    /// What takes the document's place. Only a scene can take its notebook along.
    enum class Next { Nothing, Project, Scene };

    /// Each asks first if work would be lost. A plain picture, atoms or a field are imported.
    void open(const QString& nameOrPath);
    void openScene(const Scene& scene);
    bool wouldLoseWork() const { return lossFor(Next::Nothing).any(); }
    /// Counts a change of the view as work to keep.
    void noteChange() { unsaved_.changedBeside(); }
    /// Whether something that was asked for is still under way.
    bool isBusy() const;
    /// Calls `goOn` in its turn if nothing would be lost, or else once the user has saved or said
    /// so.
    void protectWork(Next next, const std::function<void()>& goOn);
    /// Offers what a crashed copy left behind, if there is any.
    void offerRecovery();

    QAction* const create;
    QAction* const openFile;
    QAction* const importFile;
    QAction* const save;
    QAction* const saveAs;
    QAction* const savePreset;
    RecentMenu* const recent;

Q_SIGNALS:
    void noticed(const QString& text);
    /// With the view that suits what came in.
    void imported(const pfc::ViewSettings& view);

private:
    /// Each action on files waits until the earlier ones are over, and the window shows what came
    /// of them. Else a save could put one document into the file of another.
    void inTurn(std::function<void()> action);
    /// The same for a save, which is meant for the document on show, and for no later one.
    void saveInTurn(std::function<void()> action);
    void takeTurns();
    UnsavedWork::Loss lossFor(Next next) const;
    void askAboutLoss(Next next, const std::function<void()>& goOn);
    void describePreset();
    void setHome(Saver::Home home);
    void chooseFile();
    void askToImport(const QString& path);
    void saveProject(bool askForName, const std::function<void()>& then,
                     const QString& suggested = {});
    void writeProject(const QString& path, const FileStamp& replaced,
                      const std::function<void()>& then);
    void writePreset(const Scene& scene);
    void noteOpened(const QString& source, SourceKind kind, const Document::Extras& extras,
                    const FileStamp& stamp);
    void showTitle();

    Document& document_;
    QWidget* window_;
    std::optional<About> described_; ///< the words that a preset of this scene was saved with
    Saver::AddWindowState addWindowState_;
    Saver saver_;
    UnsavedWork unsaved_;
    std::deque<std::function<void()>> turns_;
    bool writingLesson_ = false;
    bool inTurn_ = false; ///< an action is waiting for the user
    std::vector<Autosave> abandoned_;
};

} // namespace pfc
