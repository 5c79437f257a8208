#include "app/cli/moment.h"
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/scenarios/advice.h"
#include "core/scenarios/scenario.h"
#include "core/scene/validation.h"

namespace pfc::cli {
namespace {

class NewCommand : public Subcommand {
public:
    std::string name() const override { return "new"; }
    std::string summary() const override
    {
        return "Set up grain growth, a tensile test, a crack or creep from a few numbers";
    }

    std::vector<Option> options() override
    {
        std::vector<Option> options{
            {"KIND", "One of " + listed(Registry<Scenario>::names()), &kind_, true},
            {"--out", "The scene to write", &out_, true, {}, "F.json"},
            setOption(settings_)};
        options.back().help = "Change the grid, the model or the seed first, as grid.nx=1024";
        for (const Scenario* scenario : Registry<Scenario>::all()) {
            for (const Scenario::Question& question : scenario->questions) {
                const std::string flag = "--" + std::string(question.name);
                if (std::ranges::count(options, flag, &Option::name) == 0)
                    options.push_back({flag, "", &answers_[question.name], false, {}, "X"});
                std::string& help = std::ranges::find(options, flag, &Option::name)->help;
                if (help.find(question.label.english) == std::string::npos)
                    help += (help.empty() ? "" : " ") + std::string(question.label.english) +
                            ". By default";
                help += " " + toText(question.usual) + " in " + std::string(scenario->name) + ".";
            }
        }
        return options;
    }

    void run() override
    {
        const Scenario& scenario = Registry<Scenario>::named(kind_, "KIND");
        std::vector<double> answers;
        for (const Scenario::Question& question : scenario.questions) {
            answers.push_back(
                std::exchange(answers_[question.name], std::nullopt).value_or(question.usual));
            checkRange("--" + std::string(question.name), answers.back(), question.range);
        }
        for (const auto& [question, answer] : answers_)
            if (answer)
                throw InputError("--" + std::string(question) + " does not apply to " + kind_ +
                                 ".");
        // The scenario writes these parts itself, so changes to them must come after it.
        SceneSettings later = settings_;
        std::erase_if(later, [](const std::string& setting) {
            return !setting.starts_with("loading") && !setting.starts_with("view") &&
                   !setting.starts_with("about");
        });
        const Scene scene =
            withSettings(scenario.build(withSettings(scenario.base, settings_), answers), later);
        validate(scene);
        prepareOutput(out_);
        saveScene(out_, scene);
        for (const std::string& advice : adviceOn(scene))
            warn(advice);
        if (const std::string forecast = scenario.forecast ? scenario.forecast(scene, answers) : "";
            !forecast.empty())
            printMessage(forecast);
    }

private:
    std::string kind_;
    QString out_;
    SceneSettings settings_;
    std::map<std::string_view, std::optional<double>> answers_;
};

const Listing<NewCommand> newCommand;

} // namespace
} // namespace pfc::cli
