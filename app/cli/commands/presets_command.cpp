#include "app/cli/subcommand.h"
#include "core/io/scenes/presets.h"

#include <algorithm>

namespace pfc::cli {
namespace {

class PresetsCommand : public Subcommand {
public:
    std::string name() const override { return "presets"; }
    std::string summary() const override { return "List the presets, one a line, name first"; }

    void run() override
    {
        std::vector<Preset> presets = builtInPresets();
        std::ranges::move(presetsIn(userPresetFolder()), std::back_inserter(presets));
        qsizetype width = 0;
        for (const Preset& preset : presets)
            width = std::max(width, preset.name.size());
        for (const Preset& preset : presets) {
            const QString title = QString::fromStdString(preset.scene.about.title).simplified();
            if (preset.error.empty())
                printResult((preset.name.leftJustified(width + 2) + title).trimmed().toStdString() +
                            '\n');
            else
                printMessage("Left out " + preset.path.toStdString() + ": " + preset.error);
        }
    }
};

const Listing<PresetsCommand> presetsCommand;

} // namespace
} // namespace pfc::cli
