#pragma once

#include "ui/document/saver.h"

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

    /// Each asks first if painting would be lost.
    void open(const QString& nameOrPath);
    void openScene(const Scene& scene);
    bool wouldLoseWork() const;
    /// Calls `goOn` at once if nothing would be lost, or else once the user has saved or said so.
    void protectWork(const std::function<void()>& goOn);
    /// Offers what a crashed copy left behind, if there is any.
    void offerRecovery();

    QAction* const create;
    QAction* const openFile;
    QAction* const save;
    QAction* const saveAs;
    QAction* const savePreset;
    QMenu* const recent;

Q_SIGNALS:
    void noticed(const QString& text);

private:
    void chooseFile();
    void saveProject(bool askForName, const std::function<void()>& then);
    void writePreset(const Scene& scene);
    void noteOpened(const QString& source, SourceKind kind);
    void remember(const QString& path);
    void fillRecent();
    void showTitle();

    Document& document_;
    QWidget* window_;
    Saver::Dress dress_;
    Saver saver_;
    QString path_; ///< of the open project, or empty
    std::vector<Autosave> abandoned_;
};

} // namespace pfc
