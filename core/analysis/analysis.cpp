#include "core/analysis/analysis.h"

#include "core/analysis/atoms.h"
#include "core/analysis/boundaries.h"
#include "core/analysis/crack.h"
#include "core/analysis/dislocations.h"
#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/analysis/fields/waves.h"
#include "core/analysis/grains.h"
#include "core/analysis/orientation.h"
#include "core/analysis/volume.h"
#include "core/model/model_kind.h"
#include "core/theory/one_mode.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr double areaOfAtom =
    one_mode::latticeConstant * one_mode::latticeConstant * std::numbers::sqrt3 / 2;
/// Of the usual envelope. A fainter lattice spans about a twentieth of the colours of ψ.
constexpr double faintest = 0.07;

double count(const auto& things)
{
    return static_cast<double>(things.size());
}

/// The mean of the middle half, which surfaces, defects and gaps of liquid do not disturb.
double midMean(std::vector<double> values)
{
    std::ranges::sort(values);
    const std::span middle =
        std::span(values).subspan(values.size() / 4, values.size() - values.size() / 4 * 2);
    return std::accumulate(middle.begin(), middle.end(), 0.0) / count(middle);
}

std::optional<double> spacingAlongRow(const std::vector<Atom>& atoms)
{
    std::vector<double> gaps;
    for (std::size_t n = 1; n < atoms.size(); ++n)
        gaps.push_back(std::abs(atoms[n].position.x - atoms[n - 1].position.x));
    if (gaps.empty())
        return std::nullopt;
    return midMean(std::move(gaps));
}

/// Sets the triangular share and the lattice constant, and returns the lattice that prevails.
Order measureLattice(const std::vector<Atom>& atoms, Measures& measures)
{
    const auto triangular = std::ranges::count(atoms, Order::Triangular, &Atom::order);
    const auto square = std::ranges::count(atoms, Order::Square, &Atom::order);
    const Order lattice = square > triangular ? Order::Square : Order::Triangular;
    if (triangular + square == 0)
        return lattice;
    std::vector<double> areas;
    for (const Atom& atom : atoms)
        if (atom.order == lattice)
            areas.push_back(atom.area);
    measures.triangularShare =
        static_cast<double>(triangular) / static_cast<double>(triangular + square);
    measures.latticeConstant = spacingOf(lattice, midMean(std::move(areas)));
    return lattice;
}

/// Stripes have few peaks for their area, and those are ends and joints that make no lattice.
bool areStripes(const std::vector<Atom>& peaks, double solidArea)
{
    const auto ordered = std::ranges::count_if(
        peaks, [](const Atom& atom) { return atom.order != Order::Disordered; });
    const bool lastOfASeed = solidArea < 15 * areaOfAtom;
    return !lastOfASeed && count(peaks) * areaOfAtom < 0.6 * solidArea &&
           static_cast<double>(ordered) * areaOfAtom < 0.04 * solidArea;
}

double longestOf(const std::vector<Crack>& cracks)
{
    return cracks.empty() ? 0 : cracks.front().length;
}

void analyseCrystal(const Field& wave, const Solid& solid, const Tracks& before, Analysis& result)
{
    const Box& box = result.box;
    Measures& measures = result.measures;
    std::vector<Atom>& atoms = result.atoms;

    const std::vector<Neighbourhood> neighbours =
        findNeighbours(atoms, box, [&](Point p) { return solid.contains(p); });
    classifyAtoms(atoms, neighbours);
    if (areStripes(atoms, *measures.solidFraction * box.area())) {
        atoms.clear();
        result.orientation = stripeOrientation(wave, solid.share(), box);
        return;
    }

    const Order lattice = measureLattice(atoms, measures);
    const std::vector<int> earlier = matchAtoms(atoms, box, before);
    result.grains =
        findGrains(atoms, neighbours, before.recent ? earlier : std::vector(atoms.size(), -1), box);
    nameGrains(result.grains, atoms, earlier, before);
    result.boundaries = findBoundaries(result.grains, atoms, neighbours, before);
    result.dislocations =
        findDislocations(atoms, neighbours, box, lattice,
                         measures.latticeConstant.value_or(one_mode::latticeConstant));
    // Peaks that touch no ordered atom are ripples of a liquid.
    std::erase_if(atoms, [](const Atom& atom) { return atom.grain < 0; });
    result.orientation = latticeOrientation(atoms, lattice, solid.share(), box);

    double grainArea = 0;
    for (const Grain& grain : result.grains)
        grainArea += grain.area;
    measures.dislocations = count(result.dislocations);
    measures.grains = count(result.grains);
    if (!result.grains.empty())
        measures.grainSize = Grain{.area = grainArea / count(result.grains)}.diameter();
}

