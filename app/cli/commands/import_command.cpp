#include "app/cli/moment.h"
#include "core/base/errors.h"
#include "core/imports/importing.h"
#include "core/io/scenes/source.h"
#include "core/simulation/simulation.h"

#include <QFileInfo>

namespace pfc::cli {
namespace {

class ImportCommand : public Subcommand {
public:
    std::string name() const override { return "import"; }
    std::string summary() const override
    {
        return "Put a picture, an orientation map, atoms or a field into a scene";
    }

    std::vector<Option> options() override
    {
        return {
            {"FILE", "A picture, a .ctf or .ang, an XYZ, LAMMPS or CSV file, or a .npy", &file_,
             true},
            {"--into", "A preset's name, a scene or a project", &source_, true, {}, "SOURCE"},
            {"--as", "One of " + listed(importRoleNames), &role_, true, {}, "WHAT"},
            {"--out", "F.json or F.pfcz", &out_, true, {}, "FILE"},
            {"--invert", "Take a picture's background for the shape", &options_.invert},
            {"--crop",
             "The pixels to keep: left, top, width and height",
             &crop_,
             false,
             {},
             "X,Y,W,H"},
            {"--page", "The page of a TIFF, or the frame of atoms, from 1", &options_.page, false,
             Range{1, 1e9}},
            {"--phase",
             "The phase of an orientation map, or the species of atoms",
             &options_.phase,
             false,
             {},
             "NAME"},
            {"--threshold",
             "The least contrast of a boundary or a shape, in per cent of the picture's",
             &options_.threshold, false, importThresholdRange, "PERCENT"},
            {"--least-angle", "The least misorientation between the grains of a map",
             &options_.leastAngle, false, leastAngleRange, "DEGREES"},
            {"--unit", "Of the file: one of " + listed(importUnitNames), &unit_, false, {}, "UNIT"},
            {"--flake", "Lay atoms into a liquid, even if their cell repeats", &options_.isFlake},
            {"--fit-grid", "Take the grid that is proposed for the file",
             &options_.takesProposedGrid},
            setOption(settings_)};
    }

    void run() override
    {
        const auto role = static_cast<ImportRole>(indexOfName(role_, importRoleNames, "--as"));
        options_.role = role;
        if (!unit_.empty())
            options_.unit = static_cast<ImportUnit>(indexOfName(unit_, importUnitNames, "--unit"));
        options_.crop = parseCrop(crop_);
        if (!crop_.isEmpty() && !options_.crop)
            throw InputError("--crop: " + inQuotes(crop_.toStdString()) +
                             " is not four whole numbers, X,Y,W,H.");
        const QString ending = QFileInfo(out_).suffix().toLower();
        if (ending != u"json" && ending != u"pfcz")
            throw InputError("--out: " + out_.toStdString() + " must end in .json or .pfcz.");
        const bool replacesField = role == ImportRole::Grains || role >= ImportRole::Atoms;
        ImportReport report;
        const Scene scene = importInto(replacesField ? openScene(source_, settings_)
                                                     : openWholeScene(source_, settings_),
                                       file_, options_, report);
        for (const std::string& sentence : report.summary)
            printMessage(sentence);
        if (report.proposedGrid && !options_.takesProposedGrid)
            printMessage("To take the proposed grid, add --fit-grid.");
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
    QString crop_;
    std::string unit_;
    ImportOptions options_;
    SceneSettings settings_;
};

const Listing<ImportCommand> importCommand;

} // namespace
} // namespace pfc::cli
