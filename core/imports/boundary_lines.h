#pragma once

#include "core/imports/channels.h"

namespace pfc {

/// The skew of a picture's fine detail: towards −1 if it has dark lines, towards 1 if it has light
/// ones, and near 0 if its regions meet in plain steps.
double skewOfLines(const Channels& channels);

/// The pixels of a picture that belong to a boundary: a thin line, or a step in colour.
struct BoundaryLines {
    GridArray<char> isLine;
    double threshold = 0; ///< the least contrast of one, in per cent of the picture's
};

/// Without a threshold, it takes one that stands clear of the noise. A drawing has none to blur
/// away.
BoundaryLines findBoundaryLines(Channels channels, bool areDark, bool isDrawn,
                                std::optional<double> threshold);

} // namespace pfc
