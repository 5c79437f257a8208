#pragma once

#include "core/crystal/structure.h"
#include "core/grid/box.h"

#include <map>

// How atoms, grains, dislocations and cracks keep their ids from one analysis of a run to the next.
namespace pfc {

struct Analysis;
struct Snapshot;

/// What one analysis hands on to the next. Its traces over time are thinned as they grow.
struct Tracks {
    struct OfAtom {
        Point position;
        int id = 0;
        int grain = 0; ///< its id
    };
    struct OfGrain {
        double angle = 0;
        std::vector<Point> areas; ///< (time, area)
        double regroupedAt = 0;
    };
    struct OfCrack {
        std::array<Point, 2> tips;
        std::array<std::vector<Point>, 2> advances; ///< (time, how far the tip has run)
    };
    struct OfDislocation {
        Point position;
        Point burgers;
        std::vector<Point> travel; ///< (time, x, y): how far it has moved through the crystal
    };

    /// A rate is the slope over so much time, and at least since the last analysis.
    double rateSpan = 0;
    Box box;
    std::vector<OfAtom> atoms;
    /// Of the rows at each of those atoms in a plane, or empty.
    std::vector<float> atomAngles;
    std::map<int, OfGrain> grains;
    std::map<int, OfCrack> cracks;
    std::map<int, OfDislocation> dislocations;
    // The lowest id that is still free.
    int atomIds = 0;
    int grainIds = 0;
    int crackIds = 0;
    int dislocationIds = 0;
};

/// Gives ids and rates to what an analysis of the snapshot has found, and sets its tracks. It
/// changes no measure. Grains take their ids from the snapshot's lineage, if it has one.
void follow(Analysis& analysis, const Snapshot& snapshot, const Tracks& before);

/// For each grain, the id of the earlier grain of about its angle that it has most atoms of, or −1.
std::vector<int> inheritedIds(const Analysis& analysis, const Tracks& before);

/// The places and ids of the atoms and the grains, with no past.
Tracks tracksOf(const Analysis& analysis);

/// Where a point of the earlier box has been carried by the box's strain.
Point carried(Point p, Box before, const Box& now);

} // namespace pfc
