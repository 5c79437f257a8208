#include "ui/exports/ffmpeg.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "ui/exports/film_check.h"

#include <QFile>
#include <QFileInfo>
#include <QStandardPaths>

namespace pfc {
namespace {

constexpr int briefWait = 50; ///< ms

QString program()
{
    const QString name = QStringLiteral("ffmpeg");
    QString found = QStandardPaths::findExecutable(name);
#ifdef Q_OS_MACOS
    // A program that the Finder starts has neither Homebrew nor MacPorts on its PATH.
    if (found.isEmpty())
        found = QStandardPaths::findExecutable(
            name, {"/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"});
#endif
    return found;
}

/// The options for the best encoder of MP4 that this ffmpeg has. Fedora's has no libx264.
QString mp4Encoder(QSize size)
{
    QProcess process;
    process.start(program(), {"-hide_banner", "-encoders"});
    process.closeWriteChannel();
    process.waitForFinished(10'000);
    const QByteArray list = process.readAllStandardOutput();
    const auto has = [&](const char* name) { return list.contains(' ' + QByteArray(name) + ' '); };
    const qint64 pixels = qint64{size.width()} * size.height();
    if (!has("libx264") && has("libopenh264") && pixels <= 4096 * 2304)
        return QStringLiteral("libopenh264 -b:v %1").arg(std::max<qint64>(12 * pixels, 1'000'000));
    if (!has("libx264") && has("mpeg4")) {
        warn(phrase("This ffmpeg cannot encode the film as H.264, so it is MPEG-4, which browsers "
                    "do not play."));
        return QStringLiteral("mpeg4 -q:v 2");
    }
    if (pixels > 8192 * 4352)
        warn(phrase("The film is larger than any level of H.264 allows, which is 8192 × 4352 "
                    "pixels. Few players will show it."));
    return QStringLiteral("libx264 -preset faster -crf 18");
}

QString encoding(Ffmpeg::Codec codec, QSize size, double framesPerSecond)
{
    // Players take HD video as BT.709, so the colours are converted and labelled as that. From
    // ffmpeg 7.1 the labels must be on the frames.
    if (codec == Ffmpeg::Codec::H264)
        return QStringLiteral(
                   "-vf scale=out_color_matrix=bt709:out_range=tv,format=yuv420p,setparams="
                   "colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv -c:v %1 "
                   "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 "
                   "-color_range tv -movflags +faststart -f mp4")
            .arg(mp4Encoder(size));
    const bool tooFast = framesPerSecond > 50;
    if (tooFast)
        warn(phrase("Browsers play a GIF of over 50 frames a second slowly, so frames are left out "
                    "to keep its speed at 50 a second."));
    // With a palette for each frame, ffmpeg need not hold the whole film in memory.
    return QStringLiteral("-vf %1split[a][b];[a]palettegen=stats_mode=single[p];"
                          "[b][p]paletteuse=new=1:dither=none -loop 0 -f gif")
        .arg(tooFast ? "fps=50:round=up," : "");
}

} // namespace

bool hasFfmpeg()
{
    return !program().isEmpty();
}

Ffmpeg::Ffmpeg(Codec codec, QSize size, double framesPerSecond) : codec_(codec)
{
    if (!hasFfmpeg())
        throw RunError(phrase("MP4 and GIF need the program ffmpeg, which was not found. Install "
                              "it, or write numbered PNGs into a folder."));
    if (!folder_.isValid())
        throw RunError(
            phrase("No temporary folder for the film: %1", {folder_.errorString().toStdString()}));
    const QString input =
        QStringLiteral("-hide_banner -loglevel error -f rawvideo -pixel_format %1 "
                       "-video_size %2x%3 -framerate %4 -i pipe:0 ")
            .arg(QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "bgra" : "argb")
            .arg(size.width())
            .arg(size.height())
            .arg(framesPerSecond);
    process_.setWorkingDirectory(folder_.path());
    process_.setProcessChannelMode(QProcess::MergedChannels);
    process_.start(program(), (input + encoding(codec, size, framesPerSecond)).split(u' ')
                                  << QStringLiteral("film"));
    if (!process_.waitForStarted())
        fail();
}

Ffmpeg::~Ffmpeg()
{
    process_.kill();
    process_.waitForFinished();
}

void Ffmpeg::send(const QImage& frame)
{
    process_.write(reinterpret_cast<const char*>(frame.constBits()), frame.sizeInBytes());
}

bool Ffmpeg::caughtUp()
{
    process_.waitForBytesWritten(briefWait);
    if (process_.state() != QProcess::Running || process_.error() == QProcess::WriteError)
        fail();
    return process_.bytesToWrite() == 0;
}

bool Ffmpeg::finished()
{
    process_.closeWriteChannel();
    process_.waitForFinished(briefWait);
    if (process_.state() != QProcess::NotRunning)
        return false;
    if (process_.exitStatus() != QProcess::NormalExit || process_.exitCode() != 0)
        fail();
    return true;
}

void Ffmpeg::copyFilmTo(QIODevice& device)
{
    QFile film(folder_.filePath(QStringLiteral("film")));
    if (!film.open(QIODevice::ReadOnly) || film.size() == 0)
        throw RunError(phrase("ffmpeg wrote no film."));
    if (!(codec_ == Codec::H264 ? isWholeMp4(film) : isWholeGif(film)) || !film.seek(0))
        throw RunError(phrase("ffmpeg wrote only a part of the film. The disk that holds %1 may be "
                              "full. %2",
                              {QFileInfo(folder_.path()).path().toStdString(),
                               process_.readAll().trimmed().right(1500).toStdString()}));
    while (!film.atEnd()) {
        const QByteArray part = film.read(1 << 20);
        if (part.isEmpty())
            throw RunError(
                phrase("The film cannot be read back: %1", {film.errorString().toStdString()}));
        device.write(part);
    }
}

void Ffmpeg::fail()
{
    process_.waitForFinished(20 * briefWait);
    QString words = QString::fromLocal8Bit(process_.readAll()).trimmed().right(1500);
    if (words.isEmpty() && process_.error() == QProcess::FailedToStart)
        words = process_.errorString();
    if (words.isEmpty())
        words = QString::fromStdString(
            phrase("it ended early, with status %1.", {std::to_string(process_.exitCode())}));
    throw RunError(phrase("ffmpeg failed: %1", {words.toStdString()}));
}

} // namespace pfc
