#include "ui/exports/film.h"

#include "core/base/job.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/files.h"
#include "core/io/folders/result_folder.h"
#include "ui/exports/ffmpeg.h"
#include "ui/exports/run_charts.h"

#include <QFileInfo>

namespace pfc {
namespace {

class Shoot {
public:
    Shoot(Simulation& simulation, const FilmOptions& options, const FilmProgress& progress)
        : simulation_(simulation), options_(options), progress_(progress), start_(simulation.time())
    {
    }

    void writePngs(const QString& folder)
    {
        ResultFolder results(folder, {JobKind::Film});
        Scene scene = simulation_.scene();
        scene.view = options_.picture.viewToKeep();
        film([&](int frame, const QImage& image) {
            const QString name = QStringLiteral("frame_%1.png").arg(frame, 5, 10, QChar('0'));
            savePicture(results.stage(name), image, scene);
        });
        results.commit();
        results.finish();
    }

    void encode(QIODevice& device)
    {
        const auto codec =
            options_.format == FilmFormat::Mp4 ? Ffmpeg::Codec::H264 : Ffmpeg::Codec::Gif;
        // A missing ffmpeg shows before the run up to the first frame.
        Ffmpeg ffmpeg(codec, size(), options_.framesPerSecond);
        film([&](int, const QImage& image) {
            ffmpeg.send(image);
            while (!ffmpeg.caughtUp())
                report();
        });
        while (!ffmpeg.finished())
            report();
        ffmpeg.copyFilmTo(device);
    }

private:
    QSize size()
    {
        if (!size_.isValid())
            size_ = frameSize(options_, *simulation_.snapshot());
        return size_;
    }

    void report() const
    {
        const double span = options_.until - start_;
        const double run = span > 0 ? (simulation_.time() - start_) / span : 1;
        if (progress_ && !progress_((run + 1.0 * drawn_ / options_.frames) / 2))
            throw Cancelled();
    }

    void film(const std::function<void(int, const QImage&)>& take)
    {
        PictureOptions picture = options_.picture;
        picture.width = size().width();
        picture.height = size().height();
        picture.millimetres.reset();
        Observer observer(plottingPlan(picture, simulation_), options_.observed);
        // The time axis holds still, and the mark runs along it.
        picture.charts = [this,
                          charts = chartsOfRun(simulation_, observer.observations(), picture.view)](
                             const Plot& plot, const Snapshot& snapshot, const Analysis& analysis) {
            ChartData chart = charts(plot, snapshot, analysis);
            if (chart.x.quantity == "time" && !chart.x.high &&
                options_.until > chart.x.low.value_or(0))
                chart.x.high = options_.until;
            return chart;
        };
        PictureMaker maker(picture);
        keepIdsFor(picture, simulation_);
        const auto nextTime = [this] {
            const double share = options_.frames == 1 ? 1 : drawn_ / (options_.frames - 1.0);
            return drawn_ < options_.frames ? std::lerp(options_.from, options_.until, share)
                                            : Simulation::forever;
        };
        Watcher camera{nextTime(), [&](const std::function<SnapshotPtr()>& look) {
                           report();
                           take(drawn_, maker.draw(look()));
                           ++drawn_;
                           return nextTime();
                       }};
        const auto goOn = [&] {
            report();
            observer.lookAhead(simulation_, options_.until);
            return true;
        };
        goOn();
        simulation_.runTo(options_.until, goOn, &camera);
    }

    Simulation& simulation_;
    const FilmOptions& options_;
    const FilmProgress& progress_;
    double start_;
    QSize size_;
    int drawn_ = 0;
};

} // namespace

FilmFormat filmFormatOf(const QString& path)
{
    const QFileInfo file(path);
    const QString extension = file.isDir() ? QString() : file.suffix().toLower();
    if (extension == u"mp4")
        return FilmFormat::Mp4;
    if (extension == u"gif")
        return FilmFormat::Gif;
    const QStringList otherFiles = QStringLiteral("apng avi bmp csv flv jpeg jpg json m4v mkv mov "
                                                  "mpeg mpg npy ogv pdf pfcz png svg tif tiff "
                                                  "txt vti webm webp wmv xyz zip")
                                       .split(u' ');
    if (otherFiles.contains(extension))
        throw InputError(
            phrase("%1: a film is written as .mp4, as .gif, or as numbered PNGs into a folder.",
                   {path.toStdString()}));
    if (!extension.isEmpty() && extension[0].isLetter())
        warn(phrase("%1 does not end in .mp4 or .gif, so it becomes a folder of numbered PNGs.",
                    {path.toStdString()}));
    return FilmFormat::Pngs;
}

QSize frameSize(const FilmOptions& options, const Snapshot& first)
{
    const auto side = [&](int pixels) {
        return options.format == FilmFormat::Mp4 ? pixels + pixels % 2 : pixels;
    };
    PictureOptions picture = options.picture;
    picture.millimetres.reset(); // a film has no printed size
    picture.width = side(picture.width);
    const QSize size(picture.width, side(PictureMaker(picture).sizeFor(first).height()));
    // The limits of libx264 on a side, and of ffmpeg on the bytes of a frame.
    const bool fits = (options.format != FilmFormat::Mp4 || size.height() <= 16384) &&
                      qint64{size.width() + 128} * (size.height() + 128) < 250'000'000;
    if (options.format != FilmFormat::Pngs && !fits)
        throw InputError(phrase("width: a film of %1 × %2 pixels is too large for ffmpeg. Choose a "
                                "smaller width, or numbered PNGs.",
                                {std::to_string(size.width()), std::to_string(size.height())}));
    return size;
}

bool exportFilm(const QString& path, Simulation& simulation, const FilmOptions& options,
                const FilmProgress& progress)
{
    if (options.from < simulation.time())
        throw InputError(phrase("from: %1 is before t = %2, which the project has already reached.",
                                {toText(options.from), toText(simulation.time())}));
    if (options.until < options.from)
        throw InputError(phrase("until: %1 is before the first frame, at t = %2.",
                                {toText(options.until), toText(options.from)}));
    if (options.frames < 1 || options.frames > mostFrames)
        throw InputError(phrase("frames: must be from 1 to %1.", {std::to_string(mostFrames)}));

    simulation.checkEventsUpTo(options.until);
    Shoot shoot(simulation, options, progress);
    try {
        if (options.format == FilmFormat::Pngs)
            shoot.writePngs(path);
        else
            writeFile(path, [&](QIODevice& device) { shoot.encode(device); });
    } catch (const Cancelled&) {
        return false;
    }
    return true;
}

} // namespace pfc
