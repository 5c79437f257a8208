#include "core/io/zip.h"

#include "core/base/job.h"
#include "core/base/phrase.h"
#include "core/io/files.h"

#include <quazip.h>
#include <quazipfile.h>

namespace pfc {
namespace {

std::string damagedArchive()
{
    return phrase("the archive is damaged or cut short.");
}

/// Deflate cannot pack tighter, so a larger size in the directory is false.
constexpr quint64 bestCompression = 1040;

QString currentName(const QuaZip& zip)
{
    return zip.getCurrentFileName().replace('\\', '/');
}

void checkWritten(bool written)
{
    if (!written)
        throw RunError(phrase("The archive cannot be written."));
}

} // namespace

ZipWriter::ZipWriter(QIODevice& device) : zip_(std::make_unique<QuaZip>(&device))
{
    // Closing would commit a QSaveFile, also on the way out of an error.
    zip_->setAutoClose(false);
    zip_->setDataDescriptorWritingEnabled(false);
    checkWritten(zip_->open(QuaZip::mdCreate));
}

ZipWriter::~ZipWriter() = default;

void ZipWriter::addText(const QString& name, std::string_view text)
{
    add(name, true, [text](QIODevice& entry) {
        entry.write(text.data(), static_cast<qsizetype>(text.size()));
    });
}

void ZipWriter::addBinary(const QString& name, const std::function<void(QIODevice&)>& write)
{
    add(name, false, write);
}

void ZipWriter::add(const QString& name, bool compress,
                    const std::function<void(QIODevice&)>& write)
{
    QuaZipNewInfo info(name);
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
    QuaZipFile entry(zip_.get());
    checkWritten(entry.open(QIODevice::WriteOnly, info, nullptr, 0, compress ? Z_DEFLATED : 0,
                            compress ? Z_BEST_SPEED : 0));
    write(entry);
    checkWritten(entry.getZipError() == ZIP_OK);
    entry.close();
    checkWritten(entry.getZipError() == ZIP_OK);
}

void ZipWriter::finish()
{
    zip_->close();
    checkWritten(zip_->getZipError() == ZIP_OK);
}

ZipReader::ZipReader(QIODevice& device) : zip_(std::make_unique<QuaZip>(&device))
{
    if (device.isSequential())
        throw InputError(phrase("a project must be a file, not a pipe."));
    zip_->setAutoClose(false);
    if (!zip_->open(QuaZip::mdUnzip))
        throw InputError(damagedArchive());
    int entries = 0;
    quint64 unpacked = 0;
    for (bool more = zip_->goToFirstFile(); more; more = zip_->goToNextFile()) {
        QuaZipFileInfo64 info;
        if (!zip_->getCurrentFileInfo(&info))
            throw InputError(damagedArchive());
        if (++entries > maxEntries)
            throw InputError(phrase("the archive has more than the limit of %1 files.",
                                    {std::to_string(maxEntries)}));
        if (info.uncompressedSize > maxUnpackedBytes - unpacked)
            throw InputError(phrase("the archive unpacks to more than the limit of %1 GB.",
                                    {std::to_string(maxUnpackedBytes >> 30)}));
        unpacked += info.uncompressedSize;
        if ((info.flags & 1) != 0)
            throw InputError(phrase("the archive is encrypted."));
        if (info.method != 0 && info.method != Z_DEFLATED)
            throw InputError(phrase("the archive is compressed by another method than Deflate."));
        if (info.compressedSize > static_cast<quint64>(device.size()) ||
            info.uncompressedSize > info.compressedSize * bestCompression)
            throw InputError(damagedArchive());
        const QString name = currentName(*zip_);
        if (!name.endsWith('/') && !name.startsWith("__MACOSX/") &&
            !name.section('/', -1).startsWith('.'))
            names_.append(name);
    }
    if (zip_->getZipError() != UNZ_OK)
        throw InputError(damagedArchive());
}

ZipReader::~ZipReader() = default;

void ZipReader::read(const QString& name, const std::function<void(QIODevice&)>& take)
{
    namingFile(name, [&] {
        checkCancelled();
        bool found = zip_->goToFirstFile();
        while (found && currentName(*zip_) != name)
            found = zip_->goToNextFile();
        if (!found)
            throw InputError(phrase("it is missing from the archive."));
        QuaZipFile entry(zip_.get());
        if (!entry.open(QIODevice::ReadOnly))
            throw InputError(damagedArchive());
        take(entry);
        // The CRC is checked on closing, and only if every byte was read.
        while (!entry.read(1 << 16).isEmpty()) {
        }
        const bool whole = entry.getZipError() == UNZ_OK && entry.atEnd();
        entry.close();
        if (!whole || entry.getZipError() != UNZ_OK)
            throw InputError(phrase("it is damaged: its checksum is wrong."));
    });
}

std::string ZipReader::readText(const QString& name)
{
    std::string text;
    read(name, [&](QIODevice& entry) { text = readAll(entry); });
    return text;
}

} // namespace pfc
