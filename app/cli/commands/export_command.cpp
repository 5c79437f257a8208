#include "app/cli/moment.h"
#include "app/cli/picture_arguments.h"
#include "core/analysis/grain_lineage.h"
#include "core/scene/names.h"
#include "ui/exports/data.h"
#include "ui/render/layer.h"

namespace pfc::cli {
namespace {

class ExportCommand : public Subcommand {
public:
    std::string name() const override { return "export"; }
    std::string summary() const override
    {
        return "Write a field, the atoms, or a map of the grains, for another program";
    }

    std::vector<Option> options() override
    {
        std::vector<Option> options = moment_.options();
        options.push_back(
            {"--out",
             "A field as F.npy or F.vti, atoms as F.xyz, grain labels as F.tif or F.png, or F.ctf",
             &out_,
             true,
             {},
             "FILE"});
        options.push_back(viewOption(view_));
        return options;
    }

    void run() override
    {
        const DataFormat format = dataFormatOf(out_);
        const View view = View(Registry<ViewKind>::named(view_, "--view").name);
        Simulation simulation = moment_.open();
        prepareOutput(out_);
        if (format >= DataFormat::Xyz && format != DataFormat::Ctf)
            keepGrainIds(simulation);
        moment_.reach(simulation);
        exportData(out_, format, simulation.snapshot(),
                   {.view = view, .angstroms = simulation.scene().view.angstroms});
    }

private:
    Moment moment_;
    QString out_;
    std::string view_ = "psi";
};

const Listing<ExportCommand> exportCommand;

} // namespace
} // namespace pfc::cli
