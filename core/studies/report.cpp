#include "core/studies/report.h"

namespace pfc {

void Report::addToFinding(const std::string& sentence)
{
    finding += (finding.empty() || sentence.empty() ? "" : " ") + sentence;
}

std::vector<Point> graphOf(const std::function<double(double)>& formula, double from, double to,
                           int points)
{
    std::vector<Point> graph;
    for (int i = 0; i < points; ++i) {
        const double x = std::lerp(from, to, i / (points - 1.0));
        if (const double y = formula(x); std::isfinite(y))
            graph.push_back({x, y});
    }
    return graph;
}

} // namespace pfc
