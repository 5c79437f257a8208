#include "app/cli/arguments.h"

#include "core/base/errors.h"
#include "core/base/overloaded.h"
#include "core/io/text.h"
#include "core/scene/validation.h"

#include <CLI/CLI.hpp>

namespace pfc::cli {
namespace {

double numberOf(const Option& option, const std::string& text, bool whole)
{
    const std::optional<double> value = parseNumber(text);
    const std::string start = option.name + ": " + inQuotes(text);
    if (!value || (whole && *value != std::floor(*value)))
        throw InputError(start + (whole ? " is not a whole number." : " is not a number."));
    checkRange(option.name, *value,
               option.range.value_or(whole ? Range{-2e9, 2e9} : Range{-1e300, 1e300}));
    return *value;
}

void store(const Option& option, const std::string& text)
{
    const auto whole = [&] { return static_cast<int>(numberOf(option, text, true)); };
    const QString decoded = QString::fromLocal8Bit(text.c_str());
    std::visit(
        Overloaded{
            [&](QString* target) { *target = decoded; },
            [&](std::string* target) { *target = decoded.toStdString(); },
            [&](std::vector<std::string>* target) { target->push_back(decoded.toStdString()); },
            [&](double* target) { *target = numberOf(option, text, false); },
            [&](std::optional<double>* target) { *target = numberOf(option, text, false); },
            [&](int* target) { *target = whole(); },
            [&](std::optional<int>* target) { *target = whole(); },
            [](bool* target) { *target = true; },
        },
        option.target);
}

void declare(CLI::App& parser, const Option& option)
{
    if (std::holds_alternative<bool*>(option.target)) {
        parser.add_flag_callback(option.name, [option] { store(option, {}); }, option.help);
        return;
    }
    const auto take = [option](const CLI::results_t& texts) {
        for (const std::string& text : texts)
            store(option, text);
        return true;
    };
    CLI::Option* declared = parser.add_option(option.name, CLI::callback_t(take), helpOf(option));
    declared->required(option.required);
    declared->type_name(valueNameOf(option));
    if (std::holds_alternative<std::vector<std::string>*>(option.target))
        declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

} // namespace

Subcommand* parseArguments(int argc, char** argv, std::optional<int>& threads)
{
    CLI::App parser(programSummary, "pfc-cli");
    parser.allow_windows_style_options(false); // there a path may begin with a slash, too
    parser.set_version_flag("--version", "pfc-cli " PFC_VERSION);
    parser.require_subcommand(1);
    parser.footer("`pfc-cli SUBCOMMAND --help` lists a subcommand's options.\n"
                  "Exit status is 0, 2 for bad input, or 1 for a run that failed.");

    std::map<std::string, Subcommand*> byName;
    for (const auto& subcommand : subcommands())
        byName[subcommand->name()] = subcommand.get();
    std::vector<std::string_view> names;
    for (const auto& [name, subcommand] : byName) {
        names.push_back(name);
        CLI::App* inner = parser.add_subcommand(name, subcommand->summary());
        for (const Option& option : subcommand->options())
            declare(*inner, option);
        declare(*inner, threadsOption(threads));
    }

    if (argc < 2)
        throw InputError("a subcommand is needed.\n\n" + parser.help());
    if (argv[1][0] != '-')
        indexOfName(argv[1], names, "subcommand");
    try {
        parser.parse(argc, argv);
    } catch (const CLI::Success& request) {
        parser.exit(request);
        return nullptr;
    } catch (const CLI::ParseError& error) {
        // A misspelt option would otherwise show only as a missing one.
        for (const std::string& word : parser.remaining(true))
            if (word.starts_with("--") && word.size() > 2)
                throw InputError("there is no option " + inQuotes(word) + ". See --help.");
        throw InputError(std::string(error.what()) + ". See --help.");
    }
    return byName.at(parser.get_subcommands().front()->get_name());
}

} // namespace pfc::cli
