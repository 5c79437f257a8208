#include "app/cli/subcommand.h"
#include "core/io/scenes/source.h"

namespace pfc::cli {
namespace {

class SceneCommand : public Subcommand {
public:
    std::string name() const override { return "scene"; }
    std::string summary() const override { return "Check a scene and print it as JSON"; }
    std::vector<Option> options() override { return {sourceOption(source_), setOption(settings_)}; }
    void run() override { printResult(sceneText(openScene(source_, settings_))); }

private:
    QString source_;
    SceneSettings settings_;
};

const Listing<SceneCommand> sceneCommand;

} // namespace
} // namespace pfc::cli
