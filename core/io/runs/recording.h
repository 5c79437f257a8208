#pragma once

#include "core/analysis/analysis.h"
#include "core/simulation/simulation.h"

#include <QStringList>

#include <map>

namespace pfc {

/// Writes a run's fields, atoms, grains, boundaries and cracks into a folder, at 0, `every`,
/// 2 · `every` and so on. See docs/cli.md.
class Recording {
public:
    static constexpr int mostFrames = 100'000;
    using Extras = std::map<std::string, std::string>;

    /// With the `extras` of a project that was recorded, ids go on as they were. If it `continues`
    /// in the same folder, so do the files. Throws InputError, and writes nothing yet.
    Recording(QString folder, double every, double until, const Simulation& simulation,
              const Extras& extras = {}, bool continues = false);

    /// The files of any recording in a folder, as paths within it.
    static QStringList filesIn(const QString& folder);
    /// Whether it adds to files that are there. If not, move those away before the first frame.
    bool appends() const { return !sizes_.empty(); }

    const Tracks& tracks() const { return tracks_; }
    /// The time of the next frame, or Simulation::forever.
    double next() const;
    /// Writes that frame, and returns what it found in it. Throws RunError.
    Measures add(const Snapshot& snapshot);
    /// Completes the index for ParaView, and notes in a project's extras how far it is.
    void save(Extras& extras) const;

private:
    void append(const QString& name, const std::string& header, const std::string& text);

    QString folder_;
    double every_;
    double until_;
    double unit_;
    int first_;
    int frame_;
    Tracks tracks_;
    std::map<QString, qint64> sizes_; ///< of the files that grow
};

} // namespace pfc
