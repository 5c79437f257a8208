#include "app/cli/batch.h"

#include "app/cli/interruption.h"
#include "app/cli/progress_bar.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/scene/names.h"
#include "core/studies/study_runner.h"
#include "ui/exports/study_figures.h"

#include <QCoreApplication>
#include <QDir>

#include <future>

namespace pfc::cli {
namespace {

/// One word for a POSIX shell.
std::string shellWord(const std::string& text)
{
    const auto plain = [](unsigned char c) {
        return (c < 128 && std::isalnum(c)) ||
               std::string_view("-_./=,:+").find(c) != std::string_view::npos;
    };
    if (text.find('\n') != std::string::npos)
        throw InputError("--print-runs: " + inQuotes(text) +
                         " has a line break, and cannot stand in a list of commands.");
    if (!text.empty() && std::ranges::all_of(text, plain))
        return text;
    std::string word = "'";
    for (const char c : text)
        word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return word + "'";
}

std::string description(const StudyPlan& plan)
{
    const Scene& scene = plan.design.scene;
    std::string text = plan.study->purpose() +
                       "\n\nSettings:\n  model.r=" + toText(scene.model.r, 6) +
                       "\n  model.psi0=" + toText(scene.model.psi0, 6) +
                       "\n  grid.nx=" + std::to_string(scene.grid.nx) +
                       "\n  grid.ny=" + std::to_string(scene.grid.ny) + "\n";
    for (const StudyParameter& parameter : plan.design.parameters)
        text += "  " + settingOf(parameter) + "\n";
    text += "\nRuns:\n";
    for (std::size_t i = 0; i < plan.runs.size(); ++i)
        text += "  " + std::to_string(i + 1) + ": " + describeRun(plan.runs[i]) + "\n";
    return text;
}

/// Returns whether all of them were done.
bool runWithProgress(StudyRunner& runner, const std::vector<std::size_t>& indices,
                     ResultFolder& results)
{
    catchInterruptions();
    ProgressBar bar;
    std::future<void> work = std::async(std::launch::async, [&] { runner.run(indices, &results); });
    while (work.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
        if (interrupted())
            runner.stop();
        if (indices.size() == 1)
            bar.show(runner.progress(indices.front()));
        else
            bar.show(runner.progress(), std::to_string(runner.pending().size()) + " runs left");
    }
    work.get();
    return std::ranges::all_of(indices, [&](std::size_t i) { return runner.progress(i) == 1; });
}

} // namespace

void Batch::addTo(std::vector<Option>& options)
{
    options.insert(
        options.end(),
        {{.name = "--out",
          .help = "The folder for the results. Runs that it already holds are not repeated",
          .target = &out_,
          .valueName = "DIR"},
         {.name = "--describe",
          .help = "List the settings and the runs, and do nothing",
          .target = &describe_},
         {.name = "--print-runs",
          .help = "Print a command for each run that is still to do",
          .target = &printRuns_},
         {.name = "--run-threads",
          .help = "The threads of each printed command",
          .target = &runThreads_,
          .range = Range{1, 4096},
          .valueName = "N"},
         {.name = "--run",
          .help = "Do only the run of this number",
          .target = &only_,
          .range = Range{1, 1e6},
          .valueName = "N"},
         {.name = "--collect",
          .help = "Write the results of finished runs, and run nothing",
          .target = &collect_}});
}

void Batch::run(const StudyPlan& plan, const std::vector<std::string>& arguments) const
{
    if (int{describe_} + int{printRuns_} + int{collect_} + int{only_.has_value()} > 1)
        throw InputError("--describe, --print-runs, --run and --collect exclude each other.");
    if (describe_) {
        printResult(description(plan));
        return;
    }
    if (out_.isEmpty())
        throw InputError("--out is required. See --help.");
    if (only_ && std::cmp_greater(*only_, plan.runs.size()))
        throw InputError("--run: there are only " + std::to_string(plan.runs.size()) + " runs.");

    const StudyFolder folder(out_);
    const std::unique_ptr<ResultFolder> results =
        printRuns_ ? nullptr : folder.claim(plan, only_ ? QString::number(*only_) : QString());
    StudyRunner runner(plan, folder);
    std::vector<std::size_t> pending = runner.pending();
    if (only_)
        std::erase_if(pending, [this](std::size_t i) { return std::cmp_not_equal(i + 1, *only_); });
    if (printRuns_) {
        for (const std::size_t index : pending)
            printResult(commandFor(arguments, index));
        return;
    }
    const std::string ofAll = " of the " + std::to_string(plan.runs.size()) + " runs ";
    if (collect_ && !pending.empty())
        throw InputError("--collect: " + std::to_string(pending.size()) + ofAll +
                         "are missing, or were made with other settings. --print-runs lists them.");
    if (!only_ && !collect_ && pending.size() < plan.runs.size())
        printMessage(std::to_string(plan.runs.size() - pending.size()) + ofAll +
                     "were already done.");
    if (const int others = only_ ? 0 : folder.countOthers(plan); others > 0)
        printMessage(std::to_string(others) + ofAll + "in " + out_.toStdString() +
                     " were made with other settings or another version, and are replaced.");
    if (!runWithProgress(runner, pending, *results))
        throw RunError("interrupted. Finished runs are kept: the same command goes on from them.");
    if (only_)
        return;

    const Report report = runner.report();
    results->publish(filesOfReport(report));
    results->finish();
    if (arguments.front() == "sweep" && !report.finding.empty())
        printMessage(report.finding);
    printJson(report.summary);
}

std::string Batch::commandFor(std::vector<std::string> arguments, std::size_t index) const
{
    arguments.insert(arguments.end(),
                     {"--out", QDir(out_).absolutePath().toStdString(), "--threads",
                      std::to_string(runThreads_), "--run", std::to_string(index + 1)});
    std::string command = shellWord(QCoreApplication::applicationFilePath().toStdString());
    for (const std::string& argument : arguments)
        command += " " + shellWord(argument);
    return command + "\n";
}

} // namespace pfc::cli
