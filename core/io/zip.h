#pragma once

#include <QString>
#include <QStringList>

#include <functional>
#include <memory>

class QIODevice;
class QuaZip;

namespace pfc {

/// Throws RunError.
class ZipWriter {
public:
    explicit ZipWriter(QIODevice& device);
    ~ZipWriter();

    /// Compressed.
    void addText(const QString& name, std::string_view text);
    /// Stored as it is: fields hardly shrink, and compressing them is slow.
    void addBinary(const QString& name, const std::function<void(QIODevice&)>& write);
    /// Ends the archive, and leaves the device open.
    void finish();

private:
    void add(const QString& name, bool compress, const std::function<void(QIODevice&)>& write);

    std::unique_ptr<QuaZip> zip_;
};

/// Throws InputError.
class ZipReader {
public:
    static constexpr int maxEntries = 4096;
    static constexpr quint64 maxUnpackedBytes = quint64{16} << 30;

    explicit ZipReader(QIODevice& device);
    ~ZipReader();

    /// With / between folders, and without the files that macOS adds.
    const QStringList& names() const { return names_; }
    /// Hands over the entry, and then checks its CRC. A message begins with the entry's name.
    void read(const QString& name, const std::function<void(QIODevice&)>& take);
    std::string readText(const QString& name);

private:
    std::unique_ptr<QuaZip> zip_;
    QStringList names_;
};

} // namespace pfc
