#include "core/io/folders/result_folder.h"

#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/files.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <filesystem>
#include <future>
#include <ranges>

namespace pfc {
namespace {

/// Unlike QFile::rename(), this replaces the target in one go.
void moveFile(const QString& from, const QString& to)
{
    QDir().mkpath(QFileInfo(to).path());
    std::error_code error;
    const std::filesystem::path source = from.toStdU16String();
    std::filesystem::rename(source, to.toStdU16String(), error);
    // A folder within this one may be a link to another disk.
    if (error == std::errc::cross_device_link &&
        std::filesystem::copy_file(source, to.toStdU16String(),
                                   std::filesystem::copy_options::overwrite_existing, error))
        std::filesystem::remove(source, error);
    if (error)
        throw RunError(phrase("%1 cannot be written: %2.", {to.toStdString(), error.message()}));
}

QString madeFolder(QString path)
{
    makeFolder(path);
    return path;
}

/// Removes the folders that a file lay in, as far as they are empty.
void removeEmptyParents(const QString& folder, const QString& name)
{
    for (QString parent = QFileInfo(name).path(); parent != u'.' && QDir(folder).rmdir(parent);)
        parent = QFileInfo(parent).path();
}

} // namespace

ResultFolder::ResultFolder(QString path, Job job)
    : path_(madeFolder(std::move(path))), job_(std::move(job)), lock_(path_, job_.id, job_.part)
{
    for (const QString& name : job_.keeps)
        ownTimes_[name] = QFileInfo(pathOf(name)).lastModified();
    if (!job_.part.isEmpty())
        return;
    // What a job that was killed in mid-write left behind.
    for (const QFileInfo& left : QDir(path_).entryInfoList(
             {".writing??????"}, QDir::Dirs | QDir::Hidden | QDir::NoSymLinks))
        QDir(left.filePath()).removeRecursively();
}

ResultFolder::~ResultFolder()
{
    if (!tookOver_)
        return;
    try {
        const FolderLock::Turn turn(path_);
        FileList::append(path_, job_.kind, {}); // so that it is newer than the files that grew
    } catch (const std::runtime_error& error) {
        warn(error.what());
    }
    if (!keptAside_.isEmpty())
        warn(phrase("These files may hold other work, so they were moved to %1 and not deleted: %2",
                    {pathOf(aside_).toStdString(),
                     (keptAside_.mid(0, 8).join(", ") + (keptAside_.size() > 8 ? ", …" : ""))
                         .toStdString()}));
    if (earlierWaits_)
        warn(phrase("The earlier results are kept in %1.", {pathOf(aside_).toStdString()}));
}

bool ResultFolder::holdsResults(const QString& path, JobKind kind)
{
    return !FileList::read(path, kind).files.isEmpty();
}

QString ResultFolder::pathOf(const QString& name) const
{
    return QDir(path_).filePath(name);
}

QString ResultFolder::setAside(const QString& name)
{
    for (int number = 1; aside_.isEmpty() || QFileInfo::exists(pathOf(aside_ + u'/' + name));
         ++number) {
        const QString folder = number == 1 ? "earlier" : QStringLiteral("earlier-%1").arg(number);
        if (!QFileInfo::exists(pathOf(folder)))
            aside_ = folder;
    }
    moveFile(pathOf(name), pathOf(aside_ + u'/' + name));
    removeEmptyParents(path_, name);
    return aside_ + u'/' + name;
}

void ResultFolder::keepAside(const QString& name)
{
    setAside(name);
    keptAside_ << name;
}

void ResultFolder::takeOver()
{
    if (tookOver_)
        return;
    const FileList old = FileList::read(path_, job_.kind);
    const bool sameJob = !job_.id.isEmpty() && old.job == job_.id && old.kind == job_.kind;
    FileList list{job_.kind, job_.id, job_.keeps, sameJob ? old.earlier : QStringList()};
    own_ = {job_.keeps.begin(), job_.keeps.end()};
    const auto isChanged = [&](const QString& name) {
        return !old.written.isValid() || QFileInfo(pathOf(name)).lastModified() > old.written;
    };
    // A project that someone has saved work in stays theirs, however far a run takes it.
    list.files.removeIf([&](const QString& name) {
        return name.endsWith(".pfcz") && (!old.files.contains(name) || isChanged(name));
    });
    if (job_.kind != JobKind::Film && !sameJob && job_.keeps.isEmpty() &&
        holdsResults(path_, JobKind::Film))
        warn(phrase("The film in %1 is older than these results, and does not show them.",
                    {path_.toStdString()}));
    // Backwards, since the file that vouches for the others was written last.
    for (const QString& name : old.files | std::views::reverse) {
        if (own_.contains(name))
            continue;
        if (old.kind != job_.kind || isChanged(name) || job_.spares.contains(name)) {
            keepAside(name);
        } else if (sameJob && (name.contains(u'/') || !job_.part.isEmpty())) {
            list.files << name; // another part may have written it since this one began
            own_ << name;
        } else {
            list.earlier << setAside(name);
            earlierWaits_ = true;
        }
    }
    list.write(path_);
    tookOver_ = true;
}

void ResultFolder::claim(const QStringList& names)
{
    takeOver();
    QStringList added;
    for (const QString& name : names) {
        const QFileInfo there(pathOf(name));
        if (there.exists() && !there.isFile())
            throw RunError(
                phrase("%1 cannot be written: %2.",
                       {there.filePath().toStdString(), phrase("it is not an ordinary file")}));
        if (there.exists() && (!own_.contains(name) ||
                               there.lastModified() != ownTimes_.value(name, there.lastModified())))
            keepAside(name);
        ownTimes_.remove(name);
        if (!own_.contains(name))
            added << name;
        own_ << name;
    }
    if (!added.isEmpty())
        FileList::append(path_, job_.kind, added);
}

QString ResultFolder::inPlace(const QString& name)
{
    if (!own_.contains(name) || ownTimes_.contains(name)) {
        const FolderLock::Turn turn(path_);
        claim({name});
        QDir().mkpath(QFileInfo(pathOf(name)).path());
    }
    return pathOf(name);
}

QString ResultFolder::stage(const QString& name)
{
    if (!staging_)
        staging_ = std::make_unique<QTemporaryDir>(pathOf(".writing"));
    if (!staging_->isValid())
        throw RunError(phrase("%1 cannot be written: %2.",
                              {path_.toStdString(), staging_->errorString().toStdString()}));
    QDir().mkpath(QFileInfo(staging_->filePath(name)).path());
    staged_ << name;
    return staging_->filePath(name);
}

void ResultFolder::commit()
{
    const FolderLock::Turn turn(path_);
    staged_.removeDuplicates();
    claim(staged_);
    for (const QString& name : std::exchange(staged_, {})) {
        moveFile(staging_->filePath(name), pathOf(name));
        ownTimes_[name] = QFileInfo(pathOf(name)).lastModified();
    }
    staging_.reset();
    FileList::append(path_, job_.kind, {});
}

void ResultFolder::publish(const std::vector<File>& files, bool sideBySide)
{
    const std::scoped_lock lock(mutex_);
    const auto drop = qScopeGuard([this] {
        staged_.clear();
        staging_.reset();
    });
    std::vector<std::future<void>> writing;
    writing.reserve(files.size());
    for (const File& file : files)
        writing.push_back(std::async(sideBySide ? std::launch::async | std::launch::deferred
                                                : std::launch::deferred,
                                     file.write, stage(file.name)));
    try {
        for (std::future<void>& file : writing)
            file.get();
    } catch (const RunError& error) {
        throw RunError(QString::fromUtf8(error.what())
                           .replace(staging_->path(), QDir(path_).path())
                           .toStdString());
    }
    commit();
}

void ResultFolder::finish()
{
    const FolderLock::Turn turn(path_);
    takeOver();
    FileList list = FileList::read(path_, job_.kind);
    for (const QString& name : std::exchange(list.earlier, {})) {
        QFile::remove(pathOf(name));
        removeEmptyParents(path_, name);
    }
    list.write(path_);
    earlierWaits_ = false;
}

} // namespace pfc
