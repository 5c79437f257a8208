#pragma once

#include <QDateTime>
#include <QString>

#include <memory>
#include <vector>

class QLockFile;

namespace pfc {

/// A place for one project that no other running copy of the program touches. Its file stays behind
/// if the program crashes, and is removed when the Autosave is destroyed.
class Autosave {
public:
    /// pfc-studio/autosave in the user's data folder.
    static QString defaultFolder();

    /// Takes a new place. If the folder cannot be written into, saving to path() will say so.
    explicit Autosave(const QString& folder = defaultFolder());
    ~Autosave();
    Autosave(Autosave&&) noexcept;
    Autosave& operator=(Autosave&&) noexcept;

    /// Takes over what crashed copies left, newest first. No other copy is offered them meanwhile.
    /// Their files stay, also when these are destroyed, until discard() is called.
    static std::vector<Autosave> abandoned(const QString& folder = defaultFolder());

    /// For saveProject() and openSource().
    const QString& path() const { return path_; }
    QDateTime savedAt() const;
    /// Removes the file: the work is saved elsewhere, or not wanted.
    void discard() const;

private:
    Autosave(QString path, bool own);

    QString path_;
    bool own_;
    std::unique_ptr<QLockFile> lock_;
};

} // namespace pfc
