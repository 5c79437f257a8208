#include "core/analysis/solid.h"

#include "core/analysis/fields/fields.h"
#include "core/free_energy/model_kind.h"
#include "core/grid/fourier.h"
#include "core/grid/regions.h"
#include "core/grid/resampling.h"

#include <algorithm>
#include <array>

namespace pfc {

Field envelopeWithoutHeat(const Snapshot& snapshot, Field envelope)
{
    if (!snapshot.heat)
        return envelope;
    const Model& model = snapshot.model;
    const Box grid = gridOf(envelope, snapshot.box);
    const Field heat = resampled(smoothed(*snapshot.heat, snapshot.box), grid.size());
    // No crystal of this density is warmer, and so none is fainter. Nor is noise to be magnified.
    const Equivalent like = model.equivalent();
    const double melting = std::max(0.0, -2.8 * std::pow(like.density(model.psi0), 2) - like.r);
    const double noise = 1.9 * noiseEnvelope(model, grid.dimensions()) / 0.45;
    const double usual = crystalEnvelope(like);
    for (std::size_t n = 0; n < envelope.size(); ++n) {
        const double local = crystalEnvelope(like, std::min<double>(heat.values()[n], melting));
        envelope.values()[n] *= static_cast<float>(usual / std::max(local, std::min(noise, usual)));
    }
    return envelope;
}

Solid::Solid(const Field& envelope, const Box& box, const Model& model, double crystal)
    : envelope_(envelope), grid_(gridOf(envelope, box)), share_(envelope.nx(), envelope.ny())
{
    const double noise = 1.9 * noiseEnvelope(model, box.dimensions());
    // Density goes with the square of the amplitude, so this is about Gibbs's dividing surface.
    threshold_ = std::max(0.67 * crystal, noise);
    weakThreshold_ = std::max(0.45 * crystal, noise);

    const double threeAtoms = box.dimensions() == 1 ? 19 * grid_.dy : 135;
    const double fewestCells = std::min(threeAtoms, box.area() / 2) / (grid_.dx * grid_.dy);
    const auto isSolid = [&](float e) { return e > threshold_; };
    forEachRegion(envelope, isSolid, [&](const std::vector<Cell>& region) {
        if (static_cast<double>(region.size()) < fewestCells)
            return;
        for (const Cell cell : region)
            share_(wrap(cell.i, grid_.nx), wrap(cell.j, grid_.ny)) = 1;
    });

    // Near melting, the core of a dislocation is a drop of liquid. It belongs to the crystal.
    body_ = share_;
    const double largestCore = std::min(600.0, box.area() / 8) / (grid_.dx * grid_.dy);
    const auto isLiquid = [](float share) { return share == 0; };
    forEachRegion(share_, isLiquid, [&](const std::vector<Cell>& region) {
        if (box.dimensions() == 1 || static_cast<double>(region.size()) > largestCore)
            return;
        for (const Cell cell : region)
            body_(wrap(cell.i, grid_.nx), wrap(cell.j, grid_.ny)) = 1;
    });

    // A cell that the dividing surface cuts is shared, by the slope of the envelope across it.
    const Field whole = share_;
    for (int j = 0; j < grid_.ny; ++j)
        for (int i = 0; i < grid_.nx; ++i) {
            double slope = 0;
            for (const Cell side : sides)
                if (whole.periodic(i + side.i, j + side.j) != whole(i, j))
                    slope =
                        std::max<double>(slope, std::abs(envelope.periodic(i + side.i, j + side.j) -
                                                         envelope(i, j)));
            if (slope > 0)
                share_(i, j) = static_cast<float>(
                    std::clamp(0.5 + (envelope(i, j) - threshold_) / slope, 0.0, 1.0));
        }
}

bool Solid::holdsAtom(Point position) const
{
    return contains(position) || valueAt(envelope_, grid_, position) > weakThreshold_;
}

bool Solid::contains(Point position) const
{
    return valueAt(body_, grid_, position) > 0.5;
}

void measurePhases(const Snapshot& snapshot, const Field& density, const Field& depth,
                   Measures& measures)
{
    measures.solidDensity = medianWhere(density, depth, 0.97F, 2);
    measures.liquidDensity = medianWhere(density, depth, -1, 0.03F);
    if (!snapshot.model.kind->composition())
        return;
    const Field c = smoothed(snapshot.composition(), snapshot.box);
    measures.solidCompositionLow = medianWhere(c, depth, 0.97F, 2, 0.25);
    measures.solidCompositionHigh = medianWhere(c, depth, 0.97F, 2, 0.75);
    measures.liquidComposition = medianWhere(c, depth, -1, 0.03F);
}

Field Solid::depth() const
{
    // The amplitude takes about two lattice constants to settle beside an interface.
    const Field nearby = smoothed(share_, grid_, 7);
    Field depth(grid_.nx, grid_.ny);
    for (int j = 0; j < grid_.ny; ++j)
        for (int i = 0; i < grid_.nx; ++i)
            depth(i, j) = nearby(i * nearby.nx() / grid_.nx, j * nearby.ny() / grid_.ny);
    return depth;
}

std::optional<Film> Solid::filmOn(const Field& substrate) const
{
    const int rows = substrate.ny();
    std::vector<char> spanned(rows);
    for (int j = 0; j < rows; ++j)
        spanned[j] = std::all_of(substrate.row(j), substrate.row(j) + substrate.nx(),
                                 [](float mask) { return mask > 0.5F; });
    int top = 0;
    while (top < rows && (!spanned[top] || spanned[wrap(top + 1, rows)]))
        ++top;
    if (top == rows)
        return std::nullopt;

    Film film{.base = (top + 0.5) * grid_.height() / rows};
    const int start = static_cast<int>(film.base / grid_.dy);
    for (int i = 0; i < grid_.nx; ++i) {
        int j = start;
        while (j < start + grid_.ny &&
               (envelope_.periodic(i, j + 1) >= weakThreshold_ || body_.periodic(i, j + 1) > 0))
            ++j;
        const double below = envelope_.periodic(i, j);
        const double above = envelope_.periodic(i, j + 1);
        const double part = below > above ? (below - weakThreshold_) / (below - above) : 0;
        const double surface = (j + std::clamp(part, 0.0, 1.0)) * grid_.dy;
        film.heights.push_back(std::clamp(surface - film.base, 0.0, grid_.height()));
    }
    return film;
}

} // namespace pfc
