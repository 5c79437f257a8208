#pragma once

#include "core/analysis/measures.h"
#include "core/analysis/tracks.h"
#include "core/crystal/structure.h"
#include "core/simulation/snapshot.h"

#include <memory>
#include <optional>
#include <vector>

namespace pfc {

/// The lattice's direction θ as order · exp(2πi θ / period), with an order from 0 in a liquid to 1.
struct OrientationMap {
    Field real;
    Field imaginary;
    double period = 60 * degree; ///< 90° where squares prevail, and 180° for stripes
};

/// All that is measured in one snapshot. Its fields are smooth, so they lie on a coarser grid over
/// the same box: see gridOf().
struct Analysis {
    double time = 0;
    Box box;
    double unit = 1;                  ///< 1/q, for the wave number q of the lattice
    const Lattice* lattice = nullptr; ///< the one that prevails, or null without atoms
    /// Whether a formula has filled much of the box with a pattern that is no lattice that we know.
    bool patternIsUnknown = false;
    Measures measures;

    Field density;  ///< G∗ψ, for a Gaussian G of σ = 4
    Field envelope; ///< √(G∗(ψ − G∗ψ)²): high in a solid, and zero in a quiet liquid
    OrientationMap orientation;

    std::vector<Atom> atoms;
    std::vector<std::array<Point, 2>> bonds; ///< in a plane, from atom to atom
    std::vector<std::vector<Point>>
        oddRings; ///< the corners of a honeycomb's rings that have not six
    std::vector<Dislocation> dislocations;
    std::vector<Grain> grains; ///< the largest first
    std::vector<Boundary> boundaries;
    std::vector<Crack> cracks; ///< the longest first
    std::optional<Film> film;
    std::vector<Point> structureFactor;        ///< (k, S) averaged over rings
    Tracks tracks;                             ///< from follow(), for the next analysis of the run
    std::shared_ptr<const Analysis> unchanged; ///< of the other run of a comparison, or null
};

using AnalysisPtr = std::shared_ptr<const Analysis>;

/// How much of an Analysis is wanted. Each has all that those before it have, with the same values.
enum class Detail {
    Measures,
    Lists, ///< of the atoms, grains, boundaries, dislocations and cracks
    Views, ///< with the map of orientations, the bonds and S(k)
};

/// A function of the snapshot alone. Threaded unless in a SerialScope, and the same for any number
/// of threads. Grains are numbered by size, and nothing has a rate: see follow().
Analysis analyse(const Snapshot& snapshot, Detail detail = Detail::Views);
/// The same, and then follow().
Analysis analyseWithIds(const Snapshot& snapshot, const Tracks& before = {});

/// The atoms and grains of analyse(), without what else it measures. It is about twice as fast.
Analysis analyseGrains(const Snapshot& snapshot);
/// √(G∗(ψ − G∗ψ)²), as in Analysis::envelope.
Field envelopeField(const Snapshot& snapshot);

/// The k / q up to which Analysis::structureFactor goes in a plane.
double reachOfStructureFactor(const Model& model);

/// The crack length of analyse(). It is several times faster.
std::optional<double> crackLengthOf(const Snapshot& snapshot);

} // namespace pfc
