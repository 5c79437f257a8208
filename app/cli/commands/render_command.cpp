#include "app/cli/moment.h"
#include "app/cli/picture_arguments.h"
#include "app/cli/progress_bar.h"
#include "core/base/errors.h"
#include "ui/exports/strip.h"

#include <QFileInfo>

namespace pfc::cli {
namespace {

class RenderCommand : public Subcommand {
public:
    std::string name() const override { return "render"; }
    std::string summary() const override { return "Draw a view as a PNG that carries its scene"; }
    bool draws() const override { return true; }

    std::vector<Option> options() override
    {
        std::vector<Option> options = moment_.options();
        options.push_back({"--out", "The picture to write", &out_, true, {}, "F.png"});
        options.push_back({"--times",
                           "In place of --until: a strip with a panel for each",
                           &times_,
                           false,
                           {},
                           "T1,T2,..."});
        options.push_back(
            {"--columns", "Of the strip's panels", &columns_, false, Range{1, mostMoments}, "N"});
        picture_.addTo(options);
        return options;
    }

    void run() override
    {
        if (QFileInfo(out_).suffix().toLower() != u"png")
            throw InputError("--out: " + out_.toStdString() + " must end in .png.");
        Simulation simulation = moment_.open();
        PictureOptions options = picture_.over(simulation.scene().view);
        options.columns = columns_;
        options.compares = comparesBy(simulation.scene(),
                                      times_.empty() ? moment_.until.value_or(simulation.time())
                                                     : parseTimes(times_).back());
        checkViews(options.view, *simulation.snapshot());
        PictureMaker(options).sizeFor(*simulation.snapshot()); // refuses a bad size before the run
        prepareOutput(out_);
        const QImage image = draw(simulation, options);

        Scene scene = simulation.scene();
        scene.view = options.view;
        savePicture(out_, image, scene);
    }

private:
    QImage draw(Simulation& simulation, PictureOptions options) const
    {
        if (times_.empty() && !options.view.trails) {
            keepIdsFor(options.view, simulation);
            moment_.reach(simulation);
            options.compares = simulation.unchanged() != nullptr;
            return PictureMaker(options).draw(simulation.snapshot());
        }
        if (moment_.until && !times_.empty())
            throw InputError("--times and --until exclude each other.");
        const std::vector<double> times =
            times_.empty() ? std::vector{moment_.until.value_or(simulation.time())}
                           : parseTimes(times_);
        // A project does not hold its past, which is what a trail shows.
        if (times.front() < simulation.time() || (options.view.trails && simulation.time() > 0))
            simulation = Simulation::anew(simulation.scene(), simulation.startField());
        ProgressBar bar;
        options.time = options.time || !times_.empty();
        return drawStrip(simulation, times, options, [&](double done) {
            bar.show(done);
            return true;
        });
    }

    std::string times_;
    std::optional<int> columns_;
    Moment moment_;
    PictureArguments picture_{1024};
    QString out_;
};

const Listing<RenderCommand> renderCommand;

} // namespace
} // namespace pfc::cli
