#pragma once

#include "core/io/runs/project.h"
#include "core/io/scenes/scene_file.h"

namespace pfc {

class Simulation;

enum class SourceKind { Preset, SceneFile, ProjectFile, Picture };

/// Only a project file gives more than a scene.
struct Source : Project {
    SourceKind kind = SourceKind::Preset;
    FileStamp stamp; ///< of a project's file, as it was read
};

/// Whether openSource() would take it for a project.
bool isProjectFile(const QString& nameOrPath);

/// Opens the preset of that name, or a scene, a project or a PNG that carries a scene, which are
/// told apart by their content. Throws InputError.
///
/// `settings` change the scene. If it has already run, they become events at the time it has
/// reached, and those that would change its past are refused. With the path of a .npy file,
/// the scene starts from that field at t = 0 instead.
Source openSource(const QString& nameOrPath, const SceneSettings& settings = {},
                  const QString& fieldPath = {});
/// The same, but of a project it takes the scene alone, so that any setting may change.
Scene openScene(const QString& nameOrPath, const SceneSettings& settings = {});

/// The same, with the field in it that a project began from.
Scene openWholeScene(const QString& nameOrPath, const SceneSettings& settings = {});
/// The scene with that field, which may be null, as its last initial command.
Scene withStartField(Scene scene, const std::shared_ptr<const ExactField>& start);
/// With the settings, for a scene that is about to start at t = 0. A crystal that fitted its box is
/// fitted again, unless the grid is to be kept.
Scene changedScene(const Scene& scene, const SceneSettings& settings, bool keepGrid = false);
/// Starts the source at t = 0, also if it is a project that has run.
Simulation restartSource(const QString& nameOrPath, const SceneSettings& settings = {});

/// The number of the last gesture that belongs to a project's scene. Reset drops the later ones.
int ownGesturesOf(const Project& project);
inline constexpr char ownGesturesExtra[] = "own-gestures.txt";

Project projectOf(const Simulation& simulation);
/// Starts the project, or goes on with it. Throws InputError if its parts do not fit together.
Simulation simulationOf(const Project& project);

/// The key of the PNG text that holds sceneText().
inline constexpr char pngSceneKey[] = "pfc-scene";

} // namespace pfc
