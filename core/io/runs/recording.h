#pragma once

#include "core/analysis/observer.h"
#include "core/io/runs/project.h"

#include <QStringList>

#include <map>

namespace pfc {

/// Writes a run's fields, atoms, grains, boundaries, dislocations and cracks into a folder, at 0,
/// `every`, 2 · `every` and so on. See docs/cli.md.
class Recording {
public:
    static constexpr int mostFrames = 100'000;
    using Extras = Project::Extras;
    /// The extra in which a project says how far its frames have got.
    static constexpr const char* extra = "recording.json";

    /// With the `extras` of a project that was recorded, ids go on as they were. In the folder that
    /// holds that project, so do the files. Throws InputError, and writes nothing yet.
    Recording(double every, double until, const Simulation& simulation, const Extras& extras = {},
              const QString& continuedFolder = {});

    /// Whether a file of a results folder is one that a recording writes.
    static bool writes(const QString& name);
    /// Whether it adds to the files that are in the folder.
    bool appends() const { return !sizes_.empty(); }
    /// Call this before the first frame, with where each file of the folder is to be written.
    void writeTo(std::function<QString(const QString& name)> pathFor)
    {
        pathFor_ = std::move(pathFor);
    }

    /// Of the last frame that the project had written.
    const Tracks& earlierTracks() const { return earlierTracks_; }
    /// Makes the plan hand its frames to this recording, which must outlive it. Writing one throws
    /// RunError.
    void addTo(Observer::Plan& plan);
    /// Completes the index for ParaView, and notes in a project's extras how far it is.
    void save(Extras& extras, const Tracks& tracks) const;
    void writeIndex() const;

private:
    void add(const Snapshot& snapshot, const Analysis& analysis);
    /// The next call replaces what is `provisional`.
    void append(const QString& name, const std::string& header, const std::string& text,
                const std::string& provisional = {});

    std::function<QString(const QString&)> pathFor_;
    double every_;
    double until_;
    double unit_;
    int first_;
    int frame_;
    Tracks earlierTracks_;
    std::map<QString, qint64> sizes_;         ///< of the files that grow, without the last rows
    std::map<QString, std::string> lastRows_; ///< whose rates await the next frame
};

} // namespace pfc
