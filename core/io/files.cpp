#include "core/io/files.h"

#include "core/base/phrase.h"
#include "core/io/unpacking.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>
#include <QSaveFile>
#include <QStandardPaths>
#include <QTemporaryFile>

#include <cerrno>
#include <system_error>

#ifdef Q_OS_WIN
#include <QRegularExpression>

#include <io.h>
#else
#include <unistd.h>
#endif

namespace pfc {
namespace {

#if defined(__MINGW32__) && !defined(__clang__)
/// GCC for Windows frees a thread's variables before it runs their destructors (its bug 80816). Qt
/// keeps the stack for compiled regular expressions in one, so a thread that had used one would
/// crash.
const bool interpretsExpressions = qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif

/// A network disk may report a full quota only now. QSaveFile asks too, but ignores the answer.
/// Returns errno, or 0 if the data are on the disk or the file system has no way to tell.
int syncToDisk(int handle)
{
#ifdef Q_OS_WIN
    return _commit(handle) == 0 ? 0 : errno;
#else
    while (fsync(handle) != 0)
        if (errno != EINTR)
            return errno == EINVAL || errno == ENOTSUP ? 0 : errno;
    return 0;
#endif
}

/// QSaveFile would commit a file whose last write was cut short by a full disk.
class CheckedSaveFile : public QSaveFile {
public:
    using QSaveFile::QSaveFile;
    const QString& failure() const { return failure_; }

protected:
    qint64 writeData(const char* data, qint64 size) override
    {
        for (qint64 done = 0; done < size && failure_.isEmpty();) {
            const qint64 written = QSaveFile::writeData(data + done, size - done);
            if (written <= 0)
                failure_ = errorString();
            done += written;
        }
        return failure_.isEmpty() ? size : -1;
    }

private:
    QString failure_;
};

} // namespace

void openToRead(QFile& file)
{
    if (QFileInfo(file).isDir())
        throw InputError(phrase("this is a folder, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(phrase("cannot be read: %1.", {file.errorString().toStdString()}));
}

std::string readAll(QIODevice& device, qint64 limit)
{
    Unpacker blocks(device, limit);
    std::string bytes;
    for (std::string_view block; !(block = blocks.next()).empty();)
        bytes += block;
    return bytes;
}

std::string readFile(const QString& path, qint64 limit)
{
    return namingFile(path, [&] {
        QFile file(path);
        openToRead(file);
        return readAll(file, limit);
    });
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write)
{
    const auto fail = [&](const QString& cause) {
        throw RunError(
            phrase("%1 cannot be written: %2.", {path.toStdString(), cause.toStdString()}));
    };
    // The new file takes the place of the old, which must not happen to a device or a pipe.
    if (const QFileInfo old(path); old.exists() && !old.isFile())
        fail(QString::fromStdString(phrase("it is not an ordinary file")));
#ifdef Q_OS_WIN
    if (QFileInfo(path).fileName().contains(QRegularExpression(QStringLiteral(R"([<>:"|?*])"))))
        fail(QString::fromStdString(
            phrase("Windows allows none of these signs in a name: %1", {R"(< > : " | ? *)"})));
#endif
    CheckedSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        fail(file.errorString());
    try {
        write(file);
    } catch (const RunError&) {
        if (file.failure().isEmpty())
            throw;
    }
    if (!file.failure().isEmpty())
        fail(file.failure());
    if (const int error = syncToDisk(file.handle()))
        fail(QString::fromLocal8Bit(std::generic_category().message(error)));
    if (!file.commit())
        fail(file.errorString());
}

void writeFile(const QString& path, std::string_view bytes)
{
    writeFile(path, [bytes](QIODevice& file) {
        file.write(bytes.data(), static_cast<qsizetype>(bytes.size()));
    });
}

bool takeLock(QLockFile& lock, int milliseconds)
{
    lock.setStaleLockTime(0); // it is then stale only if its process is gone, however old it is
    // Qt cannot tell from a lock file that is empty, or names another host, that its owner is gone.
    // But a living owner also holds the system's lock on it, and then it cannot be removed.
    return lock.tryLock(milliseconds) || (lock.removeStaleLockFile() && lock.tryLock(0));
}

QString userDataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/pfc-studio";
}

void makeFolder(const QString& path)
{
    const std::string name = path.toStdString();
    if (const QFileInfo old(path); old.exists() && !old.isDir())
        throw InputError(phrase("%1: this is a file, not a folder.", {name}));
    if (path.isEmpty() || !QDir().mkpath(path))
        throw InputError(phrase("The folder \"%1\" cannot be made.", {name}));
    if (QTemporaryFile probe(QDir(path).absoluteFilePath("probe")); !probe.open())
        throw InputError(phrase("%1: the folder cannot be written into: %2.",
                                {name, probe.errorString().toStdString()}));
}

} // namespace pfc
