#include "app/cli/subcommand.h"

#include <map>

namespace pfc::cli {
namespace {

constexpr char ending[] = R"(.SH EXIT STATUS
0, or 2 for bad input, or 1 for a run that failed or was interrupted.
.SH ENVIRONMENT
.TP
.B PFC_STUDIO_PRESETS
The folder of your own presets, in place of ~/.local/share/pfc\-studio/presets.
.SH EXAMPLE
.nf
pfc\-cli run three\-crystallites \-\-until 500 \-\-out grown
pfc\-cli render grown/state.pfcz \-\-view energy \-\-out grown.png
.fi
.SH SEE ALSO
.BR pfc\-studio (1)
)";

std::string roff(const std::string& text)
{
    std::string escaped = "\\&";
    for (const char32_t c : QString::fromStdString(text).toStdU32String()) {
        if (c >= 0x80)
            escaped += QString::asprintf("\\[u%04X]", static_cast<unsigned>(c)).toStdString();
        else
            escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, static_cast<char>(c));
    }
    return escaped;
}

std::string usageOf(const Option& option)
{
    const std::string value = valueNameOf(option);
    return "\\fB" + roff(option.name) + "\\fR" +
           (value.empty() ? "" : " \\fI" + roff(value) + "\\fR");
}

std::string entryOf(const Option& option)
{
    return ".TP\n" + usageOf(option) + "\n" + roff(helpOf(option)) + ".\n";
}

class ManualCommand : public Subcommand {
public:
    std::string name() const override { return "manual"; }
    std::string summary() const override { return "Print the man page"; }

    void run() override
    {
        std::map<std::string, std::string> sections;
        for (const auto& subcommand : subcommands()) {
            std::string usage = ".SS pfc\\-cli " + subcommand->name();
            std::string entries;
            for (const Option& option : subcommand->options()) {
                usage += option.required ? " " + usageOf(option) : "";
                entries += entryOf(option);
            }
            sections[subcommand->name()] = usage.append("\n")
                                               .append(roff(subcommand->summary()))
                                               .append(".\n")
                                               .append(entries);
        }

        std::optional<int> threads;
        std::string page = ".TH PFC\\-CLI 1 \"\" \"PFC Studio " PFC_VERSION "\"\n"
                           ".SH NAME\npfc\\-cli \\- " +
                           std::string(programSummary) +
                           "\n.SH SYNOPSIS\n.B pfc\\-cli\n.I SUBCOMMAND\n.RI [ OPTION ]...\n"
                           ".SH DESCRIPTION\nResults go to standard output, and progress and "
                           "messages to standard error.\n"
                           "Every subcommand takes \\fB\\-\\-help\\fR, and:\n" +
                           entryOf(threadsOption(threads)) + ".SH SUBCOMMANDS\n";
        for (const auto& [name, section] : sections)
            page += section;
        printResult(page + ending);
    }
};

const Listing<ManualCommand> manualCommand;

} // namespace
} // namespace pfc::cli
