#include "app/cli/subcommand.h"

#include "core/base/errors.h"

#include <iostream>

namespace pfc::cli {

std::vector<std::unique_ptr<Subcommand>>& subcommands()
{
    static std::vector<std::unique_ptr<Subcommand>> all;
    return all;
}

Option sourceOption(QString& source)
{
    return {.name = "SOURCE",
            .help =
                "A preset's name, a scene (.json), a project (.pfcz) or an exported picture (.png)",
            .target = &source,
            .required = true};
}

Option setOption(SceneSettings& settings)
{
    return {.name = "--set",
            .help = "Change a value of the scene, such as model.r=-0.3; may be repeated",
            .target = &settings,
            .valueName = "KEY=VALUE"};
}

Option untilOption(std::optional<double>& until)
{
    return {.name = "--until",
            .help = "The simulated time to run to, counted from the scene's start",
            .target = &until,
            .range = Range{0, limits::time},
            .valueName = "T"};
}

Option untilOption(double& until)
{
    std::optional<double> unused;
    Option option = untilOption(unused);
    option.target = &until;
    option.required = true;
    return option;
}

void printResult(std::string_view text)
{
    if (!(std::cout << text << std::flush))
        throw RunError("Standard output cannot be written.");
}

void printJson(const Json& result)
{
    printResult(toText(result));
}

void printMessage(std::string_view line)
{
    std::cerr << line << '\n';
}

} // namespace pfc::cli
