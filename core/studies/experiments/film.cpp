#include "core/studies/experiments/film.h"

#include "core/analysis/analysis.h"
#include "core/base/numbers.h"
#include "core/fills/noise.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/free_energy/crystal_theory.h"
#include "core/io/text.h"
#include "core/studies/statistics.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr double layer = 2 * std::numbers::pi;
constexpr double reservoirDistance = 78.5; // the paper's 100 cells
constexpr double readingInterval = 20;
constexpr int readingsPerHistogram = 5;
constexpr std::string_view histogramPrefix = "histogram_at_";

/// Of the dislocations that are buried: near the surface, steps and valleys look like them.
std::vector<double> dislocationHeights(const Analysis& analysis)
{
    const Film& film = *analysis.film;
    const int columns = static_cast<int>(film.heights.size());
    std::vector<double> heights;
    for (const Dislocation& dislocation : analysis.dislocations) {
        const auto column =
            static_cast<int>(std::lround(dislocation.position.x / analysis.box.width() * columns));
        const double height = dislocation.position.y - film.base;
        if (height > -layer && height < film.heights[wrap(column, columns)] - 2.5 * layer)
            heights.push_back(height / layer);
    }
    return heights;
}

Graph histogram(const std::vector<double>& heights)
{
    constexpr double binWidth = 2;
    Graph bins;
    for (int bin = 0; bin * binWidth < std::ranges::max(heights) + binWidth; ++bin) {
        const auto count = std::ranges::count_if(
            heights, [&](double height) { return static_cast<int>(height / binWidth) == bin; });
        bins.push_back({(bin + 0.5) * binWidth, static_cast<double>(count)});
    }
    return bins;
}

/// The paper's H_c: the greatest mean height of the dislocations, before they climb down. It counts
/// once half of them have appeared.
double criticalHeight(const Readings& readings)
{
    const Graph& counts = readings.curve("dislocations");
    const Graph& heights = readings.curve("dislocation_height");
    if (heights.empty())
        return missing;
    const double most = std::ranges::max(counts, {}, &Point::y).y;
    const double from = std::ranges::find_if(counts, [&](Point p) { return 2 * p.y >= most; })->x;
    return std::ranges::max(between(heights, from, counts.back().x), {}, &Point::y).y;
}

} // namespace

Scene filmScene(Scene base, double misfit, SubstrateKind kind)
{
    Box& grid = base.grid;
    const double spacing = latticeSpacing(base.model, usualLattice(Box())) / (1 + misfit);
    grid.dx = std::round(grid.width() / spacing) * spacing / grid.nx;
    const auto band = [&](double from, double to) {
        return Rectangle{{grid.width() / 2, (from + to) / 2}, 2 * grid.width(), to - from};
    };
    // The wall keeps the substrate from growing downwards, round the periodic edge. Without some
    // noise the film would never buckle.
    const double row = spacing * std::numbers::sqrt3 / 2;
    const double top = (kind == SubstrateKind::Pinned ? 5.5 : 9.5) * row;
    const double liquid = base.model.psi0;
    const double reservoir = top + reservoirDistance;
    base.initial = {
        Paint{band(1.5 * row, top),
              SubstrateFill{.kind = kind, .misfit = misfit, .origin = Point{}, .density = liquid}},
        Paint{band(-8, 1.5 * row), WallFill{liquid}},
        Paint{band(0, top + 2 * row), NoiseFill{0.05}},
        Paint{band(reservoir - 4, reservoir + 4),
              ReservoirFill{.density = liquid, .follow = reservoirDistance}}};
    base.view.plot = "film";
    base.view.dislocations = true;
    return base;
}

void measureFilm(Experiment& experiment)
{
    Readings& readings = experiment.readings;
    for (int reading = 1; !experiment.isOver(); ++reading) {
        const Analysis& found = experiment.analysisAt(reading * readingInterval);
        if (!found.film)
            continue;
        const double time = found.time;
        const double height = found.measures.filmHeight.value_or(0);
        const std::vector<double> heights = dislocationHeights(found);
        readings.record("height", time, height / layer);
        readings.record("width", time, found.measures.filmWidth.value_or(0) / layer);
        readings.record("dislocations", time, static_cast<double>(heights.size()));
        readings.record("dislocation_height", time, estimate(heights).mean);
        if (reading % readingsPerHistogram == 0 && !heights.empty())
            readings.curves[std::string(histogramPrefix) + toText(time)] = histogram(heights);
        if (found.film->base + height + reservoirDistance > found.box.height() - 20)
            break;
    }
    readings.values["critical_height"] = criticalHeight(readings);
}

std::map<double, Graph> histogramsOf(const Readings& readings)
{
    std::map<double, Graph> byTime;
    for (const auto& [name, curve] : readings.curves) {
        if (!name.starts_with(histogramPrefix))
            continue;
        if (const std::optional<double> time = parseNumber(name.substr(histogramPrefix.size())))
            byTime[*time] = curve;
    }
    return byTime;
}

} // namespace pfc
