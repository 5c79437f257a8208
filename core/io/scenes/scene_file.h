#pragma once

#include "core/io/json.h"
#include "core/scene/scene.h"

#include <QString>

// Scenes as JSON: see docs/formats.md. What reads throws InputError, which names the key.
namespace pfc {

inline constexpr std::string_view sceneFormat = "pfc-scene";
inline constexpr int sceneVersion = 1;

/// Each is KEY=VALUE, as `--set` takes it: "model.r=-0.3", "initial[0].shape.radius=12".
using SceneSettings = std::vector<std::string>;

/// From the bytes of a file, in any encoding, with `settings` in place of what they name.
Scene parseScene(std::string_view bytes, const SceneSettings& settings = {});
Scene sceneFromJson(const Json& json);
/// One command, as a scene lists it, but without a time.
Command parseCommand(std::string_view text);
Scene withSettings(const Scene& scene, const SceneSettings& settings);

/// Checks the keys "format" and "version" of a file, where they are given.
void checkFormat(const Json& file, std::string_view format, int newestVersion);

/// Without the values that are at their defaults.
Json toJson(Scene scene);
std::string sceneText(const Scene& scene);
/// Atomic. Throws RunError.
void saveScene(const QString& path, const Scene& scene);

/// The JSON Schema of a scene.
Json sceneSchema();

} // namespace pfc
