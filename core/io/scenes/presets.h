#pragma once

#include "core/scene/scene.h"

#include <QString>

#include <vector>

namespace pfc {

struct Preset {
    QString name;      ///< its file's, without the extension
    QString path;      ///< openSource() takes this, or the name
    QString thumbnail; ///< the path of its picture, or empty
    bool builtIn = false;
    Scene scene;
    std::string error; ///< why a user's file cannot be read; its scene is then the default one
};

// Each list is in order of name.
/// Those of presets/, which are compiled in, with thumbnails/NAME.png.
std::vector<Preset> builtInPresets();
/// The scenes in a folder. NAME.png beside NAME.json is its thumbnail.
std::vector<Preset> presetsIn(const QString& folder);

/// Where users keep their own: $PFC_STUDIO_PRESETS, or pfc-studio/presets in their data folder.
QString userPresetFolder();

/// The file of the built-in preset of that name, or else of the user's. Empty if there is none.
QString presetPath(const QString& name);

} // namespace pfc
