#include "core/io/folders/file_list.h"

#include "core/base/phrase.h"
#include "core/io/files.h"
#include "core/io/migration.h"

#include <QDir>

namespace pfc {
namespace {

constexpr std::array kindNames{"run", "study", "film"};

QString listPath(const QString& folder, JobKind kind)
{
    return QDir(folder).filePath(kind == JobKind::Film ? ".pfc-film" : ".pfc-results");
}

QByteArray linesOf(const QString& word, const QStringList& names)
{
    QByteArray text;
    for (const QString& name : names)
        text += (word + u' ' + name + u'\n').toUtf8();
    return text;
}

/// A list may have been edited, and must not reach any file outside its folder.
bool liesWithin(const QDir& folder, const QString& name)
{
    if (QDir::isAbsolutePath(name) || QDir::cleanPath(name) != name || name.contains(u'\\'))
        return false;
    const QStringList parts = name.split(u'/');
    return !parts.contains("..") && parts.size() <= 3 &&
           (parts.size() == 1 || !QFileInfo(folder.filePath(parts[0])).isSymLink() ||
            parts[0] == u"frames" || parts[0] == u"runs"); // which may lie on a larger disk
}

} // namespace

FileList FileList::read(const QString& folder, JobKind kind)
{
    FileList list{kind};
    const QDir directory(folder);
    if (QFile file(listPath(folder, kind)); file.open(QIODevice::ReadOnly)) {
        list.written = file.fileTime(QFile::FileModificationTime);
        while (!file.atEnd()) {
            const QString line = QString::fromUtf8(file.readLine(4096)).trimmed();
            const QString word = line.section(u' ', 0, 0);
            const QString rest = line.section(u' ', 1);
            if (const auto* named = std::ranges::find(kindNames, word); named != kindNames.end()) {
                list.kind = static_cast<JobKind>(named - kindNames.begin());
                list.job = rest;
            } else if ((word == u"file" || word == u"earlier") && liesWithin(directory, rest)) {
                (word == u"file" ? list.files : list.earlier) << rest;
            }
        }
    } else {
        list.files = unlistedResults(directory, kind);
    }
    list.files.removeDuplicates();
    list.files.removeIf(
        [&](const QString& name) { return !QFileInfo(directory.filePath(name)).isFile(); });
    return list;
}

void FileList::write(const QString& folder) const
{
    const QByteArray text = linesOf(kindNames.at(static_cast<std::size_t>(kind)), {job}) +
                            linesOf("earlier", earlier) + linesOf("file", files);
    writeFile(listPath(folder, kind), text.toStdString());
}

void FileList::append(const QString& folder, JobKind kind, const QStringList& files)
{
    // Even with no files it writes a byte, so that the disk's own clock stamps the list.
    const QByteArray text = files.isEmpty() ? QByteArray("\n") : linesOf("file", files);
    QFile list(listPath(folder, kind));
    if (!list.open(QIODevice::Append) || list.write(text) != text.size() || !list.flush())
        throw RunError(phrase("%1 cannot be written: %2.",
                              {list.fileName().toStdString(), list.errorString().toStdString()}));
}

} // namespace pfc
