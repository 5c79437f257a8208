#pragma once

#include "core/base/errors.h"

#include <QString>

#include <functional>
#include <string>
#include <string_view>

class QFile;
class QIODevice;
class QLockFile;

namespace pfc {

/// The most that a scene, a table or any other text may hold.
inline constexpr qint64 maxTextBytes = qint64{256} << 20;

// These throw InputError, which does not name the file: call them inside namingFile().
void openToRead(QFile& file);
/// What is gzipped is unpacked, and the limit then holds for the result.
std::string readAll(QIODevice& device, qint64 limit = maxTextBytes);

/// Calls `read`, and puts the file's name before the message of an InputError that it throws.
template <class Read>
auto namingFile(const QString& path, const Read& read)
{
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

/// The bytes of a file. Throws InputError, which names it, if it cannot be read or is too large.
std::string readFile(const QString& path, qint64 limit = maxTextBytes);

/// Writes a whole file or nothing: if this fails or is killed, what was at `path` stays as it was.
/// Throws RunError. `write` need not check its writes, and must leave the device open.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, std::string_view bytes);

/// Takes the lock, unless its owner is still running after so many milliseconds.
bool takeLock(QLockFile& lock, int milliseconds);

/// pfc-studio in the user's data folder, which both programs share. It may not exist yet.
QString userDataFolder();

/// Makes a folder for results, with its parents. Throws InputError if it cannot be written into.
void makeFolder(const QString& path);

} // namespace pfc
