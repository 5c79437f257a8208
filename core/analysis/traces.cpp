#include "core/analysis/traces.h"

#include "core/theory/least_squares.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr std::size_t mostTracePoints = 96;

} // namespace

void addToTrace(std::vector<Point>& trace, Point point)
{
    std::erase_if(trace, [=](Point old) { return old.x >= point.x; }); // the run may have gone back
    const std::size_t count = trace.size();
    if (count > 3 &&
        (trace.back().x - trace[count - 3].x) * mostTracePoints < point.x - trace.front().x)
        trace.erase(trace.end() - 2);
    if (trace.size() >= mostTracePoints) {
        const Point last = trace.back();
        for (std::size_t n = 0; n < mostTracePoints / 2; ++n)
            trace[n] = trace[2 * n];
        trace.resize(mostTracePoints / 2);
        trace.push_back(last);
    }
    trace.push_back(point);
}

std::optional<double> slopeSince(const std::vector<Point>& trace, double since,
                                 double Point::* value)
{
    if (trace.size() < 2)
        return std::nullopt;
    const auto first = std::ranges::lower_bound(trace, since, {}, &Point::x);
    if (first >= trace.end() - 2) {
        const Point step = trace.back() - trace[trace.size() - 2];
        return step.*value / step.x;
    }
    std::vector<Point> recent;
    for (auto point = first; point != trace.end(); ++point)
        recent.push_back({point->x - trace.back().x, (*point).*value});
    const std::optional<Line> line = fitLine(recent);
    return line ? std::optional(line->slope) : std::nullopt;
}

} // namespace pfc
