#pragma once

#include "core/fills/bicrystal.h"
#include "core/scene/scene.h"

// Starting points for scenes. Each keeps the model of `base`, takes its grid as the wanted size,
// and replaces its initial shapes.
namespace pfc {

/// One crystal, rows along x. dx and dy are changed a little, so that whole cells of the relaxed
/// lattice, stretched by the pre-strain, fit the box.
Scene singleCrystal(Scene base, double strainX = 0, double strainY = 0);

/// A symmetric tilt bicrystal, at the angle nearest to the wanted one (in degrees) for which both
/// grains fit the height. The angle taken is in the scene's BicrystalFill.
Scene bicrystal(Scene base, double angle, BoundaryKind boundary = BoundaryKind::Tilt);

Scene polycrystal(Scene base, int grains);

inline constexpr double annealingTime = 400;
/// The box first relaxes to zero stress, for annealingTime. Then strain is counted, along x.
Scene annealedFirst(Scene scene);

/// A notch along x in the middle of a singleCrystal(). It takes out two rows of atoms, and cuts
/// through none.
Paint notchAcross(const Scene& crystal, double length);

/// The command with all its positions shifted.
Command moved(Command command, Point by);
/// The command with its shape stretched by a factor along each axis, about a point that stays.
Command stretched(Command command, Point about, Point factor, const Box& grid);
/// The paint turned anticlockwise about z, together with its lattice. A rectangle becomes a
/// polygon, unless it is a band or a block, in which only the lattice turns.
Paint turned(Paint paint, Point about, double degrees, const Box& grid);

/// The scene in another material. Its seeds follow the lattice, and a box that a crystal fills is
/// fitted to it again. It loses the commands that set a parameter which is gone, and those by which
/// a hand moved one that now starts elsewhere. The cells are made wider by the factor `widening`,
/// and the places of shapes move with the box.
Scene withModel(Scene scene, const Model& model, double widening = 1);

/// The scene on another grid of about the same spacing. Positions scale with the box. If
/// `scaleSizes` is set, so do the sizes of shapes; otherwise seeds, notches and grains keep
/// theirs, and there are more or fewer grains.
Scene resized(Scene scene, int nx, int ny, bool scaleSizes, std::optional<int> nz = {});

} // namespace pfc
