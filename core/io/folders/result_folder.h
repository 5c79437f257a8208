#pragma once

#include "core/io/folders/file_list.h"
#include "core/io/folders/folder_lock.h"

#include <QHash>
#include <QSet>

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

class QTemporaryDir;

namespace pfc {

/// Owns a folder for one job: it locks it, lists the files that the job writes, and replaces those
/// of the job before as a whole. They stay until there are new ones, then wait in the folder
/// "earlier", and are deleted only by finish(). A file that the user has made or changed is never
/// deleted, and is moved there only if it is in the way. Writing throws RunError.
class ResultFolder {
public:
    struct Job {
        JobKind kind = JobKind::Run;
        QString id;         ///< if it has one, it goes on with a folder that has the same
        QString part;       ///< with one, the other parts of this job may write at the same time
        QStringList keeps;  ///< the files there that it goes on from
        QStringList spares; ///< those that it does not make again, so they are never deleted
    };

    struct File {
        QString name;
        std::function<void(const QString& path)> write;
    };

    /// Makes the folder. Throws InputError if it cannot be written into, or is in use.
    ResultFolder(QString path, Job job);
    /// Without finish(), it warns of where the earlier results are.
    ~ResultFolder();
    ResultFolder(const ResultFolder&) = delete;
    ResultFolder& operator=(const ResultFolder&) = delete;

    /// Whether a job of this kind would find results to replace.
    static bool holdsResults(const QString& path, JobKind kind);

    QString pathOf(const QString& name) const;

    /// Where to write a file that takes its place at commit(), and is dropped without that.
    QString stage(const QString& name);
    void commit();
    /// Stages the files and commits them: all of them, or none. Any thread may call it. Files that
    /// may be written side by side wait less for the disk.
    void publish(const std::vector<File>& files, bool sideBySide = false);
    /// Where to write a file at once, such as one that grows.
    QString inPlace(const QString& name);

    /// The job has succeeded, so what it has replaced is deleted.
    void finish();

private:
    /// Sets the job before aside, once.
    void takeOver();
    /// Lists the names, and clears their places of what this job has not written.
    void claim(const QStringList& names);
    /// Returns its new path within the folder.
    QString setAside(const QString& name);
    void keepAside(const QString& name);

    const QString path_;
    const Job job_;
    const FolderLock lock_;
    std::mutex mutex_;
    std::unique_ptr<QTemporaryDir> staging_;
    QStringList staged_;
    bool tookOver_ = false;
    QSet<QString> own_;
    QHash<QString, QDateTime> ownTimes_; ///< to notice that someone else has saved over a file
    QString aside_;                      ///< "earlier", or that with a number, once it is needed
    bool earlierWaits_ = false;
    QStringList keptAside_;
};

} // namespace pfc
