#pragma once

#include "ui/document/saver.h"
#include "ui/document/unsaved_work.h"

#include <deque>

class QAction;
class QMenu;

namespace pfc {

/// New, open, save and recent files, and the questions that keep work from being lost.
class FileControls : public QObject {
    Q_OBJECT
public:
    FileControls(Document& document, Saver::Dress dress, QWidget* window);

    Saver& saver() { return saver_; }
    /// The document's scene, with the view as it is now.
    Scene sceneNow() const;

    /// Each asks first if work would be lost. A plain picture, atoms or a field are imported.
    void open(const QString& nameOrPath);
    void openScene(const Scene& scene);
    bool wouldLoseWork() const;
    /// Counts a change of the view as work to keep.
    void noteChange() { unsaved_.changedBeside(); }
    /// Whether something that was asked for is still under way.
    bool isBusy() const;
    /// Calls `goOn` in its turn if nothing would be lost, or else once the user has saved or said
    /// so.
    void protectWork(const std::function<void()>& goOn);
    /// Calls `then` if the user goes through with it.
    void saveThen(const std::function<void()>& then);
    /// Offers what a crashed copy left behind, if there is any.
    void offerRecovery();

    QAction* const create;
    QAction* const openFile;
    QAction* const importFile;
    QAction* const save;
    QAction* const saveAs;
    QAction* const savePreset;
    QMenu* const recent;

Q_SIGNALS:
    void noticed(const QString& text);
    void savedProject();
    /// With the view that suits what came in.
    void imported(const pfc::ViewSettings& view);

private:
    /// Each action on files waits until the earlier ones are over, and the window shows what came
    /// of them. Else a save could put one document into the file of another.
    void inTurn(std::function<void()> action);
    void takeTurns();
    void askAboutLoss(const std::function<void()>& goOn);
    void describePreset();
    void setPath(const QString& path);
    void chooseFile();
    void askToImport(const QString& path);
    void saveProject(bool askForName, const std::function<void()>& then);
    void writePreset(const Scene& scene);
    void noteOpened(const QString& source, SourceKind kind, const Document::Extras& extras);
    void remember(const QString& path);
    void fillRecent();
    void showTitle();

    Document& document_;
    QWidget* window_;
    std::optional<About> described_; ///< the words that a preset of this scene was saved with
    Saver::Dress dress_;
    Saver saver_;
    UnsavedWork unsaved_;
    std::deque<std::function<void()>> turns_;
    bool inTurn_ = false; ///< an action is waiting for the user
    QString suggestion_;  ///< for the first save of a recovered project
    QString path_;        ///< of the open project, or empty
    std::vector<Autosave> abandoned_;
};

} // namespace pfc
