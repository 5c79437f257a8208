#pragma once

#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

namespace pfc {

/// Whether ffmpeg is on the search path.
bool hasFfmpeg();

/// Feeds frames to ffmpeg, which encodes them into a temporary file. All throws RunError, with
/// ffmpeg's own words if it failed. Destroying it early ends ffmpeg.
class Ffmpeg {
public:
    enum class Codec { H264, Gif };

    /// H.264 needs a size that is even.
    Ffmpeg(Codec codec, QSize size, double framesPerSecond);
    ~Ffmpeg();
    Ffmpeg(const Ffmpeg&) = delete;
    Ffmpeg& operator=(const Ffmpeg&) = delete;

    void send(const QImage& frame);
    /// Waits a moment for ffmpeg, and says whether it has taken all that was sent.
    bool caughtUp();
    /// Tells ffmpeg that no frame follows, waits a moment, and says whether it has finished.
    bool finished();
    /// It first checks that the film is whole.
    void copyFilmTo(QIODevice& device);

private:
    [[noreturn]] void fail();

    Codec codec_;
    QTemporaryDir folder_;
    QProcess process_;
};

} // namespace pfc
