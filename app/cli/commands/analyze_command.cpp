#include "app/cli/moment.h"
#include "core/analysis/grain_lineage.h"
#include "core/io/reports/analysis_report.h"

namespace pfc::cli {
namespace {

class AnalyzeCommand : public Subcommand {
public:
    std::string name() const override { return "analyze"; }
    std::string summary() const override
    {
        return "Count atoms, dislocations and grains, and measure the solid";
    }

    std::vector<Option> options() override
    {
        std::vector<Option> options = moment_.options();
        options.push_back(
            {"--details",
             "Also list the dislocations, grains, boundaries, cracks, S(k) and the film",
             &details_});
        return options;
    }

    void run() override
    {
        Simulation simulation = moment_.open();
        if (details_)
            keepGrainIds(simulation);
        moment_.reach(simulation);
        printJson(
            analysisReport(analyseWithIds(*simulation.snapshot()), simulation.sample(), details_));
    }

private:
    Moment moment_;
    bool details_ = false;
};

const Listing<AnalyzeCommand> analyzeCommand;

} // namespace
} // namespace pfc::cli
