#include "core/analysis/analysis.h"

#include "core/analysis/atoms.h"
#include "core/analysis/bonds.h"
#include "core/analysis/boundaries.h"
#include "core/analysis/crack.h"
#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/analysis/fields/waves.h"
#include "core/analysis/grains.h"
#include "core/analysis/lattice_units.h"
#include "core/analysis/orientation.h"
#include "core/analysis/orientation_length.h"
#include "core/analysis/volume.h"
#include "core/base/typical.h"
#include "core/crystal/dislocations.h"
#include "core/free_energy/model_kind.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace pfc {
namespace {

/// Of the usual envelope. A fainter lattice spans about a twentieth of the colours of ψ.
constexpr double faintest = 0.07;

double count(const auto& things)
{
    return static_cast<double>(things.size());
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
const Lattice& measureLattice(const std::vector<Atom>& atoms,
                              const std::vector<const Lattice*>& lattices, Measures& measures)
{
    const auto atomsOn = [&](const Lattice* lattice) {
        return static_cast<double>(std::ranges::count(atoms, lattice, &Atom::lattice));
    };
    const Lattice& lattice = *std::ranges::max(lattices, {}, atomsOn);
    std::vector<double> areas;
    for (const Atom& atom : atoms)
        if (atom.lattice == &lattice)
            areas.push_back(atom.area);
    if (areas.empty())
        return lattice;
    measures.triangularShare =
        atomsOn(&*Named<Lattice>("triangular")) / (count(atoms) - atomsOn(nullptr));
    measures.latticeConstant = lattice.spacingFor(midMean(std::move(areas)));
    return lattice;
}

/// Stripes have few peaks for their area, and those are ends and joints that make no lattice.
bool areStripes(const std::vector<Atom>& peaks, double solidArea, double areaOfAtom)
{
    const auto ordered =
        std::ranges::count_if(peaks, [](const Atom& atom) { return atom.lattice != nullptr; });
    const bool lastOfASeed = solidArea < 15 * areaOfAtom;
    return !lastOfASeed && count(peaks) * areaOfAtom < 0.6 * solidArea &&
           static_cast<double>(ordered) * areaOfAtom < 0.04 * solidArea;
}

double longestOf(const std::vector<Crack>& cracks)
{
    return cracks.empty() ? 0 : cracks.front().length;
}

/// Whether the box has been deformed so far that a perfect lattice may have lost its symmetry.
bool isStrainedFar(const Snapshot& snapshot)
{
    const Box& box = snapshot.box;
    const double stretch = std::log(box.dx / snapshot.grid.dx * snapshot.grid.dy / box.dy);
    return std::max({std::abs(box.shear), std::abs(snapshot.sample.strainXY), std::abs(stretch)}) >
           0.1;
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

/// Whether ordered atoms fill most of the solid's inside.
bool isOrdered(const Analysis& analysis, double areaOfAtom)
{
    double ordered = 0;
    double inside = 0;
    double atoms = 0;
    for (const Atom& atom : analysis.atoms) {
        if (atom.grain < 0)
            continue;
        ++atoms;
        ordered += atom.lattice ? 1 : 0;
        inside += atom.coordination > 0 ? 1 : 0;
    }
    const double area = *analysis.measures.solidFraction * analysis.box.area();
    return ordered > 0.7 * inside && atoms * areaOfAtom > 0.7 * area;
}

/// One analysis of a plane or a row, in stages. Each needs those before it.
class Analyser {
public:
    explicit Analyser(const Snapshot& snapshot)
        : snapshot_(snapshot), box_(snapshot.box), spectrum_(toSpectrum(snapshot.psi())),
          wave_(latticeWave(spectrum_, box_)), result_{.time = snapshot.sample.time,
                                                       .box = box_,
                                                       .envelope = envelopeOf(wave_, box_),
                                                       .orientation = {Field(1, 1), Field(1, 1)}},
          level_(envelopeWithoutHeat(snapshot, result_.envelope)),
          habit_(habitOf(snapshot.model, box_)), lattices_(planarLattices(*habit_.lattice)),
          areaOfAtom_(lattices_.front()->volumePerAtom(lattices_.front()->spacing))
    {
        if (!snapshot.model.hasAtoms())
            return;
        // A crystal that is melting, or was quenched just now, is fainter than one at coexistence,
        // and sets its own scale. Ripples in a liquid can be as strong, but have no order.
        const double usual = crystalEnvelope(snapshot.model.equivalent());
        const double strongest = std::ranges::max(level_.values());
        if (!habit_.lattice
                 ->repeats()) { // a part of its waves is too short to count in the envelope
            findSolid(std::clamp(0.85 * strongest, 0.5 * usual, usual));
            return;
        }
        if (strongest < usual && strongest > faintest * usual) {
            findSolid(strongest);
            findAtomsAndGrains();
            if (box_.dimensions() == 1 || isOrdered(result_, areaOfAtom_))
                return;
        }
        findSolid(usual);
    }

    void findAtomsAndGrains()
    {
        if (!solid_ || !habit_.lattice->repeats() || std::exchange(hasGrains_, true))
            return;
        std::vector<Atom>& atoms = result_.atoms;
        if (solid_->fraction() > 0)
            atoms = findAtoms(wave_, result_.envelope, box_, habit_.sign, *solid_);
        if (box_.dimensions() == 1)
            return;
        neighbours_ = findNeighbours(atoms, box_, [this](Point p) { return solid_->contains(p); });
        classifyAtoms(atoms, neighbours_, lattices_);
        if (isStrainedFar(snapshot_))
            classifyStrainedAtoms(atoms, neighbours_, ownLattice());
        stripes_ = areStripes(atoms, solid_->fraction() * box_.area(), areaOfAtom_);
        if (stripes_)
            atoms.clear();
        else
            result_.grains = findGrains(atoms, neighbours_, snapshot_.grainRule, box_);
    }

    void findFilmOrCracks()
    {
        if (!stripes_)
            wave_ = {}; // nothing reads it again, and a large grid needs its memory
        result_.density = densityField(snapshot_);
        if (!solid_)
            return;
        if (snapshot_.masks.substrate)
            result_.film = solid_->filmOn(*snapshot_.masks.substrate);
        if (result_.film) {
            measureFilm(*result_.film, result_.measures);
        } else if (box_.dimensions() > 1 && solid_->fraction() >= 0.5) {
            result_.cracks = findCracks(snapshot_, result_, solid_->share());
            result_.measures.crackLength = longestOf(result_.cracks);
        }
    }

    void measureTheRest(Detail detail)
    {
        if (detail == Detail::Views)
            result_.structureFactor =
                radialStructureFactor(spectrum_, box_, 0, reachOfStructureFactor(snapshot_.model));
        if (!solid_)
            return;
        Measures& measures = result_.measures;
        measurePhases(snapshot_, result_.density, solid_->depth(), measures);
        if (!habit_.lattice->repeats()) {
            result_.lattice = habit_.lattice;
            return;
        }
        if (box_.dimensions() == 1)
            measures.latticeConstant = spacingAlongRow(result_.atoms);
        else if (stripes_)
            result_.orientation = stripeOrientation(wave_, solid_->share(), box_);
        else
            measureCrystal(detail);
        measures.atoms = count(result_.atoms);
        neighbours_ = std::vector<Neighbourhood>(); // the last measure needs their memory
        if (stripes_ || !result_.grains.empty())
            measures.orientationLength =
                orientationLength(spectrum_, solid_->body(), box_, result_.orientation.period);
    }

    /// Until then, the atoms of a honeycomb are the centres of its rings.
    void finishAtoms(Detail detail)
    {
        if (box_.dimensions() == 1 || stripes_ || !hasGrains_)
            return;
        if (!habit_.lattice->ringsOn.empty())
            turnIntoRings(result_, neighbours_, *habit_.lattice, detail);
        else if (detail == Detail::Views)
            result_.bonds = bondsBetween(result_.atoms, neighbours_);
    }

    Analysis take() { return std::move(result_); }

private:
    const Lattice& ownLattice() const
    {
        const auto own = std::ranges::find(lattices_, &habit_.lattice->sites());
        return own != lattices_.end() ? **own : *lattices_.front();
    }

    /// `crystal` is the envelope that tells solid from liquid.
    void findSolid(double crystal)
    {
        solid_.emplace(level_, box_, snapshot_.model, crystal);
        result_.measures.solidFraction = solid_->fraction();
        result_.atoms.clear();
        result_.grains.clear();
        hasGrains_ = false;
    }

    void measureCrystal(Detail detail)
    {
        Measures& measures = result_.measures;
        std::vector<Atom>& atoms = result_.atoms;
        const Lattice& lattice = measureLattice(atoms, lattices_, measures);
        result_.lattice = &lattice;
        const double spacing = measures.latticeConstant.value_or(lattice.spacing);

        if (lattice.dislocations)
            result_.dislocations = findDislocations(atoms, neighbours_, box_, lattice, spacing);
        dropDislocationsInCracks(result_, spacing);
        if (detail >= Detail::Lists) {
            refineCores(result_.dislocations, result_.envelope, box_, spacing);
            result_.boundaries = findBoundaries(result_.grains, atoms, neighbours_);
        }
        const auto ordered =
            std::ranges::count_if(atoms, [](const Atom& atom) { return atom.lattice != nullptr; });
        result_.patternIsUnknown = !snapshot_.model.builtIn() && solid_->fraction() > 0.5 &&
                                   static_cast<double>(ordered) < 0.3 * count(atoms);
        finishAtoms(detail);
        if (&lattice == &habit_.lattice->sites() && &lattice != habit_.lattice) {
            result_.lattice = habit_.lattice;
            measures.triangularShare.reset();
        }
        // Peaks that touch no ordered atom are ripples of a liquid.
        std::erase_if(atoms, [](const Atom& atom) { return atom.grain < 0; });
        result_.orientation.period = lattice.period() * degree;
        if (detail == Detail::Views)
            result_.orientation = latticeOrientation(atoms, lattice, solid_->share(), box_);
        if (lattice.dislocations)
            measures.dislocations = count(result_.dislocations);
        countGrains(result_.grains, snapshot_.grainRule, box_, measures);
    }

    const Snapshot& snapshot_;
    const Box& box_;
    HalfSpectrum<float> spectrum_;
    Field wave_;
    Analysis result_;
    Field level_; ///< the envelope without heat
    Habit habit_;
    std::vector<const Lattice*> lattices_;
    double areaOfAtom_;
    std::optional<Solid> solid_; ///< none in a model that has no lattice
    std::vector<Neighbourhood> neighbours_;
    bool hasGrains_ = false;
    bool stripes_ = false;
};

} // namespace

Analysis analyse(const Snapshot& snapshot, Detail detail)
{
    Analysis analysis = inLatticeUnits(snapshot, [=](const Snapshot& reduced) {
        if (reduced.box.dimensions() == 3)
            return analyseVolume(reduced, detail);
        Analyser analyser(reduced);
        analyser.findAtomsAndGrains();
        analyser.findFilmOrCracks();
        analyser.measureTheRest(detail);
        return analyser.take();
    });
    if (snapshot.unchanged)
        analysis.unchanged = std::make_shared<const Analysis>(analyse(*snapshot.unchanged, detail));
    return analysis;
}

Analysis analyseWithIds(const Snapshot& snapshot, const Tracks& before)
{
    Analysis analysis = analyse(snapshot);
    follow(analysis, snapshot, before);
    return analysis;
}

Analysis analyseGrains(const Snapshot& snapshot)
{
    return inLatticeUnits(snapshot, [](const Snapshot& reduced) {
        if (reduced.box.dimensions() == 3)
            return analyseAtomsInSpace(reduced);
        Analyser analyser(reduced);
        analyser.findAtomsAndGrains();
        analyser.finishAtoms(Detail::Measures);
        return analyser.take();
    });
}

double reachOfStructureFactor(const Model& model)
{
    const Equivalent like = model.equivalent();
    return model.builtIn() ? 3
                           : std::max({3.0, 1.5 * like.lastQ / like.q,
                                       std::min(model.noiseCutoff / like.q, 20.0)});
}

Field envelopeField(const Snapshot& snapshot)
{
    const Box box = snapshot.latticeBox();
    if (box.dimensions() == 3)
        return localDeviation(snapshot.psi(), densityField(snapshot), box);
    return envelopeOf(latticeWave(toSpectrum(snapshot.psi()), box), box);
}

std::optional<double> crackLengthOf(const Snapshot& snapshot)
{
    const auto findCracksAlone = [](const Snapshot& reduced) {
        Analyser analyser(reduced);
        analyser.findFilmOrCracks();
        return analyser.take();
    };
    return inLatticeUnits(snapshot, findCracksAlone).measures.crackLength;
}

} // namespace pfc
