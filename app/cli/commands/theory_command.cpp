#include "app/cli/subcommand.h"
#include "core/base/errors.h"
#include "core/io/reports/theory_report.h"
#include "core/io/scenes/source.h"
#include "core/simulation/simulation.h"

namespace pfc::cli {
namespace {

class TheoryCommand : public Subcommand {
public:
    std::string name() const override { return "theory"; }
    std::string summary() const override
    {
        return "Print what one-mode and converged theory give for a material";
    }
    std::vector<Option> options() override
    {
        Option source = sourceOption(source_);
        source.required = false;
        source.help = "A preset, scene or project, in place of the usual model";
        return {source,
                setOption(settings_),
                {.name = "--r",
                 .help = "The quench depth; -0.25 for the usual model",
                 .target = &r_,
                 .range = Range{-10, 10},
                 .valueName = "R"},
                {.name = "--psi0",
                 .help = "The mean density; 0.285 for the usual model",
                 .target = &psi0_,
                 .range = Range{-10, 10},
                 .valueName = "P"},
                {.name = "--dimensions",
                 .help = "2, or 3 for bcc; 2 for the usual model",
                 .target = &dimensions_,
                 .range = Range{2, 3},
                 .valueName = "N"}};
    }

    void run() override
    {
        if (!source_.isEmpty())
            return printJson(sourceJson());
        if (!settings_.empty())
            throw InputError("--set needs a SOURCE.");
        const double r = r_.value_or(Model{}.r);
        const double psi0 = psi0_.value_or(Model{}.psi0);
        printJson(usualTheoryReport(r, psi0, dimensions_.value_or(2)));
    }

private:
    Json sourceJson() const
    {
        const Source source = openSource(source_, settings_);
        Model model = source.state ? simulationOf(source).model() : source.scene.model;
        model.r = r_.value_or(model.r);
        model.psi0 = psi0_.value_or(model.psi0);
        return materialTheoryReport(model, !dimensions_ ? source.scene.grid
                                                        : Box().withSize({2, 2, *dimensions_ - 1}));
    }

    QString source_;
    SceneSettings settings_;
    std::optional<int> dimensions_;
    std::optional<double> r_;
    std::optional<double> psi0_;
};

const Listing<TheoryCommand> theoryCommand;

} // namespace
} // namespace pfc::cli
