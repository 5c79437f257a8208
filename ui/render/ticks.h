#pragma once

#include "ui/render/layer.h"

#include <QString>

#include <vector>

namespace pfc {

/// The largest of 1, 2 or 5 times a power of ten that is no more than `value`.
double roundBelow(double value);

/// In the user's locale, with a true minus sign and the decimals that `step` needs.
QString tickText(double value, double step);

struct Tick {
    double fraction = 0; ///< of the range
    QString text;
};

/// Round values in the layer's range, about `most` of them or fewer.
std::vector<Tick> ticksOf(const Layer& layer, int most);

} // namespace pfc
