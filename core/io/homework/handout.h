#pragma once

#include "core/scene/scene.h"

#include <QString>

namespace pfc {

/// The start of a lesson or of any other scene, from a preset, a scene's file or a project. Throws
/// InputError.
Scene openStart(const QString& nameOrPath);

/// The lesson that students get: without the answers to its marked questions, and without what
/// would give them away. A scene that is no lesson gets one step, which shows its description.
Scene handoutOf(Scene start);

/// Writes that as a project at t = 0, with an empty notebook. Throws InputError and RunError.
void saveHandout(const QString& path, const Scene& start);

} // namespace pfc
