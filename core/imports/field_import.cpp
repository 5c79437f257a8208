// ψ itself, from this program or another.
#include "core/analysis/analysis.h"
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/fills/field.h"
#include "core/free_energy/phase_diagrams.h"
#include "core/grid/fourier.h"
#include "core/imports/import_job.h"
#include "core/io/npy.h"
#include "core/scenarios/advice.h"
#include "core/scene/validation.h"
#include "core/simulation/simulation.h"

#include <Eigen/Cholesky>

namespace pfc {
namespace {

/// A crystal that is strained by less than this is taken to be meant so.
constexpr double plausibleStrain = 0.04;

/// Calls visit(k², weight) for each mode, with the squares of k along each axis in radians a cell.
/// The weight is |k| S(k), so that the slow changes of density between two phases count little.
template <class Visit>
void forEachWave(const HalfSpectrum<float>& spectrum, const Visit& visit)
{
    const GridSize size = spectrum.fieldGrid;
    const auto square = [](int index, int length) {
        return std::pow(360 * degree * signedMode(index, length) / length, 2);
    };
    for (int m = 0; m < spectrum.ny(); ++m)
        for (int n = 0; n < spectrum.nx(); ++n) {
            const Eigen::Vector3d squares(square(m, size.nx), square(n % size.ny, size.ny),
                                          square(n / size.ny, size.nz));
            visit(squares, (m == 0 ? 1 : 2) * std::norm(spectrum(n, m)) * std::sqrt(squares.sum()));
        }
}

/// The width of a cell along each axis that puts the main peak of S(k) at k = 1. None if there is
/// no such peak.
std::optional<Point> spacingsOfPeak(const Field& field)
{
    const HalfSpectrum<float> spectrum = toSpectrum(field);
    // Rings that are 2% wide, down from the shortest wave.
    constexpr double ringsPerOctave = 35;
    std::vector<double> rings(400);
    const auto ringOf = [&](double square) {
        return std::clamp(ringsPerOctave * std::log2(32 / std::max(square, 1e-9)) / 2, 0.0, 399.0);
    };
    forEachWave(spectrum, [&](const Eigen::Vector3d& squares, double weight) {
        rings[static_cast<std::size_t>(ringOf(squares.sum()))] += weight;
    });
    constexpr int reach = 8; // the second waves of any lattice lie further off
    const auto within = [&](int middle, int halfWidth) {
        return std::accumulate(rings.begin() + std::max(middle - halfWidth, 0),
                               rings.begin() + std::min(middle + halfWidth + 1, 400), 0.0);
    };
    int peak = 0;
    for (int ring = 0; ring < 400; ++ring)
        peak = within(ring, 3) + rings[ring] > within(peak, 3) + rings[peak] ? ring : peak;
    // Noise has its weight at the shortest waves, and no crystal's are under three cells long.
    if (!(within(peak, reach) > 0.4 * within(0, 400)) || peak < ringOf(4.4))
        return std::nullopt;

    // The least squares of a·kx² + b·ky² + c·kz² = 1. What the waves leave open, as those of
    // stripes do, is settled by a slight pull towards square cells.
    const double round = std::exp2(2 * (peak + 0.5) / ringsPerOctave) / 32;
    Eigen::Matrix3d normal =
        1e-3 * (Eigen::Matrix3d::Identity() - Eigen::Matrix3d::Constant(1.0 / 3));
    Eigen::Vector3d right = Eigen::Vector3d::Zero();
    forEachWave(spectrum,
                [&, total = within(peak, reach)](const Eigen::Vector3d& squares, double weight) {
                    if (std::abs(ringOf(squares.sum()) - peak - 0.5) > reach)
                        return;
                    normal += weight / total * round * round * squares * squares.transpose();
                    right += weight / total * round * squares;
                });
    const Eigen::Vector3d widths = (round * normal.ldlt().solve(right)).cwiseInverse().cwiseSqrt();
    return widths.allFinite() ? std::optional(Point{widths.x(), widths.y(), widths.z()})
                              : std::nullopt;
}

std::string spacingsText(const Box& grid)
{
    std::string text;
    for (int axis = 0; axis < grid.dimensions(); ++axis)
        text += std::string(axis > 0 ? ", d" : "d") + "xyz"[axis] + " = " +
                toText(grid.*axisSpacings[axis], 3);
    return text;
}

void proposeSpacings(const ImportJob& job, Point ofPeak)
{
    Scene& scene = job.scene;
    const Lattice& lattice = latticeIn(scene.grid, latticeOf(scene.model, scene.grid));
    const double unit = latticeSpacing(scene.model, lattice) / lattice.spacing;
    Box better = scene.grid;
    bool differs = false;
    for (int axis = 0; axis < better.dimensions(); ++axis) {
        double& spacing = better.*axisSpacings[axis];
        differs =
            differs || std::abs(spacing / (unit * ofPeak.*axisParts[axis]) - 1) > plausibleStrain;
        spacing = unit * ofPeak.*axisParts[axis];
    }
    if (!differs) {
        job.say(phrase("The main peak of its S(k) fits the grid's spacing."));
        return;
    }
    job.report.proposedGrid = better;
    if (job.options.takesProposedGrid) {
        scene.grid = better;
        job.say(phrase("The spacing is taken from the main peak of its S(k)."));
    } else {
        warn(phrase("By the main peak of its S(k), the field was made with %1. On this grid its "
                    "lattice has the wrong size, and will melt or form anew. Take the proposed "
                    "grid, unless the crystal is meant to be strained.",
                    {spacingsText(better)}));
    }
}

/// A field that is partly liquid may be at equilibrium where a whole crystal would melt.
void warnOfMelting(Scene scene, const ImportReport& report)
{
    scene.grid = report.proposedGrid.value_or(scene.grid);
    const std::string advice = adviceOnCrystals(scene.model, scene.grid);
    if (advice.empty())
        return;
    const PhaseState phase = refineIsotherm(scene.model, scene.grid)->at(scene.model);
    const double solid =
        analyse(*Simulation(scene).snapshot(), Detail::Measures).measures.solidFraction.value_or(0);
    const bool isLost = phase.solidFraction < 0.8 ? phase.solidFraction <= solid / 2 : solid > 0.5;
    if (isLost)
        warn(advice + ' ' +
             phrase("The field's mean sets ψ₀. Set r to that of the code that made it."));
}

} // namespace

void importField(const ImportJob& job)
{
    const ExactField exact = readNpy(job.file);
    if (exact.size() > Raster::mostValues)
        throw InputError(
            phrase("a scene holds at most %1 values. `pfc-cli run --field` takes more.",
                   {std::to_string(Raster::mostValues)}));
    const auto range = std::ranges::minmax(exact.values());
    job.showFile({exact.nx(), exact.ny()}, {1, 1}, [&](int x, int y) {
        const double share = (exact(x, exact.ny() - 1 - y) - range.min) / (range.max - range.min);
        const int level = share > 0 ? static_cast<int>(255 * share) : 0;
        return qRgb(level, level, level);
    });
    Scene& scene = job.scene;
    scene.grid = scene.grid.withSize(exact.grid());
    checkField(exact, scene.grid);
    scene.model.psi0 = mean(exact);
    job.say(phrase("Field: %1 cells, which is now the grid. Its mean, %2, is now ψ₀.",
                   {toText(exact.grid()), toText(scene.model.psi0, 4)}));
    Field field(exact);
    const std::optional<Point> ofPeak =
        scene.model.hasAtoms() ? spacingsOfPeak(field) : std::nullopt;
    job.beginWith(FieldFill{Raster(std::move(field))}, true);
    if (ofPeak)
        proposeSpacings(job, *ofPeak);
    else
        job.say(phrase("It shows no lattice, so the scene's spacing is kept."));
    job.say(phrase("Scale: %1.", {spacingsText(scene.grid)}));
    if (ofPeak)
        warnOfMelting(scene, job.report);
}

} // namespace pfc
