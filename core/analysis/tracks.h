#pragma once

#include "core/analysis/structure.h"
#include "core/grid/box.h"

#include <map>

// How atoms, grains and cracks keep their ids from one analysis of a run to the next.
namespace pfc {

struct Analysis;

/// What one analysis hands on to the next.
struct Tracks {
    struct OfAtom {
        Point position;
        int id = 0;
        int grain = 0; ///< its id
    };
    struct OfGrain {
        double angle = 0;
        std::vector<int> neighbours;
        std::vector<Point> areas; ///< (time, area), thinned
        double regroupedAt = 0;
    };
    struct OfCrack {
        std::array<Point, 2> tips;
        std::array<std::vector<Point>, 2> advances; ///< (time, how far the tip has run), thinned
    };

    /// False after a jump in time. They then only lend their ids, and do not steady the counts.
    bool recent = true;
    Box box;
    std::vector<OfAtom> atoms;
    std::map<int, OfGrain> grains;
    std::map<int, OfCrack> cracks;
    // How many ids have been given out. None is given twice.
    int atomIds = 0;
    int grainIds = 0;
    int crackIds = 0;
};

/// Gives an atom the id of an earlier one, if each is the other's nearest. Returns for each atom
/// the id of the grain that lay there, or −1.
std::vector<int> matchAtoms(std::vector<Atom>& atoms, const Box& box, const Tracks& before);

/// An id goes to the grain, of about the same angle, that has most of its atoms. The others get new
/// ones.
void nameGrains(std::vector<Grain>& grains, const std::vector<Atom>& atoms,
                const std::vector<int>& earlier, const Tracks& before);

/// Names the new atoms and the cracks, and sets the rates and the analysis's own tracks.
void extendTracks(Analysis& analysis, const Tracks& before);

} // namespace pfc
