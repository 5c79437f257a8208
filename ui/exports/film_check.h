#pragma once

class QIODevice;

// ffmpeg can exit with status 0 although the disk took only a part of its film.
namespace pfc {

/// Whether the file is a chain of boxes up to its last byte, with the frames and their index.
bool isWholeMp4(QIODevice& film);
/// Whether the file is a chain of blocks with at least one frame, up to its trailer.
bool isWholeGif(QIODevice& film);

} // namespace pfc
