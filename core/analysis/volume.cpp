#include "core/analysis/volume.h"

#include "core/analysis/atoms.h"
#include "core/analysis/faces.h"
#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/analysis/grains.h"
#include "core/analysis/orientation_length.h"
#include "core/analysis/solid.h"
#include "core/free_energy/model_kind.h"
#include "core/grid/resampling.h"

namespace pfc {

namespace {

/// Finds and counts the atoms and the grains. Returns the atoms' shells.
std::vector<Shell> findCrystal(const Snapshot& snapshot, Analysis& result)
{
    if (!snapshot.model.hasAtoms())
        return {};
    std::vector<Atom>& atoms = result.atoms = findAtomsInSpace(snapshot);
    const Lattice& lattice = latticeIn(result.box, latticeOf(snapshot.model, result.box));
    result.lattice = lattice.classify ? &lattice : &usualLattice(result.box);
    std::vector<Shell> shells = result.lattice->classify(atoms, result.box, *result.lattice);
    result.grains = findGrains(atoms, shells, *result.lattice, snapshot.grainRule, result.box);
    std::vector<double> volumes;
    for (const Atom& atom : atoms)
        if (atom.lattice)
            volumes.push_back(atom.area);
    Measures& measures = result.measures;
    measures.atoms = atoms.size();
    countGrains(result.grains, snapshot.grainRule, result.box, measures);
    if (!atoms.empty())
        (result.lattice->name == "fcc" ? measures.fccShare : measures.bccShare) =
            static_cast<double>(volumes.size()) / *measures.atoms;
    if (!volumes.empty()) {
        std::ranges::nth_element(volumes, volumes.begin() + std::ssize(volumes) / 2);
        measures.latticeConstant = result.lattice->spacingFor(volumes[volumes.size() / 2]);
    }
    return shells;
}

} // namespace

Analysis analyseAtomsInSpace(const Snapshot& snapshot)
{
    Analysis result{.time = snapshot.sample.time, .box = snapshot.box};
    findCrystal(snapshot, result);
    return result;
}

Analysis analyseVolume(const Snapshot& snapshot, Detail detail)
{
    const Box& box = snapshot.box;
    const Model& model = snapshot.model;
    Analysis result{.time = snapshot.sample.time, .box = box};
    const std::vector<Shell> shells = findCrystal(snapshot, result);
    if (detail >= Detail::Lists)
        result.boundaries = findFaces(result.grains, result.atoms, box);
    result.measures.orientationLength = orientationLength(result.atoms, shells, box);
    result.density = densityField(snapshot);
    result.envelope = localDeviation(snapshot.psi(), result.density, box);
    if (detail == Detail::Views)
        result.structureFactor = radialStructureFactor(toSpectrum(snapshot.psi()), box);
    if (!model.hasAtoms())
        return result;
    // Boundaries are wider and fainter than in the plane, so the level is lower.
    const double level =
        std::max(0.45 * crystalEnvelope(model.equivalent()), 1.9 * noiseEnvelope(model, 3));
    Field share = envelopeWithoutHeat(snapshot, result.envelope);
    for (float& value : share.values())
        value = value > level ? 1 : 0;
    result.measures.solidFraction = mean(share);
    measurePhases(snapshot, result.density, smoothed(share, box, 7), result.measures);
    return result;
}

} // namespace pfc
