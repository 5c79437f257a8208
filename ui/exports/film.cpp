#include "ui/exports/film.h"

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/io/files.h"
#include "ui/exports/ffmpeg.h"

#include <QDir>
#include <QFileInfo>

namespace pfc {
namespace {

/// Unwinds the export, which leaves the old file as it was.
struct Cancelled {};

class Shoot {
public:
    Shoot(Simulation& simulation, const FilmOptions& options, const FilmProgress& progress)
        : simulation_(simulation), options_(options), progress_(progress), start_(simulation.time())
    {
    }

    void writePngs(const QString& folder)
    {
        makeFolder(folder);
        const auto pathOf = [&](int frame) {
            return QDir(folder).filePath(
                QStringLiteral("frame_%1.png").arg(frame, 5, 10, QChar('0')));
        };
        Scene scene = simulation_.scene();
        scene.view = options_.picture.view;
        for (int frame = 0; frame < options_.frames; ++frame)
            savePicture(pathOf(frame), draw(frame), scene);
        // The rest of a longer film that was here would pass for the end of this one.
        int stale = options_.frames;
        while (QFile::remove(pathOf(stale)))
            ++stale;
    }

    void encode(QIODevice& device)
    {
        const auto codec =
            options_.format == FilmFormat::Mp4 ? Ffmpeg::Codec::H264 : Ffmpeg::Codec::Gif;
        // A missing ffmpeg shows before the run up to the first frame.
        Ffmpeg ffmpeg(codec, size(), options_.framesPerSecond);
        for (int frame = 0; frame < options_.frames; ++frame) {
            ffmpeg.send(draw(frame));
            while (!ffmpeg.caughtUp())
                report();
        }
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

    QImage draw(int frame)
    {
        if (!maker_) {
            PictureOptions picture = options_.picture;
            picture.width = size().width();
            picture.height = size().height();
            maker_.emplace(picture);
        }
        const double share = options_.frames == 1 ? 1 : frame / (options_.frames - 1.0);
        const double time = std::lerp(options_.from, options_.until, share);
        report();
        while (simulation_.time() < time) {
            simulation_.step(options_.until);
            report();
        }
        ++drawn_;
        return maker_->draw(simulation_.snapshotAt(time));
    }

    Simulation& simulation_;
    const FilmOptions& options_;
    const FilmProgress& progress_;
    double start_;
    QSize size_;
    std::optional<PictureMaker> maker_;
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
    if (QStringList{"avi", "m4v", "mkv", "mov", "mpeg", "mpg", "png", "webm", "wmv"}.contains(
            extension))
        throw InputError(
            phrase("%1: a film is written as .mp4, as .gif, or as numbered PNGs into a folder.",
                   {path.toStdString()}));
    return FilmFormat::Pngs;
}

QSize frameSize(const FilmOptions& options, const Snapshot& first)
{
    const auto side = [&](int pixels) {
        return options.format == FilmFormat::Mp4 ? pixels + pixels % 2 : pixels;
    };
    PictureOptions picture = options.picture;
    picture.width = side(picture.width);
    return {picture.width, side(PictureMaker(picture).sizeFor(first).height())};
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
