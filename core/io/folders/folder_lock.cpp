#include "core/io/folders/folder_lock.h"

#include "core/base/phrase.h"
#include "core/io/files.h"

#include <QDir>
#include <QThread>

namespace pfc {
namespace {

constexpr char lockPrefix[] = ".pfc-lock";

[[noreturn]] void refuseFolderInUse(const QString& folder, const QLockFile& lock)
{
    qint64 process = 0;
    QString host;
    QString program;
    lock.getLockInfo(&process, &host, &program);
    throw InputError(phrase(
        "%1 is in use: %2 is writing there, as process %3 on %4. Wait for it, or choose another "
        "folder. If that program has ended, delete %5.",
        {folder.toStdString(), program.toStdString(), std::to_string(process), host.toStdString(),
         lock.fileName().toStdString()}));
}

} // namespace

FolderLock::Turn::Turn(const QString& folder) : file_(QDir(folder).filePath(".pfc-turn"))
{
    // Qt's own waits grow to seconds, and a turn takes milliseconds.
    constexpr int tries = 6000;
    file_.setStaleLockTime(0);
    for (int attempt = 1; attempt % 500 == 0 ? !takeLock(file_, 100) : !file_.tryLock(0);
         ++attempt) {
        if (file_.error() != QLockFile::LockFailedError)
            throw RunError(phrase("%1 cannot be written: %2.", {file_.fileName().toStdString(),
                                                                phrase("the disk may be full")}));
        if (attempt == tries)
            refuseFolderInUse(folder, file_);
        QThread::msleep(10);
    }
}

FolderLock::FolderLock(const QString& folder, const QString& job, const QString& part)
    : file_(QDir(folder).filePath(lockPrefix + (part.isEmpty() ? "" : u'-' + job + u'-' + part)))
{
    const Turn turn(folder);
    for (const QFileInfo& held :
         QDir(folder).entryInfoList({QString(lockPrefix) + u'*'}, QDir::Files | QDir::Hidden)) {
        if (!part.isEmpty() && held.fileName().startsWith(lockPrefix + (u'-' + job + u'-')))
            continue;
        // To take a lock that has no owner, and to drop it, removes it.
        if (QLockFile other(held.filePath()); !takeLock(other, 0))
            refuseFolderInUse(folder, other);
    }
    if (!takeLock(file_, 0))
        refuseFolderInUse(folder, file_);
}

} // namespace pfc
