#include "core/io/runs/autosave.h"

#include "core/io/files.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

namespace pfc {

QString Autosave::defaultFolder()
{
    return userDataFolder() + "/autosave";
}

Autosave::Autosave(QString path, bool own)
    : path_(std::move(path)), own_(own), lock_(std::make_unique<QLockFile>(path_ + ".lock"))
{
}

Autosave::Autosave(const QString& folder)
    : Autosave(QDir(folder).absoluteFilePath(QUuid::createUuid().toString(QUuid::Id128) + ".pfcz"),
               true)
{
    QDir().mkpath(folder);
    takeLock(*lock_, 0);
}

Autosave::~Autosave()
{
    if (own_ && lock_)
        discard();
}

Autosave::Autosave(Autosave&&) noexcept = default;

Autosave& Autosave::operator=(Autosave&& other) noexcept
{
    std::swap(path_, other.path_);
    std::swap(own_, other.own_);
    std::swap(lock_, other.lock_);
    return *this;
}

std::vector<Autosave> Autosave::abandoned(const QString& folder)
{
    const QDir directory(folder);
    std::vector<Autosave> found;
    for (const QString& name : directory.entryList({"*.pfcz"}, QDir::Files, QDir::Time)) {
        Autosave candidate(directory.absoluteFilePath(name), false);
        if (takeLock(*candidate.lock_, 0) && QFile::exists(candidate.path_))
            found.push_back(std::move(candidate));
    }
    // Taking and dropping a stale lock removes it: that of a copy that crashed before it saved.
    for (const QFileInfo& lock : directory.entryInfoList({"*.pfcz.lock"}, QDir::Files))
        if (const QString name = lock.completeBaseName(); !directory.exists(name))
            takeLock(*Autosave(directory.absoluteFilePath(name), false).lock_, 0);
    return found;
}

QDateTime Autosave::savedAt() const
{
    return QFileInfo(path_).lastModified();
}

void Autosave::discard() const
{
    QFile::remove(path_);
}

} // namespace pfc
