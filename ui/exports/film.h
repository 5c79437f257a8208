#pragma once

#include "core/simulation/simulation.h"
#include "ui/exports/picture.h"

#include <functional>

namespace pfc {

enum class FilmFormat { Mp4, Gif, Pngs };

/// By the extension; a path with none is a folder for numbered PNGs. Throws InputError for a kind
/// of film that is not made here.
FilmFormat filmFormatOf(const QString& path);

inline constexpr int mostFrames = 99999;

struct FilmOptions {
    FilmFormat format = FilmFormat::Mp4;
    PictureOptions picture;
    double from = 0; ///< the simulated times of the first and the last frame
    double until = 1000;
    int frames = 250;
    double framesPerSecond = 25;
    std::vector<Observation> observed; ///< what has been measured of the run so far, for its plots
};

/// The size of the frames. An odd side of an MP4 gains a pixel, since yuv420p halves both. Throws
/// InputError if they are too large.
QSize frameSize(const FilmOptions& options, const Snapshot& first);

/// Is told how much is done, from 0 to 1, many times a second, and returns false to cancel.
using FilmProgress = std::function<bool(double)>;

/// Runs the simulation, and films it at evenly spaced times without changing its steps. Returns
/// false if it was cancelled. A film is written whole or not at all. Throws InputError for
/// bad options, and RunError if the run, ffmpeg or the disk fails.
bool exportFilm(const QString& path, Simulation& simulation, const FilmOptions& options,
                const FilmProgress& progress);

} // namespace pfc
