#pragma once

#include "core/io/samples/tiff.h"

#include <QImage>

namespace pfc {

/// What is wholly transparent is all zero.
struct Pixels {
    GridArray<Pixel> values; ///< row 0 is the bottom one
    bool lossy = false;
};

struct PictureFile {
    QImage image; ///< RGBA64, and turned as its camera says
    bool lossy = false;
    int pages = 1;
    std::string description;
};

inline constexpr int longestKeptSide = 4096;

/// The most by which two pixels differ in one channel.
int differenceOf(const Pixel& a, const Pixel& b);
/// What is transparent counts as white paper.
inline int lightnessOf(const Pixel& pixel)
{
    return pixel[0] + pixel[1] + pixel[2] + 3 * (0xFFFF - pixel[3]);
}
inline bool isClear(const Pixel& pixel)
{
    return pixel[3] < 0x8000;
}

/// Whether the file begins as a picture does.
bool isPicture(QIODevice& file);
/// The page of that number, from 1, or else the first. Throws InputError.
PictureFile readPicture(QIODevice& file, std::optional<int> page = {});
/// A part of the picture, thinned to the longest side that is kept.
Pixels pixelsIn(const PictureFile& picture, QRect part);

/// 1 in the figure and 0 in its ground. The ground is what is transparent, or else the colour of
/// most of the border, or else the lighter one. The threshold is in per cent of the greatest
/// difference from it. Throws InputError if the picture is all one colour.
Field figureOf(const Pixels& pixels, std::optional<double> threshold = {});

} // namespace pfc
