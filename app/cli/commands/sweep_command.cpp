#include "app/cli/batch.h"
#include "core/base/errors.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/source.h"

#include <QFileInfo>

namespace pfc::cli {
namespace {

class SweepCommand : public Subcommand {
public:
    std::string name() const override { return "sweep"; }
    std::string summary() const override { return "Run your own scene for each of several values"; }
    bool draws() const override { return batch_.draws(); }

    std::vector<Option> options() override
    {
        std::vector<Option> options{
            sourceOption(source_),
            {.name = "--vary",
             .help = "A key of the scene with its values, as model.r=-0.25,-0.3. Repeat it for "
                     "every combination of several keys",
             .target = &sweep_.vary,
             .valueName = "KEY=V1,V2,..."},
            {.name = "--samples",
             .help = "Run each combination with this many seeds, from the scene's own up",
             .target = &sweep_.samples,
             .range = Range{1, mostSweepRuns},
             .valueName = "N"},
            untilOption(sweep_.until),
            {.name = "--stop",
             .help = "End a run early: 'parted', or a condition such as 'strain>0.05'",
             .target = &sweep_.stop,
             .valueName = "RULE"},
            {.name = "--fit",
             .help = "Fit a power of the time to this quantity in each run, and write fits.csv",
             .target = &sweep_.fit,
             .valueName = "QUANTITY"},
            {.name = "--from",
             .help = "The time at which that fit begins",
             .target = &sweep_.fitFrom,
             .range = Range{0, limits::time},
             .valueName = "T"},
            setOption(settings_)};
        batch_.addTo(options);
        return options;
    }

    void run() override
    {
        if (sweep_.fitFrom > 0 && sweep_.fit.empty())
            throw InputError("--from needs --fit.");
        sweep_.scene = openWholeScene(source_, settings_);
        std::vector<std::string> arguments{"sweep",
                                           (presetPath(source_).startsWith(u':') ? source_
                                            : presetPath(source_).isEmpty()
                                                ? QFileInfo(source_).absoluteFilePath()
                                                : presetPath(source_))
                                               .toStdString(),
                                           "--until",
                                           toText(sweep_.until),
                                           "--samples",
                                           std::to_string(sweep_.samples)};
        if (!sweep_.stop.empty())
            arguments.insert(arguments.end(), {"--stop", sweep_.stop});
        if (!sweep_.fit.empty())
            arguments.insert(arguments.end(),
                             {"--fit", sweep_.fit, "--from", toText(sweep_.fitFrom)});
        for (const std::string& variation : sweep_.vary)
            arguments.insert(arguments.end(), {"--vary", variation});
        for (const std::string& setting : settings_)
            arguments.insert(arguments.end(), {"--set", setting});
        batch_.run(planStudy({.sweep = sweep_}), arguments);
    }

private:
    QString source_;
    SceneSettings settings_;
    SweepRequest sweep_;
    Batch batch_;
};

const Listing<SweepCommand> sweepCommand;

} // namespace
} // namespace pfc::cli
