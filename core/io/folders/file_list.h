#pragma once

#include <QDateTime>
#include <QStringList>

namespace pfc {

/// What fills a folder. A film has a list of its own, since its frames may lie beside a run.
enum class JobKind { Run, Study, Film };

/// The files that one job has written into a folder, as a hidden text file there names them. It
/// only grows while the job runs, a line at a time.
struct FileList {
    JobKind kind = JobKind::Run;
    QString job;         ///< tells one study from another
    QStringList files;   ///< paths within the folder
    QStringList earlier; ///< files of the job before, which are deleted once this one has finished
    /// A file that is newer than this has been changed by someone else. It is invalid if the folder
    /// has no list, and `files` are only those that look like the results of version 0.1 or 0.2.
    QDateTime written;

    /// The list that a job of this kind would replace. Paths that lead out of the folder are left
    /// out.
    static FileList read(const QString& folder, JobKind kind);

    // These throw RunError.
    void write(const QString& folder) const;
    static void append(const QString& folder, JobKind kind, const QStringList& files);
};

} // namespace pfc
