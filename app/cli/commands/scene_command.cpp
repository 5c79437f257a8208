#include "app/cli/subcommand.h"
#include "core/editing/builders.h"
#include "core/editing/mirror.h"
#include "core/io/files.h"
#include "core/io/scenes/source.h"
#include "core/scene/properties.h"
#include "core/scene/validation.h"
#include "core/simulation/rehearsal.h"

namespace pfc::cli {
namespace {

class SceneCommand : public Subcommand {
public:
    std::string name() const override { return "scene"; }
    std::string summary() const override { return "Check a scene and print it as JSON"; }
    std::vector<Option> options() override
    {
        constexpr Range side{1, limits::side};
        return {
            sourceOption(source_),
            setOption(settings_),
            {"--nx", "Move the scene to a grid of this many cells along x", &nx_, false, side, "N"},
            {"--ny", "And along y", &ny_, false, side, "N"},
            {"--nz", "And along z", &nz_, false, side, "N"},
            {"--keep", "On that grid: picture, or grain-size", &keep_, false, {}, "WHAT"},
            {"--mirror", "Give ψ the other sign, which changes no physics", &mirror_}};
    }
    void run() override
    {
        constexpr std::array<std::string_view, 2> kept{"picture", "grain-size"};
        const bool picture = indexOfName(keep_, kept, "--keep") == 0;
        Scene scene =
            mirror_ ? mirrored(openWholeScene(source_, settings_)) : openScene(source_, settings_);
        if (nx_ || ny_ || nz_)
            scene = resized(scene, nx_.value_or(scene.grid.nx), ny_.value_or(scene.grid.ny),
                            picture, nz_);
        validate(scene);
        namingFile(source_, [&] { checkRun(scene); });
        printResult(sceneText(scene));
    }

private:
    QString source_;
    SceneSettings settings_;
    std::optional<int> nx_;
    std::optional<int> ny_;
    std::optional<int> nz_;
    std::string keep_ = "picture";
    bool mirror_ = false;
};

const Listing<SceneCommand> sceneCommand;

} // namespace
} // namespace pfc::cli
