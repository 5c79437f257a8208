#include "app/cli/subcommand.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/overloaded.h"
#include "core/simulation/simulation.h"

#include <iostream>

namespace pfc::cli {
namespace {

std::string defaultOf(const Option& option)
{
    return std::visit(Overloaded{
                          [](QString* target) { return target->toStdString(); },
                          [](std::string* target) { return *target; },
                          [](double* target) { return toText(*target, 10); },
                          [](int* target) { return std::to_string(*target); },
                          [](auto*) { return std::string(); },
                      },
                      option.target);
}

} // namespace

std::string helpOf(const Option& option)
{
    const std::string fallback = option.required ? "" : defaultOf(option);
    return option.help + (fallback.empty() ? "" : " (default: " + fallback + ")");
}

std::string valueNameOf(const Option& option)
{
    if (option.name[0] != '-' || std::holds_alternative<bool*>(option.target))
        return {};
    return option.valueName.empty() ? "VALUE" : option.valueName;
}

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

Option fieldOption(QString& field)
{
    return {.name = "--field",
            .help = "Start at t = 0 from this field, which also sets psi0",
            .target = &field,
            .valueName = "F.npy"};
}

Option threadsOption(std::optional<int>& threads)
{
    return {.name = "--threads",
            .help = "The most threads to use (default: one for each core)",
            .target = &threads,
            .range = Range{1, 4096},
            .valueName = "N"};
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

void checkUntil(double until, const Simulation& simulation)
{
    if (const double reached = simulation.time(); until < reached)
        throw InputError("--until: " + toText(until) + " is before t = " + toText(reached) +
                         ", which the project has already reached.");
    simulation.checkEventsUpTo(until);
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
