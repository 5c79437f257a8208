#pragma once

#include <QLockFile>

namespace pfc {

/// Keeps other programs from writing into a folder. It is a hidden file there, so it also holds
/// between machines that share the disk. The lock of a program that has died is taken over.
class FolderLock {
public:
    /// With a `part`, the other parts of the same `job` may hold the folder too. Throws InputError,
    /// which names the owner, if the folder is in use.
    FolderLock(const QString& folder, const QString& job, const QString& part);

    /// Those that share a folder take turns with its list, and with its locks: each while it has a
    /// Turn.
    class Turn {
    public:
        explicit Turn(const QString& folder);

    private:
        QLockFile file_;
    };

private:
    QLockFile file_;
};

} // namespace pfc
