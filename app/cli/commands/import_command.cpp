#include "app/cli/moment.h"
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/imports/importing.h"
#include "core/io/scenes/source.h"
#include "core/scenarios/advice.h"
#include "core/simulation/simulation.h"

#include <QFileInfo>

namespace pfc::cli {
namespace {

class ImportCommand : public Subcommand {
public:
    std::string name() const override { return "import"; }
    std::string summary() const override { return "Put a picture, atoms or a field into a scene"; }

    std::vector<Option> options() override
    {
        return {{"FILE", "A PNG, JPEG or TIFF picture, an .xyz or a .npy", &file_, true},
                {"--into", "A preset's name, a scene or a project", &source_, true, {}, "SOURCE"},
                {"--as", "One of " + listed(importRoleNames), &role_, true, {}, "WHAT"},
                {"--out", "F.json or F.pfcz", &out_, true, {}, "FILE"},
                {"--invert", "Take a picture's background for the shape", &invert_},
                setOption(settings_)};
    }

    void run() override
    {
        const auto role = static_cast<ImportRole>(indexOfName(role_, importRoleNames, "--as"));
        const QString ending = QFileInfo(out_).suffix().toLower();
        if (ending != u"json" && ending != u"pfcz")
            throw InputError("--out: " + out_.toStdString() + " must end in .json or .pfcz.");
        const bool replacesField = role == ImportRole::Grains || role >= ImportRole::Atoms;
        const Scene scene = importInto(replacesField ? openScene(source_, settings_)
                                                     : openWholeScene(source_, settings_),
                                       file_, role, invert_);
        for (const std::string& advice : adviceOn(scene))
            warn(advice);
        if (role == ImportRole::Grains)
            printMessage(countOfGrains(scene));
        prepareOutput(out_);
        if (ending == u"json")
            saveScene(out_, scene);
        else
            saveProject(out_, projectOf(Simulation(scene)));
    }

private:
    QString file_;
    QString source_;
    std::string role_;
    QString out_;
    bool invert_ = false;
    SceneSettings settings_;
};

const Listing<ImportCommand> importCommand;

} // namespace
} // namespace pfc::cli
