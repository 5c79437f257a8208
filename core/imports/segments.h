#pragma once

#include "core/imports/pixels.h"

// What a picture is of.
namespace pfc {

/// 1 in the figure and 0 in its ground. The ground is what is transparent, or else the colour of
/// most of the border, or else the lighter one. Throws InputError if it is all one colour.
Field figureOf(const Pixels& pixels);

struct Segments {
    GridArray<int> labels; ///< from 0, and −1 where the picture is transparent
    int count = 0;
    double dissolved = 0; ///< the share of the picture that was too thin to be a grain
};

/// A label for each colour, or for each region if outlines part regions of one colour. What is
/// thinner than `thinnest` pixels, as soft edges and outlines are, goes to its neighbours. Throws
/// InputError if nothing is thicker.
Segments segmentsOf(const Pixels& pixels, double thinnest);

/// An angle in [0, period) for each label, evenly spread, and far from those of its neighbours.
std::vector<float> anglesFor(const Segments& segments, double period);

} // namespace pfc