void measureFilm(const Film& film, Measures& measures)
{
    const double height =
        std::accumulate(film.heights.begin(), film.heights.end(), 0.0) / count(film.heights);
    double variance = 0;
    for (const double column : film.heights)
        variance += (column - height) * (column - height) / count(film.heights);
    measures.filmHeight = height;
    measures.filmWidth = std::sqrt(variance);
}

/// `crystal` is the envelope that tells solid from liquid.
void measure(const Snapshot& snapshot, const Field& wave, double crystal, const Tracks& before,
             Analysis& result)
{
    const Box& box = snapshot.box;
    Measures& measures = result.measures;
    const Solid solid(result.envelope, box, snapshot.model, crystal);
    measures.solidFraction = solid.fraction();
    measurePhases(snapshot, result.density, solid.depth(), measures);
    if (snapshot.masks.substrate)
        result.film = solid.filmOn(*snapshot.masks.substrate);
    if (result.film) {
        measureFilm(*result.film, measures);
    } else if (box.dimensions() > 1 && solid.fraction() >= 0.5) {
        result.cracks = findCracks(snapshot, result, solid.share());
        measures.crackLength = longestOf(result.cracks);
    }

    if (solid.fraction() > 0)
        result.atoms = findAtoms(wave, box, snapshot.model.atomSign(), solid);
    if (box.dimensions() == 1) {
        measures.latticeConstant = spacingAlongRow(result.atoms);
        matchAtoms(result.atoms, box, before);
    } else {
        analyseCrystal(wave, solid, before, result);
    }
    measures.atoms = count(result.atoms);
    extendTracks(result, before);
}

/// Whether ordered atoms fill most of the solid's inside.
bool isOrdered(const Analysis& analysis)
{
    double ordered = 0;
    double inside = 0;
    for (const Atom& atom : analysis.atoms) {
        ordered += atom.order != Order::Disordered ? 1 : 0;
        inside += atom.coordination > 0 ? 1 : 0;
    }
    const double area = *analysis.measures.solidFraction * analysis.box.area();
    return ordered > 0.7 * inside && count(analysis.atoms) * areaOfAtom > 0.7 * area;
}

} // namespace

std::optional<double> crackLengthOf(const Snapshot& snapshot)
{
    const Box& box = snapshot.box;
    const Analysis coarse{.box = box,
                          .density = densityField(snapshot),
                          .envelope = envelopeOf(latticeWave(toSpectrum(snapshot.psi), box), box)};
    const Solid solid(coarse.envelope, box, snapshot.model, crystalEnvelope(snapshot.model.r));
    return solid.fraction() < 0.5
               ? std::nullopt
               : std::optional(longestOf(findCracks(snapshot, coarse, solid.share())));
}

Analysis analyse(const Snapshot& snapshot, const Tracks& before)
{
    const Box& box = snapshot.box;
    if (box.nz > 1)
        return analyseVolume(snapshot, before);
    const HalfSpectrum<float> spectrum = toSpectrum(snapshot.psi);
    const Field wave = latticeWave(spectrum, box);
    Analysis result{.time = snapshot.sample.time,
                    .box = box,
                    .density = densityField(snapshot),
                    .envelope = envelopeOf(wave, box),
                    .orientation = {Field(1, 1), Field(1, 1)},
                    .structureFactor = radialStructureFactor(spectrum, box)};
    if (!snapshot.model.kind->hasAtoms)
        return result;

    // A crystal that is melting, or was quenched just now, is fainter than one at coexistence, and
    // sets its own scale. Ripples in a liquid can be as strong, but have no order.
    const double usual = crystalEnvelope(snapshot.model.r);
    const double strongest = std::ranges::max(result.envelope.values());
    if (strongest < usual && strongest > faintest * usual) {
        Analysis faint = result;
        measure(snapshot, wave, strongest, before, faint);
        if (box.dimensions() == 1 || isOrdered(faint))
            return faint;
    }
    measure(snapshot, wave, usual, before, result);
    return result;
}

} // namespace pfc
