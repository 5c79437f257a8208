#include "app/cli/moment.h"
#include "app/cli/picture_arguments.h"
#include "app/cli/progress_bar.h"
#include "core/base/errors.h"
#include "ui/exports/strip.h"

namespace pfc::cli {
namespace {

class RenderCommand : public Subcommand {
public:
    std::string name() const override { return "render"; }
    std::string summary() const override
    {
        return "Draw views and plots as a PNG that carries its scene, a PDF or an SVG";
    }
    bool draws() const override { return true; }

    std::vector<Option> options() override
    {
        std::vector<Option> options = moment_.options();
        options.push_back({"--out", "F.png, F.pdf or F.svg", &out_, true, {}, "FILE"});
        options.push_back({"--times",
                           "In place of --until: a strip with a panel for each",
                           &times_,
                           false,
                           {},
                           "T1,T2,..."});
        options.push_back({"--mm", "In place of --width: the printed width", &millimetres_, false,
                           printedWidthRange, "WIDTH"});
        options.push_back({"--type-size", "At that width (default: 8)", &typeSize_, false,
                           typeSizeRange, "POINTS"});
        picture_.addTo(options);
        return options;
    }

    void run() override
    {
        checkFigureName(out_);
        if (moment_.until && !times_.empty())
            throw InputError("--times and --until exclude each other.");
        std::vector<Observation> observed;
        Simulation simulation = moment_.open(&observed);
        if (const auto& kept = simulation.scene().view.figure;
            kept && !moment_.until && times_.empty() && simulation.time() == 0) {
            if (kept->times.find(',') != std::string::npos)
                times_ = kept->times;
            else if (!kept->times.empty())
                moment_.until = parseTimes(kept->times).front();
        }
        const std::vector<double> times =
            times_.empty() ? std::vector{moment_.until.value_or(simulation.time())}
                           : parseTimes(times_);
        PictureOptions options = picture_.over(simulation.scene().view);
        options.millimetres = millimetres_ ? millimetres_ : options.millimetres;
        options.typeSize = typeSize_.value_or(options.typeSize);
        if (typeSize_ && !options.millimetres)
            throw InputError("--type-size needs --mm.");
        options.compares = comparesBy(simulation.scene(), times.back());
        PictureMaker(options).check(*simulation.snapshot()); // before the run
        prepareOutput(out_);
        if (times_.empty() && !options.view.trails && options.plots().empty()) {
            keepIdsFor(options, simulation);
            moment_.reach(simulation);
            options.compares = simulation.unchanged() != nullptr;
            PictureMaker(options).save(out_, {{simulation.snapshot()}}, simulation.scene());
            return;
        }
        // A project does not hold its past, which is what a trail shows.
        if (times.front() < simulation.time() || (options.view.trails && simulation.time() > 0)) {
            simulation = Simulation::anew(simulation.scene(), simulation.startField());
            observed.clear();
        }
        ProgressBar bar;
        options.time = options.time || !times_.empty();
        const auto progress = [&](double done) {
            bar.show(done);
            return true;
        };
        saveStrip(out_, simulation, times, options, progress, std::move(observed));
    }

private:
    std::string times_;
    std::optional<double> millimetres_;
    std::optional<double> typeSize_;
    Moment moment_;
    PictureArguments picture_{1024};
    QString out_;
};

const Listing<RenderCommand> renderCommand;

} // namespace
} // namespace pfc::cli
