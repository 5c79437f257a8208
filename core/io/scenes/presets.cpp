#include "core/io/scenes/presets.h"

#include "core/io/files.h"
#include "core/io/scenes/scene_file.h"

#include <QDir>

#include <algorithm>

namespace pfc {
namespace {

constexpr char builtInFolder[] = ":/presets";

QFileInfoList sceneFilesIn(const QString& folder)
{
    // The filter ignores case.
    return QDir(folder).entryInfoList({"*.json"}, QDir::Files);
}

} // namespace

std::vector<Preset> builtInPresets()
{
    return presetsIn(builtInFolder);
}

std::vector<Preset> presetsIn(const QString& folder)
{
    std::vector<Preset> presets;
    for (const QFileInfo& file : sceneFilesIn(folder)) {
        Preset preset{.name = file.completeBaseName(),
                      .path = file.filePath(),
                      .builtIn = folder == builtInFolder};
        for (const QString& picture : {preset.name + ".png", "thumbnails/" + preset.name + ".png"})
            if (file.dir().exists(picture))
                preset.thumbnail = file.dir().filePath(picture);
        try {
            preset.scene = parseScene(readFile(preset.path));
        } catch (const InputError& error) {
            preset.error = error.what();
        }
        presets.push_back(std::move(preset));
    }
    std::ranges::sort(presets, [](const Preset& a, const Preset& b) {
        return a.name.compare(b.name, Qt::CaseInsensitive) < 0;
    });
    return presets;
}

QString userPresetFolder()
{
    return qEnvironmentVariable("PFC_STUDIO_PRESETS", userDataFolder() + "/presets");
}

QString presetPath(const QString& name)
{
    for (const QString& folder : {QString(builtInFolder), userPresetFolder()})
        for (const QFileInfo& file : sceneFilesIn(folder))
            if (file.completeBaseName() == name)
                return file.filePath();
    return {};
}

} // namespace pfc
