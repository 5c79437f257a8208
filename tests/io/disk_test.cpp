// Saving when the program is killed or the disk fails. Only POSIX lets a test arrange that.

#include "core/io/files.h"
#include "core/io/runs/autosave.h"
#include "tests/io/busy_project.h"
#include "tests/support/file_checks.h"

#include <QTemporaryDir>

#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <random>

using namespace pfc;
using namespace pfc::test;

#ifdef Q_OS_LINUX
namespace {
std::atomic<int> syncError = 0;
}

/// In place of the C library's, so that a test can have it fail as a network disk does.
extern "C" int fsync(int fd)
{
    errno = syncError;
    return syncError != 0 ? -1 : static_cast<int>(syscall(SYS_fsync, fd));
}
#endif

namespace {

/// Runs `work` in a child process, which is killed after `microseconds` unless it ends before.
template <class Work>
int statusOfChild(const Work& work, std::optional<unsigned> microseconds = {})
{
    const pid_t child = fork();
    if (child == 0)
        _exit(work());
    if (microseconds && child > 0) {
        usleep(*microseconds);
        kill(child, SIGKILL);
    }
    int status = -1;
    waitpid(child, &status, 0);
    return status;
}

} // namespace

class DiskTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("état 1.PFCZ");

private Q_SLOTS:
    void aKilledSaveLeavesAWholeFile()
    {
        const Project projects[] = {projectAt(1), projectAt(9)};
        saveProject(path_, projects[0]);
        std::mt19937 random(3);
        for (int trial = 0; trial < 60; ++trial) {
            const auto saveForever = [&]() -> int {
                for (int n = 0;; n = 1 - n)
                    saveProject(path_, projects[n]);
            };
            QVERIFY(WIFSIGNALED(statusOfChild(saveForever, random() % 30'000)));
            const Project opened = openSource(path_);
            QVERIFY(same(opened, projects[0]) || same(opened, projects[1]));
        }
    }

    void aFullDiskLeavesTheOldFile()
    {
        const QTemporaryDir disk;
        const QString path = disk.filePath("project.pfcz");
        const Project project = projectAt(1);
        saveProject(path, project);
        const std::string old = readFile(path);
        // A limit on the size of files cuts writes short just as a full disk does.
        for (const std::size_t room :
             {std::size_t{0}, std::size_t{100}, old.size() / 2, old.size() - 30, old.size() - 1}) {
            const auto save = [&] {
                std::signal(SIGXFSZ, SIG_IGN);
                const rlimit limit{room, room};
                setrlimit(RLIMIT_FSIZE, &limit);
                return errorOf<RunError>([&] {
                           saveProject(path, project);
                       }).contains("cannot be written") &&
                               errorOf<RunError>([&] {
                                   writeFile(path, old);
                               }).contains("cannot be written")
                           ? 0
                           : 1;
            };
            QCOMPARE(statusOfChild(save), 0);
            QVERIFY(readFile(path) == old);
            QCOMPARE(QDir(disk.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        }
    }

    void aFailedSyncLeavesTheOldFile()
    {
#ifndef Q_OS_LINUX
        QSKIP("Only Linux lets a program replace fsync.");
#else
        writeFile(path_, "old");
        syncError = EDQUOT;
        const QString error = errorOf<RunError>([&] { saveProject(path_, projectAt(1)); });
        syncError = 0;
        VERIFY_CONTAINS(error, "quota");
        QCOMPARE(readFile(path_), "old");
#endif
    }

    void aReadOnlyFolderLeavesTheOldFile()
    {
        const QTemporaryDir shelf;
        const QString path = shelf.filePath("project.pfcz");
        writeFile(path, "old");
        QVERIFY(QFile::setPermissions(path, QFile::Permissions(0x6666)));
        QVERIFY(QFile::setPermissions(shelf.path(), QFile::Permissions(0x5555)));
        const auto save = [&] {
            constexpr uid_t nobody = 65534; // root may write anywhere
            if (geteuid() == 0 && setuid(nobody) != 0)
                return 2;
            return errorOf<RunError>([&] {
                       saveProject(path, {});
                   }).contains("cannot be written") &&
                           errorOf([&] {
                               makeFolder(shelf.path());
                           }).contains("cannot be written into")
                       ? 0
                       : 1;
        };
        const int status = statusOfChild(save);
        QFile::setPermissions(shelf.path(), QFile::Permissions(0x7700));
        QCOMPARE(status, 0);
        QCOMPARE(readFile(path), "old");
    }

    void onlyACrashedCopysAutosaveIsOffered()
    {
        const QString folder = folder_.filePath("autosave");
        const Project project = projectAt(1);
        {
            const Autosave first(folder);
            const Autosave second(folder);
            saveProject(first.path(), {});
            saveProject(second.path(), {});
            QVERIFY(first.path() != second.path());
            QVERIFY(Autosave::abandoned(folder).empty());

            statusOfChild([&] {
                const Autosave unused(folder);
                const Autosave crashed(folder);
                saveProject(crashed.path(), project);
                return raise(SIGKILL);
            });
            QCOMPARE(Autosave::abandoned(folder).size(), 1U); // and it stays, if it is not taken up
            const std::vector<Autosave> offered = Autosave::abandoned(folder);
            QCOMPARE(offered.size(), 1U);
            QVERIFY(Autosave::abandoned(folder).empty());
            QVERIFY(same(openSource(offered[0].path()), project));
            offered[0].discard();
            QVERIFY(QFile::exists(first.path()));
        }
        QCOMPARE(QDir(folder).entryList(QDir::Files), QStringList());
    }
};

QTEST_GUILESS_MAIN(DiskTest)
#include "disk_test.moc"
