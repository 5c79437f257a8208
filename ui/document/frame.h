#pragma once

#include "core/scene/scene.h"
#include "core/simulation/snapshot.h"
#include "ui/document/history.h"

#include <cstdint>

namespace pfc {

/// All that the window shows of the worker at one moment. The pointers are null until a scene is
/// open.
struct Frame {
    SnapshotPtr snapshot;
    std::shared_ptr<const Scene> scene;
    std::shared_ptr<const Series> series;
    std::shared_ptr<const Series> earlier;   ///< of the run that was left for this one, or null
    std::shared_ptr<const Series> unchanged; ///< of the other run of a comparison, or null
    Observations observations;
    Observations earlierObservations; ///< null with `earlier`
    NotebookPtr notebook;
    std::size_t eventsApplied = 0;
    int ownGestures = 0; ///< gestures up to this number came with the scene

    double firstTime = 0; ///< the ends of the timeline
    double lastTime = 0;
    double reached = 0;  ///< by the solver, which is ahead of the snapshot while it plays
    double openedAt = 0; ///< the time that the file had reached
    bool playing = false;
    bool flatOut = false;  ///< the solver cannot keep the pace, so it needs every core
    bool settling = false; ///< the snapshot shows a field on its way to a minimum
    bool steered = false;  ///< the scene holds gestures that it did not come with
    bool canUndo = false;
    bool canRedo = false;

    // Each counts up.
    int opened = 0;          ///< files and presets opened
    int jumps = 0;           ///< undos, scrubs and restarts since
    int edits = 0;           ///< changes worth saving since
    double effort = 0;       ///< seconds spent on steps since
    std::int64_t served = 0; ///< requests that this frame answers
};

} // namespace pfc
