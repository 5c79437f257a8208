#include "app/cli/moment.h"
#include "app/cli/subcommand.h"
#include "core/base/warnings.h"
#include "core/io/files.h"
#include "core/io/scenes/liquid_scene.h"
#include "core/io/sq_table.h"
#include "core/scene/validation.h"
#include "core/theory/material_fit.h"

#include <QFileInfo>

namespace pfc::cli {
namespace {

class FitCommand : public Subcommand {
public:
    std::string name() const override { return "fit"; }
    std::string summary() const override
    {
        return "Fit the model to the main peak of a measured S(q), or take all of it as the kernel";
    }
    std::vector<Option> options() override
    {
        return {{.name = "FILE",
                 .help = "A text table of q, in inverse angstroms, and S(q)",
                 .target = &path_,
                 .required = true},
                {.name = "--kernel",
                 .help = "Also write a scene whose free energy has the whole table as its kernel",
                 .target = &scene_,
                 .valueName = "F.json"}};
    }

    void run() override
    {
        const std::string bytes = readFile(path_, maxSqTableBytes);
        const SqTable table = namingFile(path_, [&] { return parseSqTable(bytes); });
        const MaterialFit fit = namingFile(path_, [&] { return fitMaterial(table.points); });
        if (table.qColumn != 0 || table.sColumn != 1)
            printMessage("Took q from column " + std::to_string(table.qColumn + 1) +
                         " and S from column " + std::to_string(table.sColumn + 1) + ".");
        if (table.fromNanometres)
            printMessage("Converted q from 1/nm to inverse angstroms.");

        for (const std::string& warning : fit.warnings)
            warn(warning);

        Json result;
        result["q0"] = fit.q0;
        result["peak"] = fit.peak;
        result["lambda"] = fit.lambda;
        result["r_plus_3_psi0_squared"] = fit.spinodalDistance();
        result["unit_length"] = fit.unitLength();
        result["fitted_range"] = Json::Array{fit.from, fit.to};
        result["fitted_points"] = fit.points;
        result["residual"] = fit.residual;
        if (!scene_.isEmpty()) {
            const Scene scene =
                sceneOfLiquid(table.points, fit, QFileInfo(path_).fileName().toStdString());
            namingFile(path_, [&] { validate(scene); });
            prepareOutput(scene_);
            saveScene(scene_, scene);
        }
        printJson(result);
    }

private:
    QString path_;
    QString scene_;
};

const Listing<FitCommand> fitCommand;

} // namespace
} // namespace pfc::cli
