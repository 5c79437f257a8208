#include "app/cli/interruption.h"
#include "app/cli/moment.h"
#include "app/cli/picture_arguments.h"
#include "app/cli/progress_bar.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "ui/exports/film.h"

namespace pfc::cli {
namespace {

class MovieCommand : public Subcommand {
public:
    std::string name() const override { return "movie"; }
    std::string summary() const override { return "Film a run as MP4, GIF or numbered PNGs"; }
    bool draws() const override { return true; }

    std::vector<Option> options() override
    {
        std::vector<Option> options = moment_.options();
        options.insert(
            options.end(),
            {{"--out", "F.mp4, F.gif, or a folder for numbered PNGs", &out_, true, {}, "PATH"},
             {"--from", "The time of the first frame (default: where the source stands)", &from_,
              false, Range{0, limits::time}, "T"},
             {"--frames", "Evenly spaced in simulated time", &film_.frames, false,
              Range{1, mostFrames}, "N"},
             {"--fps", "Frames a second", &film_.framesPerSecond, false, Range{1, 120}, "N"}});
        picture_.addTo(options);
        return options;
    }

    void run() override
    {
        film_.format = filmFormatOf(out_);
        Simulation simulation = moment_.open(&film_.observed);
        if (from_ && *from_ < simulation.time()) {
            simulation = Simulation::anew(simulation.scene(), simulation.startField());
            film_.observed.clear();
        } else if (!from_ && simulation.time() > 0) {
            printMessage("The film goes on from t = " + toText(simulation.time(), 6) +
                         ", where the project was saved. --from 0 films its run from the start.");
        }
        film_.picture = picture_.over(simulation.scene().view);
        film_.picture.millimetres.reset();
        PictureMaker(film_.picture).check(*simulation.snapshot());
        film_.from = from_.value_or(simulation.time());
        film_.until = moment_.until.value_or(film_.from + simulation.scene().about.duration);
        film_.picture.compares = comparesBy(simulation.scene(), film_.until);
        const QSize size = frameSize(film_, *simulation.snapshot());
        if (size.width() != film_.picture.width ||
            size.height() != film_.picture.height.value_or(size.height()))
            printMessage("H.264 needs even sides, so the film is " + std::to_string(size.width()) +
                         " × " + std::to_string(size.height()) + " pixels.");
        if (film_.format != FilmFormat::Pngs)
            prepareOutput(out_);

        catchInterruptions();
        ProgressBar bar;
        const auto progress = [&](double done) {
            bar.show(done);
            return !interrupted();
        };
        if (!exportFilm(out_, simulation, film_, progress))
            throw RunError("Interrupted before the film was finished.");
    }

private:
    Moment moment_;
    PictureArguments picture_{720};
    FilmOptions film_;
    std::optional<double> from_;
    QString out_;
};

const Listing<MovieCommand> movieCommand;

} // namespace
} // namespace pfc::cli
