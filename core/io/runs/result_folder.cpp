#include "core/io/runs/result_folder.h"

#include "core/base/phrase.h"
#include "core/io/files.h"

#include <QDir>
#include <QTemporaryDir>

#include <filesystem>
#include <future>
#include <ranges>

namespace pfc {
namespace {

/// Unlike QFile::rename(), this replaces the target in one go.
void moveFile(const QString& from, const QString& to)
{
    std::error_code error;
    std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), error);
    if (error)
        throw RunError(phrase("%1 cannot be written: %2.", {to.toStdString(), error.message()}));
}

} // namespace

ResultFolder::ResultFolder(QString path, QStringList names, QStringList own)
    : path_(std::move(path)), names_(std::move(names)), own_(std::move(own)),
      continues_(!own_.isEmpty())
{
    makeFolder(path_);
    // What a run that was killed in mid-write left behind.
    for (const QFileInfo& left : QDir(path_).entryInfoList(
             {".writing??????"}, QDir::Dirs | QDir::Hidden | QDir::NoSymLinks))
        QDir(left.filePath()).removeRecursively();
}

QString ResultFolder::pathOf(const QString& name) const
{
    return QDir(path_).filePath(name);
}

bool ResultFolder::holdsAnotherRun() const
{
    return !continues_ && std::ranges::any_of(names_, [this](const QString& name) {
        return QFileInfo::exists(pathOf(name));
    });
}

void ResultFolder::clearOthers()
{
    for (const QString& name : names_ | std::views::reverse) {
        if (own_.contains(name) || !QFileInfo(pathOf(name)).isFile())
            continue;
        for (int number = 1; aside_.isEmpty(); ++number) {
            const QString folder =
                pathOf(number == 1 ? "earlier" : QStringLiteral("earlier-%1").arg(number));
            if (!QFileInfo::exists(folder)) {
                makeFolder(folder);
                aside_ = folder;
            }
        }
        QDir(aside_).mkpath(QFileInfo(name).path());
        moveFile(pathOf(name), QDir(aside_).filePath(name));
    }
    own_ = names_; // whatever bears one of the names from now on
}

void ResultFolder::publish(const std::vector<File>& files)
{
    const QTemporaryDir staging(pathOf(".writing"));
    if (!staging.isValid())
        throw RunError(phrase("%1 cannot be written: %2.",
                              {path_.toStdString(), staging.errorString().toStdString()}));
    // Side by side, since each waits for the disk.
    std::vector<std::future<void>> writing;
    writing.reserve(files.size());
    for (const File& file : files)
        writing.push_back(std::async(std::launch::async | std::launch::deferred, file.write,
                                     staging.filePath(file.name)));
    for (const File& file : files) {
        try {
            writing[&file - files.data()].get();
        } catch (const RunError& error) {
            throw RunError(QString::fromUtf8(error.what())
                               .replace(staging.filePath(file.name), pathOf(file.name))
                               .toStdString());
        }
    }
    clearOthers();
    for (const File& file : files) {
        moveFile(staging.filePath(file.name), pathOf(file.name));
        own_ << file.name;
    }
    if (continues_ && std::ssize(files) == names_.size()) // they hold all that the old ones did
        finish();
}

void ResultFolder::finish()
{
    if (!aside_.isEmpty())
        QDir(std::exchange(aside_, {})).removeRecursively();
}

} // namespace pfc
