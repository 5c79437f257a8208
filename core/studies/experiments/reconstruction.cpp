#include "core/analysis/analysis.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"

#include <algorithm>

// A square crystal in its liquid turns triangular. Its rows slide along x or along y, which gives
// two variants of the new lattice.
namespace pfc {
namespace {

constexpr int period = 60; // of the triangular lattice, in degrees
/// Orientations are given from here, so that neither variant lies on the edge of the histogram.
constexpr int firstAngle = -15;
/// An atom belongs to a variant if it is turned by no more than this, in degrees.
constexpr double variantWidth = 6;

/// The share of the triangular atoms in each degree of orientation.
Graph orientationHistogram(const std::vector<Atom>& atoms)
{
    Graph bins;
    for (int bin = 0; bin < period; ++bin)
        bins.push_back({static_cast<double>(firstAngle + bin), 0});
    const Lattice* triangular = &*Named<Lattice>("triangular");
    const auto count = static_cast<double>(std::ranges::count(atoms, triangular, &Atom::lattice));
    for (const Atom& atom : atoms) {
        if (atom.lattice != triangular)
            continue;
        const auto angle = static_cast<int>(std::lround(atom.angle() / degree));
        bins[wrap(angle - firstAngle, period)].y += 1 / count;
    }
    return bins;
}

struct Variant {
    double angle = missing;
    double share = 0;
};

/// Finds the window of angles that holds the most atoms, and empties it and its flanks.
Variant takeVariant(Graph& bins)
{
    Variant best;
    for (const Point& centre : bins) {
        double share = 0;
        double moment = 0;
        for (const auto& [angle, weight, unused] : bins) {
            const double offset = std::remainder(angle - centre.x, period);
            share += std::abs(offset) <= variantWidth ? weight : 0;
            moment += std::abs(offset) <= variantWidth ? weight * offset : 0;
        }
        if (share > best.share)
            best = {centre.x + moment / share, share};
    }
    for (Point& bin : bins) {
        if (std::abs(std::remainder(bin.x - best.angle, period)) <= variantWidth)
            bin.y = 0;
    }
    return best;
}

class ReconstructionStudy : public Study {
public:
    ReconstructionStudy() : Study("reconstruction", 9) {}

    std::string title() const override { return phrase("Reconstruction"); }
    std::string purpose() const override
    {
        return phrase("Lets a square crystal turn triangular, and measures the orientations of the "
                      "new lattice.");
    }

    Design design(StudySize size) const override
    {
        const int side = bySize(size, 192, 256, 512);
        return {{.grid = {side, side, 1, 1}, .model = {.r = -1, .psi0 = 0.52}},
                {samplesParameter(bySize(size, 2, 8, 8)), untilParameter(180)}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        const Model& solid = design.scene.model;
        requireCrystal(solid);
        requireRoom(design.scene.grid, 100, 100);
        const Box& grid = design.scene.grid;
        const Disc disc{{grid.width() / 2, grid.height() / 2},
                        std::min(grid.width(), grid.height()) * 5 / 16};
        std::vector<Run> runs;
        for (int sample = 0; sample < design.count("samples"); ++sample) {
            // The scene's ψ₀ is that of the crystal. The paper has 0.52 in a liquid of 0.68 at r =
            // −1.
            Scene scene = design.sample(sample);
            scene.model.psi0 = densitySign(solid) * 0.68 * std::sqrt(-solid.r);
            scene.events = {{0, Paint{disc, CrystalFill{.lattice = "square",
                                                        .density = solid.psi0,
                                                        .amplitude = 0.6 * std::sqrt(-solid.r)}}},
                            {0, Paint{Everywhere{}, NoiseFill{0.01}}}};
            runs.push_back({scene, design.number("until"), {{"sample", sample + 1}}});
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        constexpr int frameCount = 36;
        Readings& readings = experiment.readings;
        for (int i = 0; i <= frameCount; ++i) {
            const Analysis& found = experiment.analysisAt(experiment.until() * i / frameCount);
            readings.record("triangular_share", found.time, found.measures.triangularShare);
            readings.curves["orientations"] = orientationHistogram(found.atoms);
        }
    }

    Report report(const Design& /*design*/, const Runs& runs) const override
    {
        const Trace share = meanCurve(runs, "triangular_share", {"", TraceStyle::LinePoints});
        const Trace histogram = meanLine(runs, "orientations");
        Graph bins = histogram.points;
        const Variant first = takeVariant(bins);
        const Variant second = takeVariant(bins);
        const double separation = std::abs(std::remainder(first.angle - second.angle, period));
        double halfTime = missing;
        for (std::size_t i = 1; i < share.points.size() && std::isnan(halfTime); ++i) {
            const Point before = share.points[i - 1];
            const Point after = share.points[i];
            if (before.y < 0.5 && after.y >= 0.5)
                halfTime = std::lerp(before.x, after.x, (0.5 - before.y) / (after.y - before.y));
        }

        Report report;
        report.summary["final_triangular_share"] =
            share.points.empty() ? missing : share.points.back().y;
        report.summary["half_time"] = halfTime;
        report.summary["variant_separation"] = separation;
        report.summary["variant_angles"] = Json::Array{first.angle, second.angle};
        report.summary["variant_shares"] = Json::Array{first.share, second.share};
        report.table = tableOfCurves(runs, {"sample"}, "time", {"triangular_share"});
        report.figures = {{"share",
                           phrase("From square to triangular"),
                           phrase("time"),
                           phrase("triangular share"),
                           {share}},
                          {"variants",
                           phrase("Orientations of the new lattice"),
                           phrase("angle (degrees)"),
                           phrase("share of atoms a degree"),
                           {histogram}}};
        if (std::isfinite(halfTime + separation))
            report.finding = phrase("Half of the crystal is triangular at t = %1. Two variants, "
                                    "%2° apart, hold %3% and %4% of its atoms.",
                                    {toText(halfTime, 3), toText(separation, 3),
                                     toText(100 * first.share, 2), toText(100 * second.share, 2)});
        return report;
    }
};

const Registration<ReconstructionStudy, Study> reconstructionStudy;

} // namespace
} // namespace pfc
