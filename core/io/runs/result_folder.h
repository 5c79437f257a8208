#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace pfc {

/// A folder whose result files always come from one run. Those of an earlier run stay until there
/// are new ones, and are lost only once the new run has finished.
class ResultFolder {
public:
    struct File {
        QString name;
        std::function<void(const QString& path)> write;
    };

    /// Makes the folder. `names` are all the results, with the one that vouches for the rest last.
    /// `own` are those that this run goes on from.
    ResultFolder(QString path, QStringList names, QStringList own);

    QString pathOf(const QString& name) const;
    bool holdsAnotherRun() const;
    /// Where the earlier run's results wait, or empty.
    const QString& setAside() const { return aside_; }

    /// Writes all of the files or none, and sets aside what is not of this run. Throws RunError.
    void publish(const std::vector<File>& files);
    /// Deletes what was set aside.
    void finish();

private:
    void clearOthers();

    QString path_;
    QStringList names_;
    QStringList own_;
    QString aside_;
    bool continues_;
};

} // namespace pfc
