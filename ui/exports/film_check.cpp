#include "ui/exports/film_check.h"

#include <QIODevice>
#include <QtEndian>

namespace pfc {
namespace {

/// The next byte, or −1 at the end.
int nextByte(QIODevice& film)
{
    char byte = 0;
    return film.getChar(&byte) ? static_cast<unsigned char>(byte) : -1;
}

/// Skips the table of colours that a GIF's flags announce.
void skipPalette(QIODevice& film, int flags)
{
    if (flags > 0 && (flags & 0x80) != 0)
        film.skip(3 << ((flags & 7) + 1));
}

} // namespace

bool isWholeMp4(QIODevice& film)
{
    // A box begins with its size and its name. A size of 1 means that 64 bits of size follow.
    QByteArrayList names;
    qint64 at = 0;
    while (at < film.size() && film.seek(at)) {
        const QByteArray head = film.read(16).leftJustified(16, 0);
        const auto small = qFromBigEndian<quint32>(head.constData());
        const qint64 size = small == 1 ? qFromBigEndian<qint64>(head.constData() + 8) : small;
        if (size < 8 || size > film.size() - at)
            return false;
        names << head.mid(4, 4);
        at += size;
    }
    return at == film.size() && names.contains("moov") && names.contains("mdat");
}

bool isWholeGif(QIODevice& film)
{
    if (!film.seek(0) || !film.read(10).startsWith("GIF"))
        return false;
    const int flags = nextByte(film);
    film.skip(2);
    skipPalette(film, flags);
    for (bool hasFrame = false;;) {
        const int block = nextByte(film);
        if (block == ',') { // a frame, with its place and its size
            film.skip(8);
            skipPalette(film, nextByte(film));
            hasFrame = true;
        } else if (block != '!') { // no extension either
            return block == ';' && hasFrame && film.atEnd();
        }
        film.skip(1);
        for (int length = nextByte(film); length > 0; length = nextByte(film))
            film.skip(length);
    }
}

} // namespace pfc
