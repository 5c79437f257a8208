#pragma once

#include "ui/charts/chart_data.h"

#include <algorithm>

namespace pfc {

/// Bars of equal width, to which values are added.
class Histogram {
public:
    Histogram(double low, double high, int bins) : low_(low), width_((high - low) / bins)
    {
        for (int bin = 0; bin < bins; ++bin)
            bars.points << QPointF(low + (bin + 0.5) * width_, 0);
    }

    /// A value beyond an end goes to the bar at that end.
    void add(double value, double weight = 1)
    {
        const double last = static_cast<double>(bars.points.size()) - 1;
        bars.points[static_cast<int>(std::clamp((value - low_) / width_, 0.0, last))].ry() +=
            weight;
    }
    double width() const { return width_; }

    Curve bars{.mark = Mark::Bars};

private:
    double low_;
    double width_;
};

} // namespace pfc
