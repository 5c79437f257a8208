#include "app/cli/batch.h"

namespace pfc::cli {
namespace {

class StudyCommand : public Subcommand {
public:
    std::string name() const override { return "study"; }
    std::string summary() const override
    {
        return "Measure one of the paper's results over many runs";
    }
    bool draws() const override { return batch_.draws(); }

    std::vector<Option> options() override
    {
        const std::string names = listed(Registry<Study>::names());
        Option settings = setOption(request_.settings);
        settings.help = "Change the scene, as model.r=-0.3, or the study, as study.samples=8";
        std::vector<Option> options{
            {.name = "NAME", .help = "One of " + names, .target = &request_.name, .required = true},
            {.name = "--size",
             .help = "class, paper (the paper's grids) or test (seconds)",
             .target = &size_,
             .valueName = "SIZE"},
            settings,
            {.name = "--paper-setup",
             .help = "Use the paper's substrate, grips or seeds",
             .target = &request_.paperSetup}};
        batch_.addTo(options);
        return options;
    }

    void run() override
    {
        request_.size = static_cast<StudySize>(indexOfName(size_, studySizeNames, "--size"));
        std::vector<std::string> arguments{"study", request_.name, "--size", size_};
        if (request_.paperSetup)
            arguments.emplace_back("--paper-setup");
        for (const std::string& setting : request_.settings)
            arguments.insert(arguments.end(), {"--set", setting});
        batch_.run(planStudy(request_), arguments);
    }

private:
    StudyRequest request_;
    std::string size_ = "class";
    Batch batch_;
};

const Listing<StudyCommand> studyCommand;

} // namespace
} // namespace pfc::cli
